using MathNet.Numerics.Statistics;

namespace Coevo.Tests;

/// <summary>Compares two engines by their long runs.</summary>
internal static class TimeAverages
{
    /// <summary>Population, richness, diversity, extinctions, and the size of the population's steps.</summary>
    public static double[] Of(Action step, Func<IReadOnlyList<Species>> community, int generations)
    {
        var rows = new List<double[]>();
        for (int generation = 0; generation < generations; generation++)
        {
            IReadOnlyList<Species> before = community();
            step();
            IReadOnlyList<Species> after = community();
            double total = after.Sum(one => one.Population);
            rows.Add([
                total,
                after.Count,
                Math.Exp(-after.Sum(one => one.Population / total * Math.Log(one.Population / total))),
                before.ExceptBy(after.Select(one => one.Genome), one => one.Genome).Count(),
                Math.Abs(total - before.Sum(one => one.Population)),
            ]);
        }

        return [.. rows[0].Select((_, i) => rows.Select(row => row[i]).Mean())];
    }

    /// <summary>One for each of the averages, from several runs of each engine.</summary>
    public static double[] PValues(double[][] runs, double[][] otherRuns) =>
        [.. runs[0].Select((_, i) => Statistics.SameMean([.. runs.Select(run => run[i])], [.. otherRuns.Select(run => run[i])]))];
}
