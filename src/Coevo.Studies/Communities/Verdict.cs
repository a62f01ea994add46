using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>One sentence on what a community will do.</summary>
internal static class Verdict
{
    private const int MostNames = 4;

    public static string Name(FateKind kind) => kind == FateKind.DiesOut ? "dies out" : kind.ToString().ToLowerInvariant();

    public static string Describe(CommunityResult study) =>
        string.Join(' ', [Judge(study), .. Simplifications.In(study.Community.Spec)]);

    private static string Judge(CommunityResult study)
    {
        if (study.Equilibrium is not { } point)
        {
            return "This snapshot has no core: no feasible set of species "
                + "has eight or more individuals each, here and in the snapshot before.";
        }

        ChosenCommunity community = study.Community;
        string fate = study.Ending is null ? "" : $"from the given populations {Ending(study.Ending, community)}";
        return point switch
        {
            { IsFeasible: true, Stability: Stability.Stable } => $"The community is feasible and stable{Invaders(study)}.",
            { IsFeasible: true, Stability: Stability.Neutral } => "The community is feasible but only neutrally stable: "
                + "as far as can be computed, some disturbances neither grow nor fade.",
            { IsFeasible: true } => $"The community is feasible but unstable; {fate}.",
            { ReliableDigits: not null } => $"The community is not feasible, as {Names(community, point.Populations!)} "
                + $"would need a population of zero or less; {fate}.",
            { Populations: null } => $"{WhyNoFixedPoint(point, community.Spec)}; {fate}.",
            { Stability: Stability.Stable } => $"The community is not feasible: {fate}{Invaders(study)}.",
            { Stability: Stability.Unstable, Fate.Kind: FateKind.Settles } =>
                $"The community is not feasible: {fate}, but that state is unstable{Returning(point, community)}.",
            _ => $"The community is not feasible: {fate}.",
        };
    }

    private static string WhyNoFixedPoint(Equilibrium point, RunSpec spec)
    {
        if (!spec.Definition.IsLogistic)
        {
            return point.Fate.Kind == FateKind.Undecided
                ? "No fixed point was found, as the root finder did not converge"
                : "No fixed point was found";
        }

        return point.Theta is null && spec.CreateMeanField().Fecundity > 1
            ? "The community has no single fixed point, as its matrix is singular or too nearly so"
            : "The community has no single fixed point";
    }

    private static string Ending(Fate fate, ChosenCommunity community)
    {
        string loss = fate.Populations?.Contains(0) == true ? $"loses {Names(community, fate.Populations)} and " : "";
        return fate.Kind switch
        {
            FateKind.Settles => $"it {loss}comes to rest",
            FateKind.Oscillates =>
                $"it {loss}oscillates{(fate.Period is { } period ? $" with a period of {period} generations" : "")}",
            FateKind.DiesOut => "it dies out",
            FateKind.Explodes => "it grows without bound",
            _ => "it was still drifting when the search ended",
        };
    }

    private static string Invaders(CommunityResult study)
    {
        if (study.Curves is not [])
        {
            return study switch
            {
                { StrongestInvaders: [] } => ", and no other value of a trait can invade it",
                { Mutates: true, Risk.NearestInvaders: > 0 } => ", but a single mutation can give an invader",
                _ => ", although phenotypes that no single mutation reaches could invade it",
            };
        }

        if (study.Zone is { } zone)
        {
            bool IsSampledWithin(int distance) => zone.Shells.Any(shell => shell.IsSampled && shell.Distance <= distance);
            bool hasMutants = study.MutationRate > 0;
            return zone.Shells.Where(shell => shell.Invading > 0).Select(shell => shell.Distance).FirstOrDefault() switch
            {
                0 => $", and no {(IsSampledWithin(64) ? "genome that was tried" : "other genome")} can invade it",
                _ when !hasMutants => ", although other genomes could invade it if they were brought in",
                1 => ", but a single mutation can give an invader",
                int distance =>
                    $", and the nearest invader{(IsSampledWithin(distance - 1) ? " found" : "")} is {distance} mutations away",
            };
        }

        string[] invading =
        [
            .. study.Candidates.Where(one => ProtectionZone.Invades(one.Rate)).Select(one => study.Community.NameOf(one.Genome)),
        ];
        if (invading.Length > 0)
        {
            return $", but {List(invading)} can invade it";
        }

        return study.Candidates.Count > 0 ? ", and no candidate can invade it" : "";
    }

    private static string Returning(Equilibrium point, ChosenCommunity community) =>
        point
            .Residents.Where(one => ProtectionZone.Invades(point.MultiplicationRate(one.Genome)))
            .Select(one => community.NameOf(one.Genome))
            .ToArray()
            is [_, ..] names
            ? $", as {List(names)} could come back"
            : "";

    /// <summary>Gives the names of the residents whose population is not positive.</summary>
    private static string Names(ChosenCommunity community, IReadOnlyList<double> populations) =>
        List([.. community.Residents.Where((_, i) => populations[i] <= 0).Select(one => community.NameOf(one.Genome))]);

    private static string List(string[] names) =>
        names.Length > MostNames
            ? $"{names.Length} species"
            : Wording.Join([.. names.Select(name => Wording.OneLine(name, 60))], "and");
}
