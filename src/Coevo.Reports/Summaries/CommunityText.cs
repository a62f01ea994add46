using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>A community's theory as a table of species, a verdict, and its invaders.</summary>
internal static class CommunityText
{
    /// <summary>The tables show about this many digits.</summary>
    private const int DigitsShown = 7;

    private const int LargestMatrix = 12;

    public static void Write(TextWriter output, CommunityResult study)
    {
        output.WriteLine(Heading(study.Community));
        if (study.Community.Origin?.Outsiders is [_, ..] outsiders)
        {
            string Describe(Species one) => $"{Show.Name(study.Community.NameOf(one.Genome))} ({one.Population:N0})";
            string list = Wording.Join([.. outsiders.Select(Describe)], "and");
            Show.Paragraph(output, $"Outside the core, the most individuals belong to {list}.");
        }

        output.WriteLine();
        if (study.Equilibrium is { } point)
        {
            WriteSpecies(output, study, point);
            output.WriteLine();
            WriteInteractions(output, study.Community);
            output.WriteLine();
        }

        output.WriteLine(Verdict.Describe(study));
        foreach (string line in study.Equilibrium is null ? [] : Details(study, study.Equilibrium))
        {
            output.WriteLine(line);
        }

        WriteInvaders(output, study);
    }

    public static string Heading(ChosenCommunity community) =>
        community.Origin is { } origin
            ? $"{community.Spec.Model}, generation {origin.Generation:N0}: "
                + $"a core of {community.Residents.Count} of the {origin.Richness} species present"
                + (origin.Infeasible.Count > 0 ? $", after removing {origin.Infeasible.Count} as infeasible." : ".")
            : $"{community.Spec.Model}: {community.Residents.Count} species.";

    private static void WriteSpecies(TextWriter output, CommunityResult study, Equilibrium point)
    {
        ChosenCommunity community = study.Community;
        Fate? fate = study.Ending;
        bool endsElsewhere = fate?.Kind == FateKind.Settles && !ReferenceEquals(fate.Populations, point.Populations);
        (string Title, IEnumerable<double>? Values, double? Total, int Decimals)[] columns =
        [
            ("given", point.Residents.Select(one => (double)one.Population), point.Residents.Sum(one => one.Population), 0),
            ("chance to breed", point.Probabilities, null, 4),
            ("fixed point", point.Populations, point.Total, 1),
            (
                "standard deviation",
                point.Covariance?.Select((row, i) => Math.Sqrt(row[i])),
                Root(point.Covariance?.Sum(row => row.Sum())),
                1
            ),
            ("shift with mutation", study.Shift?.Residents, study.Shift?.Residents.Sum(), 1),
            ("comes to rest at", endsElsewhere ? fate!.Populations : null, fate?.Populations?.Sum(), 1),
            ("swings from", fate?.Lowest, null, 1),
            ("to", fate?.Highest, null, 1),
        ];

        List<string[]> cells =
        [
            ["species", .. point.Residents.Select(one => Show.Name(community.NameOf(one.Genome))), "all"],
        ];
        if (community.Spec.Pool.HasProducers)
        {
            cells.Add(["role", .. point.Residents.Select(one => Role(community, one.Genome)), ""]);
        }

        int textColumns = cells.Count;
        cells.AddRange(
            columns
                .Where(column => column.Values is not null)
                .Select(column =>
                    (string[])
                        [
                            column.Title,
                            .. column.Values!.Select(value => Show.Number(value, column.Decimals)),
                            column.Total is null ? "" : Show.Number(column.Total, column.Decimals),
                        ]
                )
        );
        Show.Table(output, textColumns, [.. cells[0].Select((_, row) => cells.Select(column => column[row]).ToArray())]);

        static double? Root(double? variance) => variance is null ? null : Math.Sqrt(Math.Max(0, variance.Value));
    }

    private static void WriteInteractions(TextWriter output, ChosenCommunity community)
    {
        if (community.Residents.Count > LargestMatrix)
        {
            output.WriteLine("The matrix of interactions is too large to show here; the JSON has it.");
            return;
        }

        // A derivative is of the order of 1 / N, which fixed decimals would round away.
        string Cell(double effect) =>
            double.IsNaN(effect) ? "-"
            : community.Spec.InteractionKind.IsMatrix ? Show.Number(effect, 4)
            : Invariant($"{effect:G4}").Replace('E', 'e');
        string[] names = [.. community.Residents.Select(one => Show.Name(community.NameOf(one.Genome)))];
        IEnumerable<string[]> rows = names.Zip(community.Interactions(), (name, effects) =>
            (string[])[name, .. effects.Select(Cell)]
        );
        Show.Table(
            output,
            1,
            [
                ["effect on \\ of", .. names],
                .. rows,
            ]
        );
        Show.Paragraph(output, $"These are {community.Spec.InteractionKind.Words}.");
    }

