using System.Text;
using Coevo.Import;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Papers;

/// <summary>What is left to simulate: runs, generations, seconds of one core with the analysis, and bytes.</summary>
internal readonly record struct Needs(int Runs, double Generations, double CoreSeconds, double Bytes);

/// <summary>The ensembles that some papers need, each in a folder of its own under runs. Nothing is stored at first.</summary>
internal sealed class ReproductionFolder
{
    public const string Quick = "quick";
    public const string Full = "full";

    /// <param name="path">New, empty, or an earlier reproduction.</param>
    /// <param name="scale">Quick runs are the beginnings of full ones, so a folder can grow from one to the other.</param>
    /// <param name="seed">That of the folder or else 1, when absent.</param>
    /// <param name="specs">A folder of changed specs.</param>
    /// <param name="encoding">The encoding of those specs, if it is not UTF-8.</param>
    public ReproductionFolder(string path, Paper[] papers, string scale, long? seed, string? specs, string? encoding = null)
    {
        ReproductionFile? earlier = ReproductionFile.Json.Find(ReproductionFile.In(path));
        Path = path;
        Papers = papers;
        Scale = scale;
        Seed = seed ?? earlier?.Seed ?? 1;
        if (earlier is null)
        {
            FolderWriter.RefuseIfUsed(new RunFolder(path));
        }
        else if (earlier.Seed != Seed || (earlier.Scale, scale) is (Full, Quick))
        {
            throw new BadInputException(
                path,
                earlier.Seed != Seed
                    ? Invariant($"this folder holds a reproduction with the seed {earlier.Seed}; choose a new one")
                    : "this folder holds a reproduction at full scale; "
                        + $"add {Wording.Setting("scale")} {Full}, or choose a new one"
            );
        }

        Experiment[] experiments = [.. papers.SelectMany(paper => paper.Experiments).Distinct()];
        Dictionary<Experiment, SpecDraft> changed = specs is null ? [] : ChangedSpecs.In(specs, experiments, encoding);
        Changed = [.. changed.Keys];
        Sets = new(experiments.Select(one => KeyValuePair.Create(one, SetOf(one, changed.GetValueOrDefault(one)))));
        Needs = Remaining();
        DiskNeed.Check(Needs.Bytes, path, "Choose a folder on another disk, or one paper at a time.");
    }

    public string Path { get; }

    public Paper[] Papers { get; }

    public string Scale { get; }

    public long Seed { get; }

    /// <summary>The experiments whose specs are a user's.</summary>
    public Experiment[] Changed { get; }

    public OrderedDictionary<Experiment, WorkFolder> Sets { get; }

    /// <summary>What was left to do at the start.</summary>
    public Needs Needs { get; }

    /// <summary>The longest first, so that the cores finish together.</summary>
    public IEnumerable<RunSlot> Slots =>
        from set in Sets
        let spec = set.Value.Plan!.ParametersOf(0)
        let cost = set.Key.Microseconds * (spec.Warmup + spec.Generations)
        orderby cost descending
        from slot in set.Value.Slots
        select slot with
        {
            Name = $"{set.Key.Name}/{slot.Name}",
            Weight = cost,
        };

    /// <summary>Gives the folder of the escapes from a numbered community.</summary>
    public EscapeFolder EscapeFolderOf(EscapeRecord asked, int number) =>
        EscapeFolder.For(asked, System.IO.Path.Combine(Path, "escapes", Invariant($"community{number}")));

    /// <summary>What is left to do, in words.</summary>
    public string DescribeNeeds(int cores) =>
        Needs.Runs == 0
            ? "All runs have ended."
            : $"The {Scale} scale has {Wording.Count(Needs.Runs, "run")} to simulate, "
                + $"of {Needs.Generations / 1e6:N0} million generations. With their analysis, "
                + $"that takes about {Show.Duration(Needs.CoreSeconds / cores)} on {Wording.Count(cores, "core")}, "
                + $"and {Readable.Number(Needs.Bytes / 1e9, 2)} GB of disk.";

    /// <summary>Marks the folder, stores the plans and copies of the specs, and keeps other processes out.</summary>
    public FolderLock Take(Action<string> notice, CancellationToken stop) =>
        FolderLock.Acquire(Directory.CreateDirectory(Path).FullName, notice, stop: stop, begin: () =>
        {
            ReproductionFile.Json.Write(ReproductionFile.In(Path), new(Scale, Seed));

            // A copy that is there may hold the user's changes.
            foreach (string file in ShippedSpecs.Files)
            {
                string copy = System.IO.Path.Combine(Path, ShippedSpecs.Folder, file);
                if (!File.Exists(copy))
                {
                    Disk.Real.WriteWhole(copy, Encoding.UTF8.GetBytes(ShippedSpecs.TextOf(file)));
                }
            }

            Sets.Values.ToList().ForEach(set => set.Take(notice, stop)!.Dispose());
        });

    private WorkFolder SetOf(Experiment experiment, SpecDraft? changed)
    {
        SpecDraft draft = changed ?? ShippedSpecs.DraftOf(experiment.Name);
        var whole = new EnsemblePlan(draft);
        long runs = whole.Replicates;
        long generations = whole.ParametersOf(0).Generations;
        if (Scale == Quick)
        {
            runs = Math.Min(runs, experiment.QuickRuns);
            generations = Math.Min(generations, 1L << experiment.QuickPower);
        }

        Setting Set(string key, long value) => new(key, value, draft.Source);
        string folder = System.IO.Path.Combine(Path, "runs", experiment.Name);
        return WorkFolder.For(
            draft.With([
                Set(SpecKeys.Seed.Name, Seed),
                Set(SpecKeys.Replicates, runs),
                Set(SpecKeys.Generations.Name, generations),
            ]),
            folder,
            _ => { }
        );
    }

    private Needs Remaining()
    {
        (Experiment Experiment, double Generations)[] left =
        [
            .. Sets.SelectMany(set =>
            {
                RunSpec spec = set.Value.Plan!.ParametersOf(0);
                return set
                    .Value.States()
                    .Where(state => !state.HasEnded)
                    .Select(state => (set.Key, (double)spec.Warmup + spec.Generations - (state.Run?.Manifest.Generation ?? 0)));
            }),
        ];
        return new Needs(
            left.Length,
            left.Sum(run => run.Generations),
            left.Sum(run => run.Generations * run.Experiment.Microseconds) / 1e6,
            left.Sum(run => run.Generations * run.Experiment.Bytes)
        );
    }
}
