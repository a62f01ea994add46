using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Reports;

/// <summary>Who left in a quake and who came, on a report and on the live page, as report.d.ts describes it.</summary>
internal static class QuakeData
{
    public static object Describe(Quake quake, RunSpec spec)
    {
        var before = quake.Old.Species.ToDictionary(one => one.Genome, one => one.Population);
        var after = (quake.Successor?.Species ?? []).ToDictionary(one => one.Genome, one => one.Population);
        IEnumerable<object[]> Rows(ulong[] genomes) =>
            genomes.Select(one => (object[])[spec.NameOf(one), before.GetValueOrDefault(one), after.GetValueOrDefault(one)]);
        return new
        {
            quake.Start,
            End = quake.Successor?.Generation,
            Since = quake.Old.Generation,
            Until = quake.SuccessorUntil,
            LastSeen = quake.Before.Last,
            Lost = Rows(quake.Lost),
            Gained = Rows(quake.Gained),
            Kept = Rows(quake.Kept),
            Totals = (long[])[before.Values.Sum(), after.Values.Sum()],
        };
    }
}
