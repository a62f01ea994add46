using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Readable;
using static Coevo.Studies.Quantities;

namespace Coevo.Reports;

/// <summary>The responses to events, and the ranking of keystone species, in words and tables.</summary>
internal static class ResponseSummary
{
    private const int MostRows = 200;

    public static ResultInWords Describe(ResponseResult[] responses)
    {
        ResponseResult[] measured = [.. responses.Where(one => one.Pairs > 0)];
        bool isScan = responses.All(one => one.KnockedOut is not null);
        int leftOut = responses.Sum(one => one.LeftOut);
        string story = measured switch
        {
            [] => "No disturbed run and its control have both ended with a sample after the first event.",
            [ResponseResult only] => Story(only),
            _ when measured.All(one => one.KeystoneRank is not null) && measured.Count(one => one.KeystoneRank == 1) == 1 =>
                Ranking(measured),
            _ => $"This compares {Wording.Count(measured.Length, "set")} of disturbed runs, each with its controls.",
        };
        return new ResultInWords(
            isScan ? "Keystone species" : "Response to the events",
            story
                + (
                    leftOut > 0
                        ? $" This leaves out {Wording.Count(leftOut, "pair")} with a run that is unfinished, "
                            + "failed, or died out before the events."
                        : ""
                ),
            [Community(measured), .. ResponseResult.Followed.Select(quantity => Drops(measured, quantity))]
        );
    }

    /// <summary>What sets it apart from the others.</summary>
    public static string NameOf(ResponseResult response) =>
        string.Join(
            ", ",
            response
                .Set.Conditions.Where(label => label.Value is not null)
                .Select(label => $"{label.Name} = {ParameterSet.TextOf(label.Value)}")
                .Concat(response.KnockedOut is { } genome ? [$"without {Plain(response.Spec.NameOf(genome))}"] : [])
                .DefaultIfEmpty(Treatment.Events)
        );

    private static string Story(ResponseResult response) =>
        $"This compares {Wording.Count(response.Pairs, "disturbed run")} with a control for each. "
        + $"The disturbance was: {EventSummary.List(response.Spec)}. "
        + string.Concat(response.Drops.Select(drop => $"The {drop.Key} {DescribeDrop(drop.Value)}. "))
        + Fates("disturbed runs", response.Pairs, response.Replaced!, response.DiedOut!)
        + $" {Fates("controls", response.Pairs, response.ControlReplaced!, response.ControlDiedOut!)}";

    /// <summary>The share that is replaced includes the runs that died out, as their overlap is 0.</summary>
    private static string Fates(string runs, int count, Estimate replaced, Estimate diedOut)
    {
        (double dead, double changed) = (Math.Round(count * diedOut.Value), Math.Round(count * replaced.Value));
        string some = changed > dead ? $"{changed - dead:N0}" : "none";
        return dead == 0 ? $"Of the {runs}, {some} ended with another community."
            : dead == count ? $"Of the {runs}, all died out."
            : $"Of the {runs}, {dead:N0} died out, and {some} of the others ended with another community.";
    }

    private static string DescribeDrop(Drop drop) =>
        drop.HasRecovered switch
        {
            null when drop.Deepest?.Error is null => "has too few pairs for a standard error",
            null when drop.Lasting is { } rise && -rise.Value > 3 * rise.Error =>
                $"ended {-100 * rise.Value:0.#}% above the controls",
            null => "shows no drop beyond three standard errors",
            true => $"fell by {100 * drop.Deepest!.Value:0.#}%, and {Recovery(drop)}",
            false => $"fell by {100 * drop.Deepest!.Value:0.#}%, and did not recover",
        };

    private static string Recovery(Drop drop) =>
        drop.IsBackAtOnce
            ? "was already back when the last event was over"
            : $"was back {Readable.WithError(drop.RecoveryTime)} generations after the last event"
                + (drop.RecoveryTime!.Error < drop.RecoveryTime.Value ? "" : ", but it takes more pairs to be sure of that time");

    /// <summary>Whether the second in rank is within two standard errors of the first.</summary>
    private static bool IsClose(ResponseResult[] scan) =>
        scan is [{ SecondaryExtinctions: { } first }, { SecondaryExtinctions: { } second }, ..]
        && first.Value - second.Value <= 2 * double.Hypot(first.Error ?? 0, second.Error ?? 0);

    private static string Ranking(ResponseResult[] scan) =>
        $"Each of {scan.Length:N0} species was removed, and kept out, "
        + $"in runs of {Wording.Count(scan[0].Spec.Generations, "generation")}. "
        + (
            scan[0].SecondaryExtinctions is { Value: > 0 } most && !(most.Value <= 3 * most.Error)
                ? $"The loss of {Plain(scan[0].Spec.NameOf(scan[0].KnockedOut!.Value))} "
                    + $"cost the most other species: {Readable.WithError(most)}."
                    + (IsClose(scan) ? " The next in rank is too close to tell apart." : "")
                : "No loss cost other species by more than three standard errors."
        );

    private static string Percent(Estimate? share) =>
        share is null ? "-" : Readable.WithError(new Estimate(100 * share.Value, 100 * share.Error));

    private static TextTable? Community(ResponseResult[] responses)
    {
        bool ranked = responses.Any(one => one.KeystoneRank is not null);
        bool someDied = responses.Any(one => one.DiedOut!.Value + one.ControlDiedOut!.Value > 0);
        return TextTable.Of(
            responses.Take(MostRows),
            (responses.Length > MostRows ? $"These are the first {MostRows} sets; the table responses has all. " : "")
                + "Secondary extinctions are the established species lost, "
                + "beyond those culled by name and those that the controls lose. "
                + Invariant($"A community is replaced if its overlap ends below {Aftermath.LeastOverlap}. ")
                + "Standard errors come from the spread between the pairs."
                + (ranked ? " Ranks within a few standard errors of each other can swap." : ""),
            ("community", NameOf),
            (ranked ? "rank" : null, one => $"{one.KeystoneRank}"),
            ("pairs", one => $"{one.Pairs:N0}"),
            ("secondary extinctions", one => Readable.WithError(one.SecondaryExtinctions)),
            (someDied ? "replaced or died out (%)" : "replaced (%)", one => Percent(one.Replaced)),
            ("controls (%)", one => Percent(one.ControlReplaced)),
            (someDied ? "died out (%)" : null, one => Percent(one.DiedOut)),
            (someDied ? "controls (%)" : null, one => Percent(one.ControlDiedOut))
        );
    }

    private static string DeepestOf(Drop drop) => drop.Deepest is { Value: < 0 } ? "none" : Percent(drop.Deepest);

    private static string TimeToRecover(Drop drop) =>
        drop.HasRecovered switch
        {
            null => "-",
            false => "not recovered",
            true => drop.IsBackAtOnce ? "none" : Readable.WithError(drop.RecoveryTime),
        };

    private static TextTable? Drops(ResponseResult[] responses, string quantity) =>
        TextTable.Of(
            responses.Take(MostRows),
            quantity == Population
                ? "A drop is measured against the controls. The lasting one is taken over the last quarter of the time, "
                    + "and is negative for a rise."
                : Invariant($"Recovery counts from the last event until {100 * Drop.Remainder}% of a clear drop is left. ")
                    + "A drop is clear if it exceeds three standard errors.",
            (quantity, NameOf),
            ("deepest drop (%)", one => DeepestOf(one.Drops[quantity])),
            ("lasting drop (%)", one => Percent(one.Drops[quantity].Lasting)),
            ("generations to recover", one => TimeToRecover(one.Drops[quantity]))
        );
}
