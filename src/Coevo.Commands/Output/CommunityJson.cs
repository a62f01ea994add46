using System.Text.Json.Nodes;
using static Coevo.Commands.JsonOutput;

namespace Coevo.Commands;

/// <summary>The object that community --json prints. Users' scripts rely on every name here.</summary>
internal static class CommunityJson
{
    public static JsonObject Of(CommunityStudy study)
    {
        ChosenCommunity community = study.Community;
        Equilibrium? point = study.Equilibrium;
        IReadOnlyList<Invader> strongest = study.Zone?.Strongest ?? [];
        IEnumerable<(ulong Genome, double? Rate)> invaders = study.Candidates.UnionBy(
            strongest.Select(one => (one.Genome, (double?)one.MultiplicationRate)),
            one => one.Genome
        );
        return new JsonObject
        {
            ["model"] = community.Spec.Model,
            ["generation"] = community.Origin?.Generation,
            ["verdict"] = Verdict.Of(study),
            ["residents"] = ListOf(community.Residents, one => community.NameOf(one.Genome)),
            ["removed"] = ListOf(community.Origin?.Infeasible, one => community.NameOf(one.Genome)),
            ["populations"] = ByName(community, community.Residents.Select(one => (double)one.Population)),
            ["probabilities"] = ByName(community, point?.Probabilities ?? []),
            ["fixed_point"] = ByName(community, point?.Populations),
            ["total"] = point?.Total,
            ["reliable_digits"] = point?.ReliableDigits,
            ["feasible"] = point?.IsFeasible ?? false,
            ["stable"] = point?.Stability == Stability.Stable,
            ["spectral_radius"] = point?.SpectralRadius,
            ["eigenvalues"] = ListOf(point?.Eigenvalues, value => new JsonObject
            {
                ["real"] = value.Real,
                ["imaginary"] = value.Imaginary,
            }),
            ["covariance"] = ListOf(point?.Covariance, row => ListOf(row, value => value)),
            ["theta"] = point?.Theta,
            ["resource_coupling"] = point?.ResourceCoupling,
            ["community_fitness"] = point?.CommunityFitness,
            ["fate"] = study.Fate is { } fate ? Of(fate, community) : null,
            ["closed_form"] = study.KnownWeb is { } web ? Of(web, community) : null,
            ["mutation_shift"] = study.Shift is { } shift ? Of(shift, study) : null,
            ["invaders"] = new JsonObject(
                invaders.Select(one => KeyValuePair.Create(community.NameOf(one.Genome), (JsonNode?)one.Rate))
            ),
            ["strongest_invaders"] = ListOf(study.Zone?.Strongest, one => Of(one, community)),
            ["protection_zone"] = ListOf(study.Zone?.Shells, Of),
        };
    }

    public static JsonObject Of(Fate fate, ChosenCommunity community) =>
        new()
        {
            ["kind"] = Verdict.Name(fate.Kind),
            ["populations"] = ByName(community, fate.Populations),
            ["lowest"] = ByName(community, fate.Lowest),
            ["highest"] = ByName(community, fate.Highest),
            ["period"] = fate.Period,
        };

    private static JsonObject Of(KnownWeb web, ChosenCommunity community) =>
        new()
        {
            ["kind"] = web.Kind,
            ["fixed_point"] = ByName(community, web.Populations),
            ["long_chain_factor"] = web.LongChainFactor,
        };

    private static JsonObject Of(MutationShift shift, CommunityStudy study) =>
        new()
        {
            ["mutation_rate"] = study.MutationRate,
            ["residents"] = ByName(study.Community, shift.Residents),
            ["mutants"] = shift.Mutants,
            ["invading_neighbours"] = shift.InvadingNeighbours,
        };

    private static JsonObject Of(Invader invader, ChosenCommunity community) =>
        new()
        {
            ["name"] = community.NameOf(invader.Genome),
            ["multiplication_rate"] = invader.MultiplicationRate,
            ["distance"] = invader.Distance,
        };

    private static JsonObject Of(Shell shell) =>
        new()
        {
            ["distance"] = shell.Distance,
            ["candidates"] = shell.Candidates,
            ["invading_fraction"] = shell.InvadingFraction,
            ["sampled"] = shell.IsSampled,
        };

    private static JsonObject? ByName(ChosenCommunity community, IEnumerable<double>? values) =>
        values is null
            ? null
            : new(
                community.Residents.Zip(values, (one, value) =>
                    KeyValuePair.Create(community.NameOf(one.Genome), (JsonNode?)value)
                )
            );
}
