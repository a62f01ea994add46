using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>How the runs of one treatment differ from their controls. Standard errors are over the pairs of runs.</summary>
public sealed record ResponseResult
{
    /// <summary>The bins of time start anew at no more events than this, besides the last.</summary>
    private const int MostTurns = 16;

    private ResponseResult(ParameterSet set, CancellationToken stop)
    {
        OpenedSet treated = set.Open(stop);
        Set = set;
        Spec = treated.Spec;
        long onset = Spec.Events.Min(one => one.At);
        Disturbed = new(onset, Spec.Events.Max(one => one.Until == Treatment.Forever ? one.At : one.Until));
        StoredRun[][] pairs = [.. PairsOf(treated, set.Control!.Open(stop)).Where(pair => pair.All(one => Counts(one, onset)))];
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

        HashSet<ulong> targets =
        [
            .. Spec.Events.Select(one => (one as Cull)?.Genome ?? (one as Removal)?.Genome).OfType<ulong>(),
        ];
        Aftermath[][] fates =
        [
            .. pairs.InOrder(pair => Array.ConvertAll(pair, one => new Aftermath(one, Bins, onset, end, targets))),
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

    /// <summary>
    /// The pairs of a disturbed run and its control that were measured. A pair is left out if one of its runs is unfinished, has
    /// failed, or died out before the first event.
    /// </summary>
    public int Pairs { get; }

    /// <summary>The genome that was removed, in a scan for keystone species.</summary>
    public ulong? KnockedOut => Treatment.KnockedOutBy(Spec.Treatment);

    /// <summary>
    /// Its rank in that scan, from 1. The scan ranks by secondary extinctions, then by replacement, and then by the lasting drop
    /// of the population.
    /// </summary>
    public int? KeystoneRank { get; private set; }

    /// <summary>The sizes of the response, by their names in JSON.</summary>
    /// <remarks><list type="table">
    /// <item><term>population_drop</term><description>
    /// The deepest drop of the population below that of the controls, as a share of theirs.
    /// </description></item>
    /// <item><term>lasting_population_drop</term><description>
    /// The drop in the last quarter of the time since the first event. It is negative for a rise.
    /// </description></item>
    /// <item><term>population_recovery_time</term><description>
    /// The generations after the last event until a tenth of the deepest drop is left.
    /// </description></item>
    /// <item><term>diversity_drop</term><description>The deepest drop of the diversity.</description></item>
    /// <item><term>lasting_diversity_drop</term><description>The lasting drop of the diversity.</description></item>
    /// <item><term>diversity_recovery_time</term><description>
    /// The generations that the diversity takes to recover.
    /// </description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, Estimate?> Measures =>
        Followed.SelectMany(name => SizesOf(name, Drops.GetValueOrDefault(name))).ToNamed();

    /// <summary>The established species that are absent at the end, less those that the control loses.</summary>
    public Estimate? SecondaryExtinctions { get; }

    /// <summary>The share of the runs whose overlap with the established species ends below 0.5.</summary>
    public Estimate? Replaced { get; }

    /// <summary>The same share among the controls.</summary>
    public Estimate? ControlReplaced { get; }

    /// <summary>The share of the runs that lose all species.</summary>
    public Estimate? DiedOut { get; }

    /// <summary>The same share among the controls.</summary>
    public Estimate? ControlDiedOut { get; }

    /// <summary>Whether the population came back. It is null unless it dropped by more than three standard errors.</summary>
    public bool? PopulationRecovered => Drops.GetValueOrDefault(Quantities.Population)?.HasRecovered;

    /// <summary>Whether the diversity came back.</summary>
    public bool? DiversityRecovered => Drops.GetValueOrDefault(Quantities.Diversity)?.HasRecovered;

    internal static string[] Followed { get; } = [Quantities.Population, Quantities.Diversity];

    internal ParameterSet Set { get; }

    /// <summary>That of the first disturbed run.</summary>
    internal RunSpec Spec { get; }

    /// <summary>The time from the first event to the last. A knock-out counts as one at its start.</summary>
    internal Interval Disturbed { get; }

    /// <summary>The pairs of which a run is unfinished, has failed, or died out before the first event.</summary>
    internal int LeftOut { get; }

    internal TimeBin[] Bins { get; }

    internal OrderedDictionary<string, Drop> Drops { get; } = [];

    /// <summary>All of its fields that have a standard error.</summary>
    internal IEnumerable<(string Name, Estimate? Value)> Estimates =>
        [
            .. Measures.Select(measure => (measure.Key, measure.Value)),
            .. from one in ResultField.AllIn(typeof(ResponseResult))
            where one.Property.PropertyType == typeof(Estimate)
            select (one.Name, (Estimate?)one.ValueIn(this)),
        ];

    /// <summary>
    /// Measures the sets that have events and a control. Knock-outs come by rank, unless only some were chosen.
    /// </summary>
    internal static ResponseResult[] MeasureAll(
        IEnumerable<ParameterSet> sets,
        IReadOnlyList<Setting> where,
        CancellationToken stop
    )
    {
        ResponseResult[] responses =
        [
            .. sets.Where(set => set.Control is not null && set.ReadSpec().Events.Length > 0)
                .Select(set => new ResponseResult(set, stop)),
        ];
        if (where.Any(setting => setting.Key == SpecKeys.Treatment.Name))
        {
            return responses;
        }

        return [.. responses.GroupBy(response => string.Join(' ', response.Set.Conditions)).SelectMany(Ranked)];
    }

    private static IEnumerable<ResponseResult> Ranked(IEnumerable<ResponseResult> responses)
    {
        ResponseResult[] scan =
        [
            .. responses
                .Where(one => one is { KnockedOut: not null, Pairs: > 0 })
                .OrderByDescending(one => one.SecondaryExtinctions!.Value)
                .ThenByDescending(one => one.Replaced!.Value)
                .ThenByDescending(one => one.Drops[Quantities.Population].Lasting?.Value),
        ];
        foreach ((int index, ResponseResult one) in scan.Index())
        {
            one.KeystoneRank = index + 1;
        }

        return responses.Except(scan).Concat(scan);
    }

    /// <summary>
    /// Pairs the runs by their seeds if they share any, as the runs of one ensemble do, and otherwise in order.
    /// </summary>
    private static IEnumerable<StoredRun[]> PairsOf(OpenedSet treated, OpenedSet control) =>
        treated
            .Runs.Join(
                control.Runs,
                one => (one.Manifest.Seed, one.Manifest.LandscapeSeed),
                one => (one.Manifest.Seed, one.Manifest.LandscapeSeed),
                (one, other) => new[] { one, other }
            )
            .ToArray()
            is [_, ..] paired
            ? paired
            : treated.Runs.Zip(control.Runs, (one, other) => new[] { one, other });

    private static (string, Estimate?)[] SizesOf(string name, Drop? drop) =>
        [($"{name}_drop", drop?.Deepest), ($"lasting_{name}_drop", drop?.Lasting), ($"{name}_recovery_time", drop?.RecoveryTime)];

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