    private static string Role(ChosenCommunity community, ulong genome) =>
        community.Spec.Landscape.TraitsOf(genome).IsProducer ? "producer" : "consumer";

    private static IEnumerable<string> Details(CommunityResult study, Equilibrium point)
    {
        if (point.SpectralRadius is { } radius)
        {
            yield return $"The spectral radius is {radius:F6}: "
                + "the factor by which the most lasting disturbance changes in a generation.";
        }

        if (study.Ending?.Kind == FateKind.Settles && point is { IsFeasible: false, Stability: Stability.Unstable })
        {
            yield return "Species were lost in swings through tiny numbers, so chance can leave others than these.";
        }

        if (point.Theta is { } theta)
        {
            yield return $"The effective interaction is Θ = {theta:F6}: the net effect of the species on each other.";
            yield return $"The resource coupling is ℰ = {point.ResourceCoupling:F6}: how well they use the resource together.";
            yield return $"The community fitness is Φ = {Show.Number(point.CommunityFitness, 2)}. "
                + "Compare it only with other communities of the same parameters.";
        }

        if (point.ReliableDigits is < DigitsShown and int digits)
        {
            yield return $"The matrix is nearly singular, so only about {digits} digits of the fixed point can be trusted.";
        }

        if (point.Covariance?.Where((row, i) => 9 * row[i] > Math.Pow(point.Populations![i], 2)).Count() is > 0 and int fragile)
        {
            yield return $"For {fragile} of the species the standard deviation is above a third of the population. "
                + "It is then only rough, and chance can wipe them out.";
        }

        if (study.KnownWeb is { } web)
        {
            yield return $"The closed form for this kind of web ({web.Kind}) gives "
                + $"{string.Join("; ", web.Populations.Select(population => Show.Number(population, 1)))}."
                + (
                    web.LongChainFactor is { } factor
                        ? $" In an endless chain each level would be {factor:F3} times the one below."
                        : ""
                );
        }

        if (study.Shift is { } shift)
        {
            yield return $"The shift is of first order in the mutation rate {Numbers.Show(study.MutationRate)}"
                + (
                    study.Zone is null
                        ? ", with all mutants lost."
                        : $", which also keeps up {shift.Mutants:N1} individuals of other genomes."
                )
                + (
                    shift.InvadingNeighbours > 0
                        ? $" Neighbours that do not decline ({shift.InvadingNeighbours}) are left out."
                        : ""
                );
        }

        if (study is { Shift: null, MutationRate: > 0 } && point.Covariance is not null)
        {
            yield return "Mutation moves this fixed point too far for an expansion in its rate, so no shift is given.";
        }

        if (study.Risk is { Hazard: > 0 and double hazard })
        {
            yield return $"The invasion hazard is {Readable.Number(hazard, 3)}: a mutant founds a lasting line once in "
                + $"{Readable.Number(1 / hazard, 3)} generations.";
        }
    }

    private static void WriteInvaders(TextWriter output, CommunityResult study)
    {
        string distance = study.MutationRate > 0 ? "mutations away" : "genes apart";
        string Name(ulong genome) => Show.Name(study.Community.NameOf(genome));
        Section(
            1,
            ["candidate", "multiplies by", "can invade"],
            study.Candidates.Select(one =>
                (string[])
                    [
                        Name(one.Genome),
                        Show.Number(one.Rate, 6),
                        one.Rate is null ? "-"
                        : ProtectionZone.Invades(one.Rate) ? "yes"
                        : "no",
                    ]
            )
        );
        Section(
            0,
            [distance, "genomes tried", "can invade"],
            (study.Zone?.Shells ?? []).Select(shell =>
                (string[])
                    [
                        $"{shell.Distance}",
                        $"{(shell.IsSampled ? "a sample of" : "all")} {shell.Candidates:N0}",
                        $"{100 * shell.InvadingFraction:F2}%",
                    ]
            )
        );
        Section(
            1,
            ["strongest invader", "multiplies by", distance],
            (study.Zone?.Strongest ?? []).Select(one =>
                (string[])[Name(one.Genome), Show.Number(one.MultiplicationRate, 6), $"{one.Distance}"]
            )
        );

        void Section(int textColumns, string[] header, IEnumerable<string[]> rows)
        {
            if (rows.Any())
            {
                output.WriteLine();
                Show.Table(output, textColumns, [header, .. rows]);
            }
        }
    }
}
