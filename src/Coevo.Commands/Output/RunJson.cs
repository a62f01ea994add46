using System.Text.Json.Nodes;

namespace Coevo.Commands;

/// <summary>A run in the JSON of run, resume and status. Users' scripts rely on every name here.</summary>
internal static class RunJson
{
    public static JsonObject Of(RunState state)
    {
        (StoredRun? run, RunSpec? spec) = (state.Run, state.SpecToCome());
        return new JsonObject
        {
            ["folder"] = state.Slot.Folder,
            ["model"] = run?.Model ?? spec?.Model,
            ["seed"] = run?.Seed ?? spec?.Seed,
            ["landscape_seed"] = run?.LandscapeSeed ?? spec?.LandscapeSeed,
            ["parameters"] = run?.Manifest.Parameters.DeepClone() ?? (spec is null ? null : SpecWriter.Parameters(spec.Values)),
            ["parent"] = (run?.Manifest.Parent ?? spec?.WhatIf.Parent)?.ToJson(),
            ["replicate"] = state.Slot.Replicate,
            ["status"] = Show.Status(state.Status),
            ["failure"] = run?.Failure ?? state.Damage,
            ["generations"] = run?.Generations ?? 0,
            ["last_generation"] = run?.Manifest.Generation ?? 0,
            ["mean_population"] = run?.MeanPopulation,
            ["mean_diversity"] = run?.MeanDiversity,
            ["mean_richness"] = run?.MeanRichness,
            ["generations_per_second"] = run?.GenerationsPerSecond,
            ["kernel"] = run?.Manifest.Provenance[^1].Kernel,
            ["state_hash"] = run?.StateHash,
            ["slurm_job"] = state.Task?.Id,
            ["slurm_state"] = state.Task?.State,
        };
    }
}
