using Values = System.Collections.Generic.IReadOnlyDictionary<Coevo.Runs.SpecKey, object>;

namespace Coevo.Runs;

/// <summary>The courses that the drivers of a spec take in its run.</summary>
internal sealed class Drivers
{
    /// <summary>For each key, the course in each patch, or one for all. A patch without rows has none.</summary>
    private readonly OrderedDictionary<SpecKey, Course?[]> courses = [];

    public Drivers(Values values, int patches)
    {
        if (values.GetValueOrDefault(SpecKeys.Drivers) is not DriverTable table)
        {
            return;
        }

        string? after = values.GetValueOrDefault(SpecKeys.DriversAfter) as string;
        long start = values.GetValueOrDefault(SpecKeys.DriversStart) as long? ?? 0;
        foreach (string name in table.Parameters)
        {
            Course?[] ofPatches = courses[values.Keys.First(key => key.Spelling == name)] = new Course?[
                table.DiffersByPatch ? patches : 1
            ];
            for (int patch = 0; patch < ofPatches.Length; patch++)
            {
                if (table.SeriesOf(name, patch) is ([.., long last] generations, double[] series))
                {
                    ofPatches[patch] = new(generations, series) { Start = start, Cycle = after == "repeat" ? table.Span : null };
                    LastKnown = after is null ? Math.Min(LastKnown ?? long.MaxValue, last - start) : null;
                }
            }
        }

        Keys = [.. courses.Keys];
    }

    public SpecKey[] Keys { get; } = [];

    /// <summary>The last generation of the run for which all have a value, unless they go on for ever.</summary>
    public long? LastKnown { get; }

    public Course? CourseOf(SpecKey key, int patch) =>
        courses.GetValueOrDefault(key) is { } all ? all[all.Length == 1 ? 0 : patch] : null;
}
