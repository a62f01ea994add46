using System.CommandLine;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>The arguments and flags that several commands have.</summary>
internal static class CommonFlags
{
    public static Argument<string> AddArgument(this Command command, string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        command.Add(argument);
        return argument;
    }

    public static Argument<string> AddFolder(this Command command) =>
        command.AddArgument("DIR", "The folder of a run, or a folder of runs.");

    /// <summary>A flag that the command itself reads, as it says what is printed or drawn.</summary>
    public static Option<T> AddFlag<T>(this Command command, string flag, string? placeholder, string description)
    {
        var option = new Option<T>(flag) { HelpName = placeholder, Description = description };
        command.Add(option);
        return option;
    }

    public static Option<bool> AddJson(this Command command) =>
        command.AddFlag<bool>("--json", null, "Print one JSON object instead of text.");

    public static Option<bool> NoReport() => new("--no-report") { Description = "Write no page and no figures." };

    public static Option<bool> AddNoReport(this Command command)
    {
        Option<bool> option = NoReport();
        command.Add(option);
        return option;
    }

    public static Option<string> Jobs<T>(this RequestFlags<T> flags, Func<T, string, T> set) =>
        flags.Value("--jobs", "J", "Use this many cores, which changes no result. All are used by default.", set);

    public static void Set<T>(this RequestFlags<T> flags, Func<T, string[], T> set) =>
        flags.List(
            "--set",
            "KEY=VALUE",
            $"Set any key that '{Wording.Program} models MODEL' lists. You can repeat this option.",
            set
        );

    public static void Event<T>(this RequestFlags<T> flags, Func<T, string[], T> set) =>
        flags.List(
            "--event",
            "KEYS",
            "Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'. You can repeat this option.",
            set
        );

    public static void Where<T>(this RequestFlags<T> flags, Func<T, string[], T> set) =>
        flags.List(
            "--where",
            "KEY=VALUE",
            "Take only the runs of a sweep that have this value. Repeat it for several keys.",
            set
        );

    public static void At<T>(this RequestFlags<T> flags, Func<T, string, T> set) =>
        flags.Value(
            "--at",
            "GENERATION",
            "Take the last snapshot of a run up to this generation. By default it is the last of all.",
            set
        );

    public static void Patch<T>(this RequestFlags<T> flags, Func<T, string, T> set) =>
        flags.Value(
            "--patch",
            "N|X,Y",
            "Take one patch of a grid, by its number or by its column and row. All count from 0.",
            set
        );

    public static void Lasting<T>(this RequestFlags<T> flags, Func<T, string, T> set) =>
        flags.Value(
            "--lasting",
            "N",
            "For quakes, a community lasts if it is seen for this many generations. The default is 100.",
            set
        );

    public static void Sheet<T>(this RequestFlags<T> flags, Func<T, string, T> set) =>
        flags.Value(
            "--sheet",
            "NAME",
            "Read this sheet of a workbook, by its name or number. It is needed if several hold tables.",
            set
        );

    public static void Encoding<T>(this RequestFlags<T> flags, Func<T, string, T> set) =>
        flags.Value(
            "--encoding",
            "NAME",
            "Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.",
            set
        );

    public static void Consumers<T>(this RequestFlags<T> flags, Func<T, string[], T> set) =>
        flags.List(
            "--consumers",
            "SIDE",
            "Say which side eats: rows or columns, first or second, source or target. Repeat it for several kinds of file.",
            set
        );

    public static bool Has(this ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>Refuses flags that no request can have together. The library refuses its own idle settings.</summary>
    public static void RefuseIdle(this ParseResult parsed, IEnumerable<Option> options, string when)
    {
        if (options.FirstOrDefault(parsed.Has) is { } idle)
        {
            throw new BadInputException($"{idle.Name}: this option has no effect {when}");
        }
    }
}
