using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>Measure and draw who descends from whom, in runs that have ancestry = true.</summary>
/// <param name="Folder">The folder of a run, or a folder of runs.</param>
public sealed record TreeRequest([Path("DIR")] string Folder) : FolderRequest<TreeResult>(Folder), IPageOptions
{
    /// <summary>Take the lineages that live in this generation for the tips. The default is the last.</summary>
    [Count("GENERATION", 0, long.MaxValue)]
    public SettingValue? At { get; init; }

    /// <summary>Make the recorded lineages that have died out tips too.</summary>
    [Option]
    public bool Extinct { get; init; }

    /// <summary>Take only lineages that ever reached this population for tips.</summary>
    [Count("N", 1, Limits.Population)]
    public SettingValue LeastPeak { get; init; } = 1;

    /// <summary>Write the trees into this new file in the Newick format, one line for each root.</summary>
    [Path("FILE.nwk")]
    public string? Write { get; init; }

    string? IPageOptions.Out { get; init; }

    bool IReportOption.NoReport { get; init; }

    internal override TreeResult Answer(CallOptions options)
    {
        long leastPeak = LeastPeak.Whole;
        long? wanted = At?.Whole;
        IReadOnlyList<ParameterSet> sets = FindSets();
        Ancestry? first = null;
        RunTree Grow(ParameterSet one)
        {
            StoredRun run = one.Open(options.Stop).Runs[0];
            Ancestry.RefuseIfUnrecorded(run, Folder);
            var ancestry = new Ancestry(run);
            long generation = wanted ?? ancestry.Generation;
            if (generation > ancestry.Generation && run.Status != RunStatus.Extinct)
            {
                throw At!.Setting.Error(
                    Invariant($"{run.Folder} ends at generation {ancestry.Generation}, so it has no generation {generation}")
                );
            }

            bool IsTip(Lineage lineage) => lineage.Peak >= leastPeak && (Extinct || lineage.IsAliveIn(generation));
            var tree = new Phylogeny(ancestry.Lineages, generation, IsTip);
            first ??= ancestry;
            return new RunTree(ancestry, tree, one.Slots[0].Folder == Folder ? null : run.Folder);
        }

        SetTrees[] groups =
        [
            .. sets.Select(set => new SetTrees(set, [.. options.Follow(set.Split(), set.Slots.Count, "runs").Select(Grow)])),
        ];
        if (wanted < first!.Generation && leastPeak < first.Spec.Get(SpecKeys.AbundanceThreshold))
        {
            options.Notice(
                "Most of the rare lineages of this generation are missing, because the record keeps a rare lineage only if it "
                    + "has an abundant or a living descendant."
            );
        }

        var result = new TreeResult(Folder, groups, first) { Written = Write };
        if (Write is not null)
        {
            Save(string.Concat(result.Runs.Select(run => run.Newick)), Write);
        }

        return result;
    }

    private void Save(string newick, string path)
    {
        if (newick == "")
        {
            throw new BadInputException(
                path,
                $"there is no tip, and so nothing to write; {Wording.Setting("extinct")} takes the extinct lineages too"
            );
        }

        Disk.Real.WriteNew(path, newick, MayRepeat);
    }
}
