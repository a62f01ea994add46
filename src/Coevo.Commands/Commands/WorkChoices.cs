namespace Coevo.Commands;

/// <summary>The options by which run, fork and resume say how many runs there are, and where they are simulated.</summary>
internal sealed class WorkChoices
{
    private readonly Option<string> replicates = Shared.Value(
        "--replicates",
        "K",
        "Runs of each parameter set, which differ in their seeds"
    );
    private readonly Option<string[]> sweeps = new("--sweep")
    {
        HelpName = "KEY=V1,V2,...",
        Description = "Give a key each of these values; repeat it for all combinations",
    };
    private readonly Option<string> jobs = Shared.Jobs();
    private readonly SlurmChoices slurm = new();
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "With --slurm: print the job script, and store nothing",
    };
    private readonly Option<bool> noReport = Shared.NoReport();
    private readonly Option<bool> json = Shared.Json();

    public Option[] Options => [replicates, sweeps, jobs, .. OfSlurm, noReport, json];

    private Option[] OfSlurm => [slurm.Switch, .. slurm.Details, dryRun];

    public Setting? Replicates(ParseResult parsed) => parsed.Setting(replicates, SpecKeys.Replicates);

    public SweepDraft[] Sweeps(ParseResult parsed) =>
        [.. (parsed.GetValue(sweeps) ?? []).Select(sweep => SweepDraft.Parse(sweep, sweeps.Name))];

    /// <summary>Here or on Slurm. Returns the exit status.</summary>
    public int Simulate(ParseResult parsed, Terminal terminal, RunSet set)
    {
        (bool report, bool asJson) = (!parsed.GetValue(noReport), parsed.GetValue(json));
        set.RefuseIfCodeIsMissing();
        if (slurm.Read(parsed, jobs) is not { } options)
        {
            parsed.RefuseIdle([dryRun], $"without {slurm.Switch.Name}");
            return Foreground.Simulate(terminal, set, parsed.Jobs(jobs), report, asJson);
        }

        var submitter = new Submitter(set, options, report, SlurmChoices.Program, terminal.Notice);
        if (parsed.GetValue(dryRun))
        {
            SlurmOutput.WriteScript(terminal, submitter.PreviewScript(), asJson);
            return ExitStatus.Done;
        }

        return SlurmOutput.WriteSubmission(terminal, set, submitter.Submit(), asJson);
    }

    /// <summary>One set after another, until a signal comes. Their runs make one list in JSON.</summary>
    public int SimulateInTurn(ParseResult parsed, Terminal terminal, RunSet[] sets)
    {
        if (parsed.GetValue(slurm.Switch))
        {
            throw BadInputException.At(
                slurm.Switch.Name,
                "this takes the forks of one run at a time; name one run of the folder"
            );
        }

        (bool asJson, int status, int begun) = (parsed.GetValue(json), ExitStatus.Done, 0);
        while (begun < sets.Length && status < ExitStatus.Signalled)
        {
            terminal.Output.Write(asJson || begun == 0 ? "" : "\n");
            status = Math.Max(
                status,
                Simulate(parsed, asJson ? terminal with { Output = TextWriter.Null } : terminal, sets[begun++])
            );
        }

        if (asJson)
        {
            JsonOutput.Write(
                terminal.Output,
                "runs",
                sets[..begun].SelectMany(set => set.States(SlurmQueue.Empty)).Select(RunJson.Of)
            );
        }

        if (begun < sets.Length)
        {
            terminal.Notice("To go on with all forks, give the same command again.");
        }

        return status;
    }

    public int ResumeEscape(ParseResult parsed, Terminal terminal, EscapeFolder folder)
    {
        parsed.RefuseIdle([replicates, sweeps, .. OfSlurm], "on an escape experiment");
        EscapeRecord stored = folder.Read();
        EscapeRecord asked = stored with { Spec = RunSpec.Parse(stored.Spec).ToToml() };
        return Foreground.Escape(
            terminal,
            [(asked, folder)],
            false,
            parsed.Jobs(jobs),
            !parsed.GetValue(noReport),
            parsed.GetValue(json)
        );
    }
}
