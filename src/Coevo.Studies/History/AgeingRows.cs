using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A quantity in one window of logarithmic time, over the runs that have it.</summary>
internal sealed record AgeRow(string Quantity, Interval Window, Estimate Mean, double Median, int Runs)
{
    public static ComputedTable<AgeRow> Layout { get; } =
        new(
            "ageing",
            "There is a row for each quantity in each octave of the time since the founders, over the runs that are alive. In "
                + "the warm-up the values come from the snapshots, and the rates are unknown.",
            [
                new(
                    "quantity",
                    "It is `population`, `richness`, `diversity`, `extinction_rate` or `quake_rate`, the last two in each "
                        + "generation, or the share of the runs that are `alive`.",
                    row => row.Quantity
                ),
                new("first", "The first generation of the octave.", row => (long)row.Window.From),
                new("last", "Its last generation.", row => (long)row.Window.To),
                new("mean", "The mean over the runs.", row => row.Mean.Value),
                new("error", "The standard error of that mean.", row => row.Mean.Error),
                new("median", "The median over the runs.", row => row.Median),
                new("runs", "The number of runs that enter.", row => row.Runs),
            ]
        );
}

/// <summary>The mean share of the abundant species of one generation that are present in a later one.</summary>
internal sealed record SurvivalRow(long Age, long Generation, Estimate Mean, int Runs)
{
    public static ComputedTable<SurvivalRow> Layout { get; } =
        new(
            "survival",
            "It follows the abundant species of one generation, which have at least 5% of the population of the most abundant "
                + "one. There is a row for each pair of an earlier and a later generation.",
            [
                new("age", "The generation t_w in which the species were abundant.", row => row.Age),
                new("generation", "The later generation t.", row => row.Generation),
                new("ratio", "The ratio t / t_w.", row => row.Generation / row.Age),
                new("mean", "The mean share of them that is present then. A run that died out has 0.", row => row.Mean.Value),
                new("error", "The standard error of that mean.", row => row.Mean.Error),
                new("runs", "The number of runs that enter.", row => row.Runs),
            ]
        );
}
