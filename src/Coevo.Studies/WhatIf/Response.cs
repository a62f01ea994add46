using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>How the runs of one treatment differ from their controls. Standard errors are over the pairs of runs.</summary>
internal sealed class Response
{
    /// <summary>The bins of time start anew at no more events than this, besides the last.</summary>
    private const int MostTurns = 16;

    private Response(ParameterSet set, CancellationToken stop)
    {
        OpenedSet treated = set.Open(stop);
        Set = set;
        Spec = treated.Spec;
        long onset = Spec.Events.Min(one => one.At);
        Disturbed = new(onset, Spec.Events.Max(one => one.Until == Treatment.Forever ? one.At : one.Until));
        (StoredRun Run, RunSpec Spec)[][] pairs =
        [
            .. PairsOf(treated, set.Control!.Open(stop)).Where(pair => pair.All(one => Counts(one.Run, onset))),
        ];
        LeftOut = set.Slots.Count + set.Unstarted - pairs.Length;

        long end = pairs.SelectMany(pair => pair).Min(one => (long?)one.Spec.End) ?? 0,
            interval = Spec.Get(SpecKeys.SampleEvery);
        IEnumerable<long> turns = Spec
            .Events.Take(MostTurns)
            .SelectMany(one => (long[])[one.At, one.Until])
            .Append((long)Disturbed.To);
        Bins = TimeBins.Divide(Spec.Warmup, interval, (end - Spec.Warmup) / interval, turns);
        if (Bins is not [.., var last] || last.First < onset)
        {
            return;
        }

        HashSet<ulong> targets = [.. Spec.Events.OfType<Cull>().Select(cull => cull.Genome).OfType<ulong>()];
        Aftermath[][] fates =
        [
            .. pairs.InOrder(pair => Array.ConvertAll(pair, one => new Aftermath(one.Run, one.Spec, Bins, onset, end, targets))),
        ];
        Pairs = fates.Length;
        foreach (string name in Followed)
        {
            Drops[name] = new Drop(
                [.. fates.Select(pair => new PairedCurves(pair[0].Curves[name], pair[1].Curves[name]))],
                Bins,
                onset,
                (long)Disturbed.To
            );
        }

        SecondaryExtinctions = Estimate.MeanOf(fates, pair => pair[0].Lost - pair[1].Lost);
        Replaced = ShareOf(fates, pair => pair[0].IsReplaced);
        ControlReplaced = ShareOf(fates, pair => pair[1].IsReplaced);
        DiedOut = ShareOf(fates, pair => pair[0].HasDiedOut);
        ControlDiedOut = ShareOf(fates, pair => pair[1].HasDiedOut);
    }

    public static string[] Followed { get; } = [Quantities.Population, Quantities.Diversity];

    public ParameterSet Set { get; }

    /// <summary>That of the first disturbed run.</summary>
    public RunSpec Spec { get; }

    /// <summary>The time from the first event to the last. A knock-out counts as one at its start.</summary>
    public Interval Disturbed { get; }

    /// <summary>Those that were measured. Without any, all else is empty.</summary>
    public int Pairs { get; }

    /// <summary>The pairs of which a run is unfinished, has failed, or died out before the first event.</summary>
    public int LeftOut { get; }

    public TimeBin[] Bins { get; }

    public OrderedDictionary<string, Drop> Drops { get; } = [];

    /// <summary>The species lost, beyond those that the controls lose.</summary>
    public Estimate? SecondaryExtinctions { get; }

    public Estimate? Replaced { get; }

    public Estimate? ControlReplaced { get; }

    public Estimate? DiedOut { get; }

    public Estimate? ControlDiedOut { get; }

    public ulong? KnockedOut => Treatment.KnockedOutBy(Spec.Treatment);

    /// <summary>Its rank among the knock-outs under the same conditions, from 1.</summary>
    public int? KeystoneRank { get; private set; }

    /// <summary>The measures by their names in JSON and in tables.</summary>
    public (string Name, Estimate? Value)[] Measures =>
        [
            .. Followed.SelectMany(name =>
                ((string, Estimate?)[])
                    [
                        ($"{name}_drop", Drops.GetValueOrDefault(name)?.Deepest),
                        ($"lasting_{name}_drop", Drops.GetValueOrDefault(name)?.Lasting),
                        ($"{name}_recovery_time", Drops.GetValueOrDefault(name)?.RecoveryTime),
                    ]
            ),
            ("secondary_extinctions", SecondaryExtinctions),
            ("replaced", Replaced),
            ("control_replaced", ControlReplaced),
            ("died_out", DiedOut),
            ("control_died_out", ControlDiedOut),
        ];

    /// <summary>
    /// Measures the sets that have events and a control. Knock-outs come by rank, unless only some were chosen.
    /// </summary>
    public static Response[] MeasureAll(IEnumerable<ParameterSet> sets, IReadOnlyList<Setting> where, CancellationToken stop)
    {
        Response[] responses =
        [
            .. sets.Where(set => set.Control is not null && set.ReadSpec().Events.Length > 0)
                .Select(set => new Response(set, stop)),
        ];
        if (where.Any(setting => setting.Key == SpecKeys.Treatment.Name))
        {
            return responses;
        }

        return [.. responses.GroupBy(response => string.Join(' ', response.Set.Conditions)).SelectMany(Ranked)];
    }

    private static IEnumerable<Response> Ranked(IEnumerable<Response> responses)
    {
        Response[] scan =
        [
            .. responses
                .Where(one => one is { KnockedOut: not null, Pairs: > 0 })
                .OrderByDescending(one => one.SecondaryExtinctions!.Value)
                .ThenByDescending(one => one.Replaced!.Value)
                .ThenByDescending(one => one.Drops[Quantities.Population].Lasting?.Value),
        ];
        foreach ((int index, Response one) in scan.Index())
        {
            one.KeystoneRank = index + 1;
        }

        return responses.Except(scan).Concat(scan);
    }

    /// <summary>
    /// Pairs the runs by their seeds if they share any, as the runs of one ensemble do, and otherwise in order.
    /// </summary>
    private static IEnumerable<(StoredRun Run, RunSpec Spec)[]> PairsOf(OpenedSet treated, OpenedSet control) =>
        treated
            .Runs.Join(
                control.Runs,
                one => (one.Run.Seed, one.Run.LandscapeSeed),
                one => (one.Run.Seed, one.Run.LandscapeSeed),
                (one, other) => new[] { one, other }
            )
            .ToArray()
            is [_, ..] paired
            ? paired
            : treated.Runs.Zip(control.Runs, (one, other) => new[] { one, other });

    private static bool Counts(StoredRun run, long onset) =>
        run.Status == RunStatus.Complete || (run.Status == RunStatus.Extinct && run.Manifest.Generation >= onset);

    /// <summary>The error is that of Laplace's rule of succession, so that it is not 0 when all runs agree.</summary>
    private static Estimate ShareOf(Aftermath[][] pairs, Func<Aftermath[], bool> holds)
    {
        double count = pairs.Count(holds),
            tempered = (count + 1) / (pairs.Length + 2);
        return new(count / pairs.Length, Math.Sqrt(tempered * (1 - tempered) / pairs.Length));
    }
}
