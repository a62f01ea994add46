namespace Coevo.Runs;

// The options that requests share although they have no base in common. The interface is their one declaration.

internal interface IJobsOption
{
    /// <summary>Use this many cores, or tasks of Slurm at once, which changes no result. All are used by default.</summary>
    [Count("J", 1, EnsemblePlan.MostRuns)]
    SettingValue? Jobs { get; init; }
}

internal interface IReportOption
{
    /// <summary>Write no page and no figures.</summary>
    [Option]
    bool NoReport { get; init; }
}

/// <summary>The command writes the page of its result. A program has Report.Write for that.</summary>
internal interface IPageOptions : IReportOption
{
    /// <summary>
    /// Write the page into this folder. The default is the folder of the runs, or else COMMAND-report. Without this option,
    /// only a command that prints text writes a page.
    /// </summary>
    [Path("DIR2", NotWith = nameof(NoReport))]
    string? Out { get; init; }

    /// <summary>A user who asks for another file needs no page by default.</summary>
    string? Write => null;
}

internal interface ISlurmOptions : IJobsOption, IReportOption
{
    /// <summary>Submit the runs to Slurm as a job array, and return at once.</summary>
    [Option]
    SlurmSettings? Slurm { get; init; }
}

internal interface ISimulationOptions : ISlurmOptions
{
    /// <summary>With <see cref="ISlurmOptions.Slurm"/>, print the job script and store nothing.</summary>
    [Option(Needs = nameof(Slurm))]
    bool DryRun { get; init; }
}

internal interface IOverwriteOption
{
    /// <summary>Replace the runs that the folder holds, and their reports. Your own files in it stay.</summary>
    [Option(Needs = "Out", NotWith = nameof(ISimulationOptions.DryRun))]
    bool Overwrite { get; init; }
}

internal interface ISnapshotOptions
{
    /// <summary>Take the last snapshot of a run up to this generation, instead of the last of all.</summary>
    [Count("GENERATION", 0, long.MaxValue)]
    SettingValue? At { get; init; }

    /// <summary>Take one patch, by its name. On a grid, give its number or its column and row, which all count from 0.</summary>
    [Patch]
    SettingValue? Patch { get; init; }
}

internal interface ISampleOption
{
    /// <summary>Add to the results of a batch the summaries of a sample of this many individuals from each run.</summary>
    [Count("N", 1, Limits.Population)]
    SettingValue? Sample { get; init; }
}

internal interface ISheetOption
{
    /// <summary>Read this sheet of a workbook, by its name or number. It is needed if several hold tables.</summary>
    [Option("NAME")]
    string? Sheet { get; init; }
}

internal interface IDecimalOption
{
    /// <summary>Give the decimal mark. It is needed only if the file leaves it open.</summary>
    [Choice(".", ",", "point", "comma", Name = "decimal")]
    string? DecimalMark { get; init; }

    static char? MarkOf(IDecimalOption request) =>
        request.DecimalMark is null ? null : (request.DecimalMark is "." or "point" ? '.' : ',');
}

internal interface IWhereOption
{
    /// <summary>Take only the runs of a sweep that have this value of a key.</summary>
    [Pairs]
    SettingList Where { get; init; }
}
