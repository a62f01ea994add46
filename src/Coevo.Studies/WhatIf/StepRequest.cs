using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Start an ecosystem in memory, at generation 0, to step it, look at it and disturb it by hand.</summary>
/// <param name="Source">The name of a model, a spec file, the lines of a spec, or a run whose snapshot is the start.</param>
internal sealed record StepRequest([Path("MODEL|SPEC.toml|DIR")] string Source) : EcosystemRequest<StepResult>(Source)
{
    internal override StepResult Answer(CallOptions options)
    {
        SpecDraft draft = LoadStart(options);
        RunSpec spec = SpecChecker.Check(draft);
        TableChecker.Notify(draft, spec, options.Notice);
        return new(spec.CreateSimulation());
    }
}

internal sealed record StepResult(Simulation Simulation) : Result;
