using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>All that the theory says of one community. Without a single resident it says nothing.</summary>
internal sealed class CommunityStudy
{
    public CommunityStudy(ChosenCommunity community, IEnumerable<Setting> invaders, Setting? mutationRate)
    {
        RunSpec spec = community.Spec;
        ulong[] candidates = [.. community.Candidates.Union(invaders.Select(setting => GenomeOf(setting, community)))];
        Community = community;
        MutationRate = mutationRate is null ? spec.Get(SpecKeys.MutationRate) : (double)SpecKeys.MutationRate.Read(mutationRate);
        if (community.Residents.Count > 0)
        {
            MeanField field = spec.CreateMeanField();
            Equilibrium = field.Solve(community.Residents);
            MutationRate = (mutationRate is null ? field.MutationRateAmong(community.Residents) : null) ?? MutationRate;
            Fate = Equilibrium is { ReliableDigits: not null, Stability: Stability.Stable } ? null : Equilibrium.Fate;
            KnownWeb = KnownWeb.Recognize(field, community.Residents);
            Shift = MutationRate > 0 ? Equilibrium.ShiftByMutation(MutationRate) : null;
            Risk = Equilibrium.AssessMutants(MutationRate, spec.Reproduction.Mutation);
            Zone = Equilibrium.SurveyInvaders();
        }

        Candidates = [.. candidates.Select(genome => (genome, Equilibrium?.MultiplicationRate(genome)))];
    }

    public ChosenCommunity Community { get; }

    public Equilibrium? Equilibrium { get; }

    /// <summary>Where the given populations lead, unless a closed form has found a stable point for all species.</summary>
    public Fate? Fate { get; }

    public KnownWeb? KnownWeb { get; }

    public double MutationRate { get; }

    public MutationShift? Shift { get; }

    public ProtectionZone? Zone { get; }

    public InvasionRisk? Risk { get; }

    /// <summary>The invaders that the user named.</summary>
    public IReadOnlyList<(ulong Genome, double? Rate)> Candidates { get; }

    private static ulong GenomeOf(Setting invader, ChosenCommunity community)
    {
        RunSpec spec = community.Spec;
        ulong genome =
            spec.NamedSpecies.FirstOrDefault(one => one.Name == invader.Text)?.Genome
            ?? (
                spec.Matrix is null
                    ? Numbers.Count(invader, 0, spec.Landscape.LargestGenome)
                    : throw invader.MustBe("the name of a species in the spec")
            );
        return community.Residents.Any(one => one.Genome == genome)
            ? throw invader.Error($"{Wording.Quote(invader.Text)} is a resident already")
            : genome;
    }
}
