using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>Turns the community that a user points at into the spec from which each trial starts.</summary>
internal static class EscapeStart
{
    /// <summary>These have no effect on a trial, so they must not tell two experiments apart.</summary>
    private static readonly SpecKey[] Idle = [SpecKeys.Generations, SpecKeys.Warmup, .. SpecKeys.OfTheRecording];

    public static RunSpec CreateSpec(ChosenCommunity community, string source, long? seed, Action<string> notice)
    {
        string which = community.Origin is { } origin
            ? Invariant($"the core of generation {origin.Generation}")
            : "this community";
        string advice = community.Origin is null
            ? ""
            : $" Choose another with {Wording.Setting("at")}; 'coevo analyze' lists the long-lived ones.";
        if (community.Residents.Count == 0)
        {
            throw new BadInputException(
                source,
                $"{which} has no species that can last, so there is nothing to escape from.{advice}"
            );
        }

        Equilibrium point = community.Spec.CreateMeanField().Solve(community.Residents);
        if (point.InWholeNumbers() is not [_, ..] start)
        {
            throw new BadInputException(
                source,
                $"{which} has no feasible fixed point to start from; 'coevo community' shows what it does instead.{advice}"
            );
        }

        string[] lost =
        [
            .. community.Residents.Select(one => one.Genome).Except(start.Select(one => one.Genome)).Select(community.NameOf),
        ];
        if (lost.Length > 0)
        {
            notice(
                $"The fixed point has no individual of {Wording.OneLine(Wording.Join(lost, "and"), 200)}, so the trials "
                    + "start without."
            );
        }

        if (point.Stability == Stability.Unstable && lost.Length == 0)
        {
            notice("This fixed point is unstable, so the community can leave it without any mutant.");
        }

        RunSpec spec = Idle.Where(community.Spec.Values.ContainsKey)
            .Aggregate(community.Spec.StartingFrom(start), (plain, key) => plain.With(key, plain.Definition.Defaults[key]));
        return (spec.DrawsFromLandscape ? spec : spec.With(SpecKeys.LandscapeSeed, 0L)).With(
            SpecKeys.Seed,
            seed ?? (community.HasSeed ? spec.Seed : 1)
        );
    }
}
