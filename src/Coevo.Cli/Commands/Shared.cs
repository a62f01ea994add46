namespace Coevo.Cli;

/// <summary>The arguments and options that several commands have.</summary>
internal static class Shared
{
    public static Argument<string> Folder() => new("DIR") { Description = "A run folder, or a folder of runs" };

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object instead of text" };

    public static Option<bool> NoReport() => new("--no-report") { Description = "Write no report (this version writes none)" };

    public static Option<string> Value(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };
}
