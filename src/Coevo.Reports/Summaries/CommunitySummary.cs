using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>A community's theory as a table of species, a verdict, and its invaders.</summary>
internal static class CommunitySummary
{
    /// <summary>The tables show about this many digits.</summary>
    private const int DigitsShown = 7;

    private const int LargestMatrix = 12;

    public static ResultInWords Describe(CommunityResult study)
    {
        ChosenCommunity community = study.Community;
        string[] outsiders = [.. study.OutsideCore?.Select(one => $"{Show.Name(one.Key)} ({one.Value:N0})") ?? []];
        return new(
            Heading(community, study.Folder),
            study.Verdict
                + (
                    outsiders is [] ? "" : $"\nOutside the core, the most individuals belong to {Wording.Join(outsiders, "and")}."
                ),
            [
                .. study.Equilibrium is { } point ? [Residents(study, point), Interactions(community)] : (TextTable?[])[],
                .. Invaders(study),
            ]
        );
    }

    public static string Heading(ChosenCommunity community, string? folder) =>
        (folder is null ? "" : $"{folder}\n")
        + (
            community.Origin is { } origin
                ? $"{community.Spec.Model}, generation {origin.Generation:N0}: "
                    + (
                        community.Spec.Inherited is []
                            ? $"a core of {community.Residents.Count} of the {origin.Richness} species present"
                            : $"a core of {Wording.Count(community.Residents.Count, "morph")}, from {origin.Richness} phenotypes"
                    )
                    + (origin.Infeasible.Count > 0 ? $", after removing {origin.Infeasible.Count} as infeasible." : ".")
                : $"{community.Spec.Model}: {community.Residents.Count} species."
        );

    /// <summary>There is a row for each species, and a last row for all of them together.</summary>
    private static TextTable Residents(CommunityResult study, Equilibrium point)
    {
        ChosenCommunity community = study.Community;
        Fate? fate = study.Ending;
        int count = point.Residents.Count;
        bool endsElsewhere = fate?.Kind == FateKind.Settles && !ReferenceEquals(fate.Populations, point.Populations);
        double? variance = point.Covariance?.Sum(row => row.Sum());
        (string?, Func<int, string>) Column(
            string heading,
            IEnumerable<double>? values,
            double? total = null,
            int decimals = 1
        ) =>
            (values is null ? null : heading, i =>
                i < count ? Show.Number(values!.ElementAt(i), decimals) : total?.ToString($"N{decimals}", null) ?? ""
            );
        return TextTable
            .Of(
                Enumerable.Range(0, count + 1),
                string.Join('\n', Details(study, point)),
                ("species", i => i < count ? Show.Name(community.NameOf(point.Residents[i].Genome)) : "all"),
                (community.Spec.Pool.HasProducers ? "role" : null, i =>
                    i < count ? Role(community, point.Residents[i].Genome) : ""
                ),
                Column("given", study.Populations.Values, study.Populations.Values.Sum(), 0),
                Column(community.Spec.Definition.HasOffspring ? "offspring" : "chance to breed", point.Probabilities, null, 4),
                Column("fixed point", point.Populations, point.Total),
                Column(
                    "standard deviation",
                    point.Covariance?.Select((row, i) => Math.Sqrt(row[i])),
                    Math.Sqrt(Math.Max(0, variance ?? 0))
                ),
                Column("shift with mutation", study.Shift?.Residents, study.Shift?.Residents.Sum()),
                Column("comes to rest at", endsElsewhere ? fate!.Populations : null, fate?.Populations?.Sum()),
                Column("swings from", fate?.Lowest),
                Column("to", fate?.Highest)
            )!
            .WithTextColumns(community.Spec.Pool.HasProducers ? 2 : 1);
    }

    private static TextTable Interactions(ChosenCommunity community)
    {
        if (community.Residents.Count > LargestMatrix)
        {
            return new([[]], "The matrix of interactions is too large to show here; the JSON has it.");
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
        return new(
            [
                ["effect on \\ of", .. names],
                .. rows,
            ],
            $"These are {community.Spec.InteractionKind.Words}."
        );
    }

    private static string Role(ChosenCommunity community, ulong genome) =>
        community.Spec.Landscape.TraitsOf(genome).IsProducer ? "producer" : "consumer";

    private static IEnumerable<string> Details(CommunityResult study, Equilibrium point)
    {
        if (point.SpectralRadius is { } radius)
        {
            yield return $"The spectral radius is {radius:F6}: "
                + "each generation multiplies the most lasting disturbance by it.";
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
                + "Compare it only at the same parameters.";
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
                    study is { Zone: null, Curves: [] }
                        ? ", with all mutants lost."
                        : $", which also keeps up {shift.Mutants:N1} individuals of other genomes."
                )
                + (
                    shift.InvadingNeighbours > 0
                        ? $" Neighbours that do not decline ({shift.InvadingNeighbours}) are left out."
                        : ""
                );
        }

        if (study is { Shift: null, Mutates: true } && point.Covariance is not null)
        {
            yield return "Mutation moves this fixed point too far for an expansion in its rate, so no shift is given.";
        }

        if (study.Risk is { Hazard: > 0 and double hazard })
        {
            yield return $"The invasion hazard is {Readable.Number(hazard, 3)}: a mutant founds a lasting line once in "
                + $"{Readable.Number(1 / hazard, 3)} generations.";
        }
    }

    private static IEnumerable<TextTable?> Invaders(CommunityResult study)
    {
        string distance = study.MutationRate > 0 || study.Curves is not [] ? "mutations away" : "genes apart";
        yield return TextTable.Of(
            study.Candidates,
            "",
            ("candidate", one => Show.Name(study.Community.NameOf(one.Genome))),
            ("multiplies by", one => Show.Number(one.Rate, 6)),
            ("can invade", one => Show.Answer(one.Rate is null ? null : ProtectionZone.Invades(one.Rate)))
        );
        yield return TextTable.Of(
            study.Curves.SelectMany(curve => curve.Stretches, (curve, stretch) => (curve.Trait, Stretch: stretch)),
            "A rare mutant grows if its trait lies in one of these stretches. The JSON has the whole curve of invasion fitness.",
            ("trait", row => row.Trait.Name),
            ("invades from", row => Invariant($"{row.Trait.ValueIn(row.Stretch[0].Genome):G6}")),
            ("to", row => Invariant($"{row.Trait.ValueIn(row.Stretch[^1].Genome):G6}")),
            ("highest fitness", row => Readable.Number(Math.Log(row.Stretch.Max(one => one.MultiplicationRate)), 3))
        );
        yield return TextTable.Of(
            study.ProtectionZone ?? [],
            "",
            (distance, shell => $"{shell.Distance}"),
            ("genomes tried", shell => $"{(shell.Sampled ? "a sample of" : "all")} {shell.Candidates:N0}"),
            ("can invade", shell => $"{100 * shell.InvadingFraction:F2}%")
        )?.WithTextColumns(0);
        yield return TextTable.Of(
            study.StrongestInvaders ?? [],
            "",
            ("strongest invader", one => Show.Name(one.Name)),
            ("multiplies by", one => Show.Number(one.MultiplicationRate, 6)),
            (distance, one => $"{one.Distance}")
        );
    }
}
