using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The parent, the patches, the drivers and the events of a spec, in words.</summary>
internal static class EventSummary
{
    private const int MostListed = 6;
    private const int MostMarks = 1000;

    /// <summary>It is empty for a plain run.</summary>
    public static string Setting(RunSpec spec) =>
        Show.Sentences(
            spec.WhatIf.Parent is { } parent ? $"The start is {parent}." : null,
            spec.IsSpatial ? $"The figures show all {spec.Patches:N0} patches together, unless they say local." : null,
            spec.Drivers.Keys is []
                ? null
                : $"Driven by a table: {Wording.Join([.. spec.Drivers.Keys.Select(key => key.Spelling)], "and")}.",
            spec.Events.Length > 0 ? $"Events: {List(spec)}." : null
        );

    public static string List(RunSpec spec) =>
        string.Join("; ", spec.Events.Take(MostListed).Select(one => $"{Action(one, spec)} {Time(one)}"))
        + (spec.Events.Length > MostListed ? $"; and {spec.Events.Length - MostListed:N0} more" : "");

    /// <summary>Those that reach into a stretch of time, cut to it. Where there are too many, neighbours share a mark.</summary>
    public static EventMark[] Marks(RunSpec spec, Interval span)
    {
        TimedEvent[] events = [.. spec.Events.Where(one => one.At <= span.To && one.Until >= span.From)];
        return
        [
            .. events
                .Chunk(1 + (events.Length - 1) / MostMarks)
                .Select(some => new EventMark(
                    Math.Max(some[0].At, span.From),
                    Math.Min(some.Max(one => one.Until), span.To),
                    some.Length == 1 ? Action(some[0], spec) : Wording.Count(some.Length, "event")
                )),
        ];
    }

    public static string Action(TimedEvent one, RunSpec spec)
    {
        string Name(ulong genome) =>
            spec.Names.ContainsKey(genome) || spec.Inherited is not []
                ? Plain(spec.NameOf(genome))
                : Invariant($"genome {genome}");
        return one switch
        {
            Change change => $"{change.Key.Name} {(change.IsRamp ? "ramped" : "set")} to {TomlText.Unquoted(change.To)}",
            Cull cull => Invariant($"{100 * cull.Share:G6}% of {(cull.Genome is { } genome ? Name(genome) : "all")} culled"),
            Removal taken => $"{taken.Population:N0} of {Name(taken.Genome)} removed",
            Introduction added => $"{added.Population:N0} of {Name(added.Genome)} introduced",
            Reseeding reseeding => Invariant($"new random numbers from seed {reseeding.Seed}"),
            _ => throw new ArgumentOutOfRangeException(nameof(one)),
        } + (one.Patch is { } patch ? $" in patch {Plain(spec.Geography!.NameOf(patch))}" : "");
    }

    private static string Time(TimedEvent one)
    {
        if (one.Until == one.At)
        {
            return $"in generation {one.At:N0}";
        }

        return one.Until == Treatment.Forever
            ? "in every generation"
            : $"{(one is Change ? "over the generations" : "in each generation from")} {one.At:N0} to {one.Until:N0}";
    }
}
