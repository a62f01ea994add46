using Coevo.Analysis;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Papers.PaperFigures;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>The figures of Rikvold (2009a) and (2009b), which show the same runs, and the sweeps that we add.</summary>
internal static class ForagingFigures
{
    private const string Longest = "This is the run that lived longest.";
    private const string OneFounder = "The runs start from one founder, as in the paper, and this one lived longest.";
    private const string ManyFounders = "This is the diverse phase, reached from many founders.";

    public static Counterparts OfLetter(ForagingStudy study) =>
        new([
            .. Sizes(study.Response, "1a", Longest),
            .. Accumulation(study.Response, "1b", "1b inset"),
            .. Statistics(study.Response, "2", "3"),
            .. BothPhases(study, "4a"),
            .. NewSpecies(study, "4b"),
            .. PhaseSpectra(study, "5"),
            .. Sweeps(study),
        ]);

    public static Counterparts OfArticle(ForagingStudy study, SmallWebStudy small) =>
        new([
            Pair(small, foraging: false, 1).As("1a", "Intraguild predation"),
            Chains(small).As("1b"),
            .. Sizes(study.Response, "2", Longest),
            .. Accumulation(study.Response, "3a", "3b"),
            .. Statistics(study.Response, "4", "5"),
            Pair(small, foraging: true, 1).As("6a", "With adaptive foraging, for η1 = 1"),
            Pair(small, foraging: true, 0.5).As("6b", "With adaptive foraging, for η1 = 0.5"),
            .. BothPhases(study, "7"),
            .. NewSpecies(study, "8"),
            .. PhaseSpectra(study, "9"),
            .. Sweeps(study),
        ]);

    private static Figure[] Sizes(ExperimentRuns runs, string number, string caption) =>
        [
            ByClass(runs, Diversity).As(number, caption: caption),
            ByClass(runs, Population).As($"{number} population", caption: caption),
        ];

    private static Figure[] BothPhases(ForagingStudy study, string number) =>
        [
            .. Sizes(study.Foraging, number, OneFounder),
            .. study.Switching is { } run
                ? Sizes(
                    run,
                    $"{number} switch",
                    Invariant($"This run switched from one founder, at the connectance {run.Spec.Get(SpecKeys.Connectance)}.")
                )
                : [],
            .. Sizes(study.Diverse, $"{number} diverse", ManyFounders),
        ];

    private static Figure[] Accumulation(ExperimentRuns runs, string whole, string detail) =>
        [
            HistoryFigures.Recurrence(runs.RecurrenceOf(1000), 1000, $" {Longest}").As(whole),
            Arrivals(runs, [1000], 400_000).As(detail, "New abundant species, magnified"),
        ];

    private static Figure[] NewSpecies(ForagingStudy study, string number) =>
        [
            Arrivals(study.Foraging, [100, 1000], null).As(number, caption: OneFounder),
            Arrivals(study.Foraging, [100], 2000).As($"{number} inset", "New abundant species, magnified"),
            Arrivals(study.Diverse, [100, 1000], null).As($"{number} diverse", caption: ManyFounders),
        ];

    /// <summary>Draws the arrivals of the whole run, or of some generations of it.</summary>
    private static Figure Arrivals(ExperimentRuns runs, long[] levels, long? generations) =>
        Plot(
            "New abundant species",
            $"Each curve counts the genotypes that have passed its number of individuals so far. {Longest}",
            TimeFigures.Time,
            new Axis("different genotypes so far", "species"),
            levels.Zip(Palette.InTurn, (level, colour) =>
                HistoryFigures.Count(
                    Invariant($"over {level} individuals"),
                    colour,
                    runs.RecurrenceOf(level, generations).NewGenomes
                )
            )
        );

    private static Figure[] Statistics(ExperimentRuns runs, string spectra, string durations) =>
        [
            .. Spectra(runs.Analysis, $"{spectra}a"),
            StatisticsFigures.ExtinctionSpectra(runs.Analysis).As($"{spectra}b"),
            StatisticsFigures.Lifetimes(runs.Analysis).As($"{durations}a"),
            QuietPeriodsByCutoff(runs, 0.008, 0.012, 0.016, 0.020, 0.024).As($"{durations}b"),
            EntropyRates(runs.Analysis).As($"{durations}b inset"),
        ];

    private static Figure[] PhaseSpectra(ForagingStudy study, string number) =>
        [.. Spectra(study.Low, $"{number}a", ", low phase"), .. Spectra(study.High, $"{number}b", ", high phase")];

    private static Figure[] Spectra(GroupResult runs, string number, string phase = "") =>
        [
            StatisticsFigures.Spectrum(runs, Diversity).As(number, $"Spectrum of the diversity{phase}"),
            StatisticsFigures.Spectrum(runs, Population).As($"{number} population", $"Spectrum of the population{phase}"),
        ];

    private static IEnumerable<Figure> Sweeps(ForagingStudy study)
    {
        static IEnumerable<Figure> SweepFiguresOf(SetSummary[] points, string model, params string[] measures) =>
            new SweepFigures(points)
                .Create(measures, $"sweep_{model}_")
                .Where(figure => figure.Tiles.Count == 0 && measures.Contains(figure.Y.Column))
                .Select(figure => figure with { Title = $"Not in the paper: {figure.Y.Label}, {model}" });
        return
        [
            .. SweepFiguresOf(study.ResponseSweep, "functional-response", FieldOf(Diversity)),
            .. SweepFiguresOf(study.ForagingSweep, "adaptive-foraging", FieldOf(Diversity), ForagingStudy.DiverseShare),
        ];
    }

    private static Figure Pair(SmallWebStudy small, bool foraging, double preyCoupling)
    {
        Attractor[] states = [.. small.Attractors(foraging, preyCoupling).Where(state => state.Stability == Stability.Stable)];
        Curve Branch(string label, Colour colour, Func<IReadOnlyList<double>, double> part) =>
            Curve.Through(label, Mark.Points, colour, states.Select(state => (state.Value, part(state.Fate.Populations!))));
        return Plot(
            "",
            "These are the stable fixed points of two producers, of which the second also eats the first, with M = 0.5.",
            new Axis("coupling η2 of the predator", "coupling"),
            new Axis("individuals", Population),
            Branch("prey", Colour.Green, both => both[0]),
            Branch("predator", Colour.Vermillion, both => both[1]),
            Branch("both", Colour.Blue, both => both.Sum())
        );
    }

    private static Figure Chains(SmallWebStudy small)
    {
        IReadOnlyList<double>[] chains = [.. small.Chains];
        static IEnumerable<(double, double)> Levels(IEnumerable<double> populations) =>
            populations.Select((population, level) => (level + 1.0, population));
        return Plot(
            "Food chains",
            "These are the fixed points of chains of several lengths, with M = 0.5.",
            new Axis("trophic level", "level"),
            new Axis("individuals", Population, IsLog: true),
            [
                .. chains.Zip(Palette.InTurn, (chain, colour) =>
                    Curve.Through(Invariant($"{chain.Count} levels"), Mark.JoinedPoints, colour, Levels(chain))
                ),
                Curve.Through(
                    "endless",
                    Mark.Dashes,
                    Colour.Ink,
                    Levels(chains[^1].Select((_, level) => chains[^1][0] * Math.Pow(small.LongChainFactor, level)))
                ),
            ]
        );
    }
}
