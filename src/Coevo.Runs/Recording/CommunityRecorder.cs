using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>The rows so far, and the last community for each cutoff.</summary>
internal sealed record CommunityState(long Rows, Species[] Coarse, Species[] Fine);

/// <summary>
/// The communities table: a sample is a new community if its overlap with the last one is below a cutoff (Rikvold and Zia 2003,
/// Sec. IV E). A diverse or a tiny population is new in nearly every sample, so the table has a limit.
/// </summary>
internal sealed class CommunityRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    public const string Name = "communities";

    private readonly TableWriter table = tables.Create(
        Name,
        "There is a row for each species of each sample that begins a new community, from which revisits are counted. The "
            + "table ends with the community that takes it to `community_rows`. The default takes about 10 MB, and holds about "
            + "10^8 generations of `mutualistic`, but under 10^6 of a diverse `adaptive-foraging` run.",
        [
            tables.Generation,
            tables.Genome,
            tables.Population,
            new(Cutoffs[0].Column, "Whether the overlap with the last such community is below 0.90.", ColumnKind.Flag),
            new(Cutoffs[1].Column, "Whether the overlap with the last such community is below 0.95.", ColumnKind.Flag),
        ]
    );

    private readonly OverlapWatch coarse = new(Cutoffs[0].Overlap, spec.Likeness);
    private readonly OverlapWatch fine = new(Cutoffs[1].Overlap, spec.Likeness);
    private readonly long mostRows = spec.Get(SpecKeys.CommunityRows);
    private long rows;

    /// <summary>Each with the column that flags its communities.</summary>
    public static (double Overlap, string Column)[] Cutoffs { get; } = [(0.9, "new_at_90"), (0.95, "new_at_95")];

    public override void Begin(Simulation simulation) => TakeSample(simulation);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeSample(Simulation simulation)
    {
        if (rows >= mostRows)
        {
            return;
        }

        Community community = simulation.Community;
        bool leftCoarse = coarse.IsLeftBy(community);
        bool leftFine = fine.IsLeftBy(community);
        if (leftCoarse || leftFine)
        {
            (leftCoarse ? coarse : null)?.ReferTo(community);
            (leftFine ? fine : null)?.ReferTo(community);
            rows += community.Count;
            for (int i = 0; i < community.Count; i++)
            {
                table.Add(simulation.Generation, community.Genomes[i], (long)community.Populations[i], leftCoarse, leftFine);
            }
        }
    }

    public override void Stage(Staging staging) => table.Stage();

    public override Checkpoint Save(Checkpoint checkpoint) =>
        checkpoint with
        {
            Communities = new CommunityState(rows, coarse.Reference, fine.Reference),
        };

    public override void Restore(Checkpoint checkpoint, Simulation simulation)
    {
        if (checkpoint.Communities is { } state)
        {
            (rows, coarse.Reference, fine.Reference) = state;
        }
        else if (simulation.Generation >= spec.Warmup)
        {
            // A run of format 1 gets this table from here on.
            Begin(simulation);
        }
    }
}
