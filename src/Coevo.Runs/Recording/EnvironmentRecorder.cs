namespace Coevo.Runs;

/// <summary>
/// The environment table: the variables of each patch at each snapshot, from which a fork or the theory starts.
/// </summary>
internal sealed class EnvironmentRecorder(RunSpec spec, TableFactory tables) : TableRecorder
{
    private readonly int variables = spec.Definition.Variables.Length;

    private readonly TableWriter table = tables.Create(
        StoredEnvironment.TableName,
        "A model with environment variables has a row for each snapshot and patch, and a further column for each variable. "
            + "Forks and the theory start from these values.",
        [
            tables.Generation,
            tables.Patch.OnlyIf(spec.Geography is not null),
            tables.PatchName,
            .. TableFactory.OwnColumns(spec.Definition.Variables),
        ]
    );

    public override void TakeSnapshot(Simulation simulation)
    {
        foreach ((int number, Community patch) in simulation.Patches.Index())
        {
            table.Add([
                simulation.Generation,
                (long)number,
                (long)number,
                .. patch.Environment!.Take(variables).Select(value => (Cell)value),
            ]);
        }
    }

    public override void Stage(Staging staging) =>
        table.Stage(staging.WithSnapshot ? () => TakeSnapshot(staging.Simulation) : null);
}
