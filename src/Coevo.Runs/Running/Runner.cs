using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Simulates into a run folder. Whatever stops it, the folder holds a whole checkpoint.</summary>
internal static class Runner
{
    /// <summary>Starts a run in a new or empty folder, and returns when it has ended or was stopped.</summary>
    public static StoredRun Start(RunSpec spec, string folder, CallOptions? options = null)
    {
        spec.Definition.RefuseIfMissing(folder);
        options ??= CallOptions.None;
        var place = new RunFolder(folder);
        using (var writer = FolderWriter.Create(place, options))
        {
            new ActiveRun(spec, writer, options, null).Simulate();
        }

        return new StoredRun(place);
    }

    /// <summary>Goes on from the last checkpoint, with the same bits as if the run had never stopped.</summary>
    /// <remarks>It goes on to so many recorded generations in all, or else to those of its spec.</remarks>
    public static StoredRun Resume(string folder, long? generations = null, CallOptions? options = null)
    {
        options ??= CallOptions.None;
        var place = new RunFolder(folder);
        using (var writer = FolderWriter.Open(place, options))
        {
            var stored = new StoredRun(place);
            Manifest manifest = stored.Manifest;
            RunSpec spec = stored.Spec;
            spec.Definition.RefuseIfMissing(folder);
            long recorded = stored.Generations,
                wanted = generations ?? spec.Generations;
            if (wanted < recorded)
            {
                throw TooShort(stored, wanted);
            }

            if (
                manifest.Status is RunStatus.Extinct or RunStatus.Failed
                || (manifest.Status == RunStatus.Complete && wanted == recorded)
            )
            {
                options.Notice(
                    manifest.Status == RunStatus.Complete
                        ? $"{folder} is complete. To extend it, resume it with a larger number of generations."
                        : $"{folder} has ended and cannot go on."
                );
            }
            else
            {
                spec = spec.WithGenerations(wanted);
                spec.RefuseIfDriversEnd(folder);
                Array.ForEach(spec.WhatIf.Events, one => EventChecker.RefuseIfOutside(one.Until, spec, folder));
                NoteOtherCode(manifest.Provenance[^1], spec, folder, options);
                new ActiveRun(spec, writer, options, (manifest, place)).Simulate();
            }
        }

        return new StoredRun(place);
    }

    public static BadInputException TooShort(StoredRun run, long wanted) =>
        new BadInputException(
            run.Folder,
            Invariant($"{run.Generations:N0} generations are already recorded, so the run cannot end at {wanted:N0}")
        );

    private static void NoteOtherCode(Provenance last, RunSpec spec, string folder, CallOptions options)
    {
        if (last.ModelBuild != spec.Definition.Build)
        {
            options.Notice(
                $"{folder} was simulated by another build of {spec.Model}. "
                    + "If its rules have changed, the run follows the new ones from here on."
            );
        }

        int engine = last.Engine;
        if (engine != Simulation.EngineVersion)
        {
            options.Notice(
                Invariant($"{folder} was simulated by engine {engine} and goes on with engine {Simulation.EngineVersion}. ")
                    + "The changelog says what differs, and its seed alone may not repeat the trajectory."
            );
        }
    }
}
