namespace Coevo.Runs;

/// <summary>Start an ecosystem in memory, at generation 0, to step it, look at it and disturb it by hand.</summary>
/// <param name="Source">The name of a model, a spec file, or the lines of a spec.</param>
internal sealed record StepRequest([Path("MODEL|SPEC.toml")] string Source) : StartRequest<StepResult>(Source)
{
    internal override StepResult Answer(CallOptions options)
    {
        SpecDraft draft = WithEvents(LoadDraft());
        RunSpec spec = SpecChecker.Check(draft);
        TableChecker.Notify(draft, spec, options.Notice);
        return new(spec.CreateSimulation());
    }
}

internal sealed record StepResult(Simulation Simulation) : Result;
