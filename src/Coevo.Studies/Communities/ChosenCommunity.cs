using System.Diagnostics.CodeAnalysis;
using Coevo.Analysis;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>How a snapshot was reduced to its core.</summary>
internal sealed record CoreOrigin(long Generation, int Richness, IReadOnlyList<Species> Infeasible)
{
    public int? Patch { get; init; }

    /// <summary>The commonest species that are not in the core, although they outnumber one that is, or there is none.</summary>
    public IReadOnlyList<Species> Outsiders { get; init; } = [];
}

/// <summary>The community that a user points at: the species of a spec, or the core of a run's snapshot.</summary>
internal sealed record ChosenCommunity(RunSpec Spec, IReadOnlyList<Species> Residents, CoreOrigin? Origin)
{
    private const int MostOutsiders = 12;

    /// <summary>The genomes that the spec lists with population 0.</summary>
    public IEnumerable<ulong> Candidates =>
        Spec.NamedSpecies.Where(one => one.Population == 0).Select(one => one.Genome).Except(Residents.Select(one => one.Genome));

    /// <summary>False if the seed of the spec was drawn.</summary>
    public bool HasSeed { get; private init; } = true;

    /// <summary>The values at which the environment is held, by name; null for a model without one.</summary>
    public OrderedDictionary<string, double>? Environment => Spec.Environment is [] ? null : Spec.Environment.ToNamed();

    /// <summary>Settings on a run apply after its core has been found, and cannot change its landscape.</summary>
    public static ChosenCommunity Load(
        string source,
        Setting? at,
        Setting? patch,
        IReadOnlyList<Setting> settings,
        Func<SpecDraft> loadSpec,
        Action<string> notice
    )
    {
        if (Directory.Exists(source))
        {
            return FromRun(StoredRun.OpenSingle(source), at, patch, notice).With(settings);
        }

        if (
            !Path.Exists(source)
            && !SpecDraft.IsLines(source)
            && ModelCatalog.Find(source) is null
            && Examples.Find(source) is null
        )
        {
            throw new BadInputException(source, "there is no such spec file or run folder");
        }

        return (at ?? patch) is { } idle
            ? throw idle.Error("only a run has snapshots to choose from, and this is a spec")
            : FromSpec(loadSpec(), notice);
    }

    /// <summary>The core of the present generation of a simulation.</summary>
    public static ChosenCommunity Of(Simulation simulation, Setting? patch, IReadOnlyList<Setting> settings)
    {
        var tables = new SimulationTables(simulation);
        int? place = tables.OnePatch(patch);
        RunSpec spec = tables.SpecNow(place);
        var snapshot = CoredSnapshot.Of(spec, simulation.Generation, [.. simulation.GetSpecies(place ?? 0)]);
        return FromSnapshot(spec, snapshot, place, "the simulation").With(settings);
    }

    public string NameOf(ulong genome) => Spec.NameOf(genome);

    /// <summary>Element j of row i is the effect of resident j on resident i.</summary>
    public double[][] Interactions()
    {
        double[,] effects = Spec.CreateMeanField().InteractionsAmong(Residents);
        return [.. Residents.Select((_, i) => Residents.Select((_, j) => effects[i, j]).ToArray())];
    }

    /// <summary>One value for each resident, under its name.</summary>
    [return: NotNullIfNotNull(nameof(values))]
    public OrderedDictionary<string, double>? ByName(IEnumerable<double>? values) =>
        values is null ? null : Residents.Select(one => NameOf(one.Genome)).Zip(values).ToNamed();

    private static ChosenCommunity FromSpec(SpecDraft draft, Action<string> notice)
    {
        RunSpec spec = SpecChecker.Check(draft);
        spec.Definition.RefuseIfMissing(draft.Source);
        if (spec.NamedSpecies.Length == 0 || spec.WhatIf.Patches.Length > 0)
        {
            throw new BadInputException(
                draft.Source,
                "this names no species of one community; give a spec with [[species]] blocks, or the folder of a run"
            );
        }

        RefuseIfLarge(spec.StartingSpecies, draft.Source);
        if (spec.DrawsFromLandscape && (draft[SpecKeys.LandscapeSeed.Name] ?? draft[SpecKeys.Seed.Name]) is null)
        {
            notice(Invariant($"The spec has no seed, so its landscape is a random one: landscape_seed = {spec.LandscapeSeed}."));
        }

        if (spec.Events.Length + spec.Drivers.Keys.Length > 0 || spec.IsSpatial)
        {
            notice(
                "This is of one community at its start, without events or migration."
                    + (spec.LocalKeys is [] ? "" : " It has the mean values of the patches.")
            );
        }

        return new ChosenCommunity(spec.At(0).Undisturbed(), spec.StartingSpecies, null)
        {
            HasSeed = draft[SpecKeys.Seed.Name] is not null,
        };
    }

    private static ChosenCommunity FromRun(StoredRun run, Setting? at, Setting? patch, Action<string> notice)
    {
        RunSpec spec = run.Spec;
        spec.Definition.RefuseIfMissing(run.Folder);
        run = run.OneCommunity(patch);
        CoredSnapshot snapshot = CoredSnapshot.At(run, at, notice);
        if (spec.Events.Any(one => one is Disturbance && one.At <= snapshot.Generation && snapshot.Generation < one.Until))
        {
            notice("Individuals are still being culled or introduced in this generation. What follows leaves that out.");
        }

        return FromSnapshot(new StoredEnvironment(run).SpecAt(snapshot.Generation), snapshot, run.Patch, run.Folder);
    }

    private static ChosenCommunity FromSnapshot(RunSpec spec, CoredSnapshot snapshot, int? patch, string source)
    {
        RefuseIfLarge(snapshot.Lasting, source);
        IReadOnlyList<Species> core = snapshot.Core!;

        // The species of a matrix keep the user's order.
        return new ChosenCommunity(
            spec.Undisturbed(),
            spec.Matrix is null ? core : [.. core.OrderBy(one => one.Genome)],
            new CoreOrigin(snapshot.Generation, snapshot.Species.Length, [.. snapshot.Lasting.Except(core)])
            {
                Patch = patch,
                Outsiders =
                [
                    .. snapshot
                        .Species.Except(spec.Inherited is [] ? core : snapshot.Species)
                        .Where(one => core.Count == 0 || one.Population > core.Min(member => member.Population))
                        .OrderByDescending(one => one.Population)
                        .Take(MostOutsiders),
                ],
            }
        );
    }

    private ChosenCommunity With(IReadOnlyList<Setting> settings)
    {
        string[] fixedKeys = [SpecKeys.Model, .. Spec.LandscapeKeys.Select(key => key.Name)];
        return settings.FirstOrDefault(setting => fixedKeys.Contains(setting.Key)) is { } wrong
            ? throw wrong.Error($"an evolved community keeps its {wrong.Key}, or its genomes would be other species")
            : this with { Spec = Spec.With(settings).Undisturbed() };
    }

    private static void RefuseIfLarge(IReadOnlyList<Species> species, string source)
    {
        if (species.Count > MeanField.MostSpecies)
        {
            throw new BadInputException(
                source,
                Invariant($"the community has {species.Count} species, and the limit of the theory is {MeanField.MostSpecies}")
            );
        }
    }
}
