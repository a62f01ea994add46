namespace Coevo.Cli;

/// <summary>The arguments and options that several commands have.</summary>
internal static class Shared
{
    public static Argument<string> Folder() => new("DIR") { Description = "A run folder, or a folder of runs" };

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object instead of text" };

    public static Option<string[]> Set() =>
        new("--set")
        {
            HelpName = "KEY=VALUE",
            Description = "Set any key that 'coevo models MODEL' lists; repeat it for several",
        };

    public static Setting[] Settings(this ParseResult parsed, Option<string[]> set) =>
        [.. (parsed.GetValue(set) ?? []).Select(assignment => Runs.Setting.Parse(assignment, set.Name))];

    /// <summary>The value of an option as a setting of the given key, or null if the option is absent.</summary>
    public static Setting? Setting(this ParseResult parsed, Option<string> option, string key) =>
        parsed.GetValue(option) is { } text ? new Setting(key, text, option.Name) : null;

    public static Option<bool> NoReport() => new("--no-report") { Description = "Write no report (this version writes none)" };

    public static Option<string> Value(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };
}
