namespace Coevo.Runs;

/// <summary>How a snapshot was reduced to its core.</summary>
internal sealed record CoreOrigin(long Generation, int Richness, IReadOnlyList<Species> Infeasible);

/// <summary>The community that a user points at: the species of a spec, or the core of a run's snapshot.</summary>
internal sealed record ChosenCommunity(RunSpec Spec, IReadOnlyList<Species> Residents, CoreOrigin? Origin)
{
    /// <summary>The genomes that the spec lists with population 0.</summary>
    public IEnumerable<ulong> Candidates => Spec.NamedSpecies.Where(one => one.Population == 0).Select(one => one.Genome);

    public static ChosenCommunity Load(string source, Setting? at, IReadOnlyList<Setting> settings, Action<string> notice)
    {
        if (Directory.Exists(source))
        {
            return settings is [Setting first, ..]
                ? throw first.Error("a stored run keeps its parameters; --scan shows its community at other values")
                : FromRun(StoredRun.OpenSingle(source), at, notice);
        }

        if (!Path.Exists(source) && ModelCatalog.Find(source) is null)
        {
            throw BadInputException.At(source, "there is no such spec file or run folder");
        }

        return at is null
            ? FromSpec(SpecDraft.Load(source, settings), notice)
            : throw at.Error("only a run has generations, and this is a spec");
    }

    public string NameOf(ulong genome) => Spec.NameOf(genome);

    private static ChosenCommunity FromSpec(SpecDraft draft, Action<string> notice)
    {
        RunSpec spec = SpecChecker.Check(draft);
        if (spec.NamedSpecies.Length == 0)
        {
            throw BadInputException.At(
                draft.Source,
                "this names no species; give a spec with [[species]] blocks, or the folder of a run"
            );
        }

        RefuseIfLarge(spec.StartingSpecies, draft.Source);
        if (spec.Matrix is null && (draft[SpecKeys.LandscapeSeed.Name] ?? draft[SpecKeys.Seed.Name]) is null)
        {
            notice(Invariant($"The spec has no seed, so its landscape is a random one: landscape_seed = {spec.LandscapeSeed}."));
        }

        return new ChosenCommunity(spec, spec.StartingSpecies, null);
    }

    private static ChosenCommunity FromRun(StoredRun run, Setting? at, Action<string> notice)
    {
        RunSpec spec = run.ReadSpec();
        CoredSnapshot snapshot = CoredSnapshot.At(run, spec, at, notice);
        RefuseIfLarge(snapshot.Lasting, run.Folder);
        IReadOnlyList<Species> core = snapshot.Core!;

        // The species of a matrix keep the user's order.
        return new ChosenCommunity(
            spec,
            spec.Matrix is null ? core : [.. core.OrderBy(one => one.Genome)],
            new CoreOrigin(snapshot.Generation, snapshot.Species.Length, [.. snapshot.Lasting.Except(core)])
        );
    }

    private static void RefuseIfLarge(IReadOnlyList<Species> species, string source)
    {
        if (species.Count > MeanField.MostSpecies)
        {
            throw BadInputException.At(
                source,
                Invariant($"the community has {species.Count} species, and the limit of the theory is {MeanField.MostSpecies}")
            );
        }
    }
}
