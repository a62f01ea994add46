namespace Coevo.Commands;

/// <summary>The arguments and options that several commands have.</summary>
internal static class Shared
{
    public static Argument<string> Folder() => new("DIR") { Description = "A run folder, or a folder of runs" };

    public static Argument<string> Community() =>
        new("SPEC.toml|DIR") { Description = "A spec that lists species, or the folder of a run" };

    public static Option<string> Patch() =>
        Value("--patch", "N|X,Y", "Of a run on a grid: the patch, by its number or its column and row from 0");

    public static Option<string> Jobs() => Value("--jobs", "J", "How many cores to use; all when absent");

    /// <summary>The runtime counts only the cores that the process may use, by its affinity and its cgroup.</summary>
    public static int Jobs(this ParseResult parsed, Option<string> option) =>
        (int)(parsed.Count(option, "the number of jobs", 1, Workers.Most) ?? Environment.ProcessorCount);

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object instead of text" };

    public static Option<string[]> Set() =>
        new("--set")
        {
            HelpName = "KEY=VALUE",
            Description = $"Set any key that '{Wording.Program} models MODEL' lists; repeat it for several",
        };

    public static Option<string[]> Where() =>
        new("--where")
        {
            HelpName = "KEY=VALUE",
            Description = "Of a sweep: only the runs with this value; repeat it for several keys",
        };

    public static Setting[] Settings(this ParseResult parsed, Option<string[]> set) =>
        [.. (parsed.GetValue(set) ?? []).Select(assignment => Runs.Setting.Parse(assignment, set.Name))];

    /// <summary>The value of an option as a setting of the given key, or null if the option is absent.</summary>
    public static Setting? Setting(this ParseResult parsed, Option<string> option, string key) =>
        parsed.GetValue(option) is { } text ? new Setting(key, text, option.Name) : null;

    /// <summary>A whole number within limits, or null if the option is absent.</summary>
    public static long? Count(this ParseResult parsed, Option<string> option, string meaning, long least, long most) =>
        parsed.Setting(option, meaning) is { } setting ? (long)Numbers.Count(setting, (ulong)least, (ulong)most) : null;

    /// <summary>FROM..TO, of which either may be left open.</summary>
    public static Interval? Range(this ParseResult parsed, Option<string> option) =>
        parsed.Setting(option, "the range") is not { } range ? null
        : range.Text.Split("..") is [string from, string to]
        && new Interval(from == "" ? 0 : Numbers.Real(from), to == "" ? double.PositiveInfinity : Numbers.Real(to))
            is { From: >= 0 } interval
        && interval.From < interval.To
            ? interval
        : throw range.MustBe("FROM..TO with the lower end first, such as 10..1e6");

    /// <summary>One of some words, in any letter case; null if the option is absent.</summary>
    public static string? Choice(this ParseResult parsed, Option<string> option, params string[] words) =>
        parsed.Setting(option, "the value") is not { } setting
            ? null
            : words.FirstOrDefault(word => word.Equals(setting.Text, StringComparison.OrdinalIgnoreCase))
                ?? throw setting.MustBe(Wording.Join(words, "or"));

    /// <summary>Of an analysis, which gives the same result each time unless it is asked not to.</summary>
    public static ulong Seed(this ParseResult parsed, Option<string> option) =>
        (ulong)(parsed.Count(option, "the seed", 0, long.MaxValue) ?? 1);

    public static void RefuseIdle(this ParseResult parsed, Option[] options, string when)
    {
        if (options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
        {
            throw BadInputException.At(idle.Name, $"this option has no effect {when}");
        }
    }

    public static void AddAll(this Command command, Option[] options) => Array.ForEach(options, command.Add);

    public static Option<bool> NoReport() => new("--no-report") { Description = "Write no page and no figures" };

    public static Option<string[]> Consumers() =>
        new("--consumers")
        {
            HelpName = "SIDE",
            Description =
                "Which side eats: rows or columns, first or second, source or target; repeat it for files of several kinds",
        };

    /// <summary>At most one word for each kind of file.</summary>
    public static string[] Sides(this ParseResult parsed, Option<string[]> consumers)
    {
        string[] sides =
        [
            .. (parsed.GetValue(consumers) ?? []).SelectMany(words => words.ToLowerInvariant().Split(',')).Distinct(),
        ];
        return
            sides.FirstOrDefault(word => !Runs.Sides.All.Any(kind => kind.Has(word) && sides.Count(kind.Has) == 1)) is { } wrong
            ? throw new Setting("the side that eats", wrong, consumers.Name).MustBe(
                "one of rows or columns, of first or second, or of source or target"
            )
            : sides;
    }

    public static Option<string> Sheet() =>
        Value("--sheet", "NAME", "The sheet of a workbook, by its name or number; needed if several hold tables");

    public static Option<string> Value(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };
}
