using System.Text;
using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>Gives the tree of the origins of species and its measures, as <c>coevo tree</c> does.</summary>
public sealed record TreeRequest(string Folder) : Request
{
    /// <summary>The folder of a run with ancestry = true, or a folder of such runs.</summary>
    public string Folder { get => UserPath.Expand(field); init; } = Folder;

    /// <summary>Only the runs of a sweep that have these values are taken. Each is KEY=VALUE.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>The generation whose living lineages are the tips. The last is taken when it is absent.</summary>
    public SettingValue? At { get; init; }

    /// <summary>Makes the recorded lineages that have died out tips too.</summary>
    public bool Extinct { get; init; }

    /// <summary>Only lineages that ever reached this population are tips.</summary>
    public SettingValue LeastPeak { get; init; } = 1;

    /// <summary>A new file for the trees of all runs, in the Newick format.</summary>
    public string? Write { get => UserPath.Expand(field); init; }

    /// <inheritdoc/>
    public override TreeResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        long leastPeak = LeastPeak.AsCount("least_peak", "the population", 1, Limits.Population);
        Setting? at = SnapshotSettings.At(At);
        long? wanted = at is null ? null : (long)Numbers.Count(at, 0, long.MaxValue);
        if (Path.Exists(Write))
        {
            throw BadInputException.At(Write, "this exists already; choose a new name");
        }

        IReadOnlyList<ParameterSet> sets = ParameterSet.In(Folder, Setting.ParseAll(Where, "where"));
        var newick = new StringBuilder();
        Ancestry? first = null;
        RunTree Grow(ParameterSet one)
        {
            (StoredRun run, RunSpec spec) = one.Open(options.Stop).Runs[0];
            Ancestry.RefuseIfUnrecorded(run, spec, Folder);
            var ancestry = new Ancestry(run, spec);
            long generation = wanted ?? ancestry.Generation;
            if (generation > ancestry.Generation && run.Status != RunStatus.Extinct)
            {
                throw at!.Error(
                    Invariant($"{run.Folder} ends at generation {ancestry.Generation}, so it has no generation {generation}")
                );
            }

            bool IsTip(Lineage lineage) => lineage.Peak >= leastPeak && (Extinct || lineage.IsAliveIn(generation));
            var tree = new Phylogeny(ancestry.Lineages, generation, IsTip);
            newick.Append(Write is null ? "" : Newick.Write(tree));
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

        if (Write is not null)
        {
            Save(newick.ToString(), Write);
        }

        return new TreeResult(Folder, groups, first) { Written = Write };
    }

    private static void Save(string newick, string path)
    {
        if (newick == "")
        {
            throw BadInputException.At(
                path,
                $"there is no tip, and so nothing to write; {Wording.Setting("extinct")} takes the extinct lineages too"
            );
        }

        Disk.Real.WriteWhole(path, Encoding.UTF8.GetBytes(newick));
    }
}
