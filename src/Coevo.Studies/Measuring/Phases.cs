using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>Tells the phases of Rikvold (2009a) apart: spells without consumers, and low or high diversity.</summary>
internal sealed class Phases(RunSpec spec, double? diverseAbove)
{
    public const string NoConsumers = "no-consumers";
    public const string WithConsumers = "with-consumers";
    public const string LowDiversity = "low-diversity";
    public const string HighDiversity = "high-diversity";

    /// <summary>
    /// Consumers are absent below this share of the individuals. Mutants alone keep up a share of one or two μ.
    /// </summary>
    public double LeastConsumerShare { get; } = Math.Clamp(5 * spec.Get(SpecKeys.MutationRate), 0.01, 0.1);

    public double? DiverseAbove => diverseAbove;

    /// <summary>There are none for a model that has no phases.</summary>
    public string[] Names { get; } =
        (spec.HasConsumers, diverseAbove) switch
        {
            (true, null) => [NoConsumers, WithConsumers],
            (true, _) => [NoConsumers, LowDiversity, HighDiversity],
            (false, null) => [],
            (false, _) => [LowDiversity, HighDiversity],
        };

    /// <summary>The phase that a user names, in any letter case.</summary>
    public string Named(Setting choice) =>
        Names.FirstOrDefault(name => name.Equals(choice.Text.Trim().Replace('_', '-'), StringComparison.OrdinalIgnoreCase))
        ?? throw (
            Names.Length == 0
                ? choice.Error(
                    $"these runs of {spec.Model} have no phases, unless {Wording.Setting("diverse_above")} divides them"
                )
                : choice.MustBe($"{Wording.Join(Names, "or")} in {spec.Model}")
        );

    public PhaseSpell[] SpellsOf(StoredRun run)
    {
        string consumers = Within(Consumer, Population);
        var splitter = new PhaseSplitter(run.Warmup);
        foreach (
            ParquetPart part in Names.Length == 0 ? [] : run.PartsOf("series", "generation", Population, Diversity, consumers)
        )
        {
            long[] generations = part.CellsOf("generation");
            long[] all = part.CellsOf(Population);
            long[]? eating = Names[0] == NoConsumers ? part.CellsOf(consumers) : null;
            double[] diversities = part.Numbers(Diversity);
            for (int row = 0; row < part.Rows && generations[row] <= run.Manifest.Generation && all[row] > 0; row++)
            {
                splitter.Add(
                    generations[row],
                    eating?[row] < LeastConsumerShare * all[row] ? NoConsumers
                        : diverseAbove is null ? WithConsumers
                        : diversities[row] > diverseAbove ? HighDiversity
                        : LowDiversity
                );
            }
        }

        return splitter.SpellsUpTo(run.Manifest.Generation);
    }
}
