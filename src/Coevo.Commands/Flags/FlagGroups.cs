namespace Coevo.Commands.Flags;

/// <summary>The flags of the settings that several requests share.</summary>
internal static class FlagGroups
{
    /// <summary>
    /// Those by which run and fork change a spec. A fork keeps its landscape, so its help leaves that seed out.
    /// </summary>
    public static RequestFlags<NewRunsRequest> AddSpecFlags(this Command command, bool isFork)
    {
        var flags = new RequestFlags<NewRunsRequest>(command);
        flags.Value(
            "--generations",
            "N",
            "Generations to record after the warm-up: 1048576, 2^20, 1e6 or 1_000_000",
            (request, text) => request with { Generations = text }
        );
        flags.Value("--warmup", "N", "Generations before the recording starts", (request, text) =>
            request with { Warmup = text }
        );
        flags.Value(
            "--seed",
            "S",
            "Chooses the trajectory, or the seeds of an ensemble; drawn and recorded when absent",
            (request, text) => request with { Seed = text }
        );
        Option landscapeSeed = flags.Value(
            "--landscape-seed",
            "S",
            "Chooses the pool of species, for all runs; follows from each run's seed when absent",
            (request, text) => request with { LandscapeSeed = text }
        );
        landscapeSeed.Hidden = isFork;
        flags.Set((request, texts) => request with { Set = texts });
        flags.Event((request, texts) => request with { Event = texts });
        flags.Switch(
            "--controls",
            "Run each replicate with the events and without, to measure the response; 16 replicates unless given",
            (request, on) => request with { Controls = on }
        );
        return flags;
    }

    /// <summary>Those with which analyze, report and export depart from the choices of the papers.</summary>
    public static RequestFlags<AnalysisRequest> AddAnalysisFlags(this Command command)
    {
        var flags = new RequestFlags<AnalysisRequest>(command);
        flags.Where((request, texts) => request with { Where = texts });
        flags.Value("--cutoff", "Y", "A sample is quiet if |dS/dt| is below this; the model's when absent", (request, text) =>
            request with { Cutoff = text }
        );
        flags.Value("--lifetime-range", "FROM..TO", "The lifetimes to fit, in generations", (request, text) =>
            request with { LifetimeRange = text }
        );
        flags.Value("--quiet-range", "FROM..TO", "The quiet periods to fit, in generations", (request, text) =>
            request with { QuietRange = text }
        );
        flags.Value("--spectrum-range", "FROM..TO", "The frequencies to fit, per generation", (request, text) =>
            request with { SpectrumRange = text }
        );
        flags.Value(
            "--window",
            "N",
            "The generations of a window of the means; about a 64th of the run when absent",
            (request, text) => request with { Window = text }
        );
        flags.Value(
            "--long-quiet",
            "N",
            "The shortest quiet period of the catalogue; when absent 20000 generations, or 1000 in tangled-nature",
            (request, text) => request with { LongQuiet = text }
        );
        flags.Value(
            "--abundant",
            "N",
            "Species above this population count for recurrence; when absent 1000, or 100 in tangled-nature",
            (request, text) => request with { Abundant = text }
        );
        flags.Value(
            "--diverse-above",
            "D",
            "The diversity at which the high phase begins; 30 in adaptive-foraging when absent",
            (request, text) => request with { DiverseAbove = text }
        );
        flags.Value(
            "--phase",
            "NAME",
            "Only each run's longest spell of no-consumers, with-consumers, low-diversity or high-diversity",
            (request, text) => request with { Phase = text }
        );
        flags.Lasting((request, text) => request with { Lasting = text });
        flags.Value("--ageing-range", "FROM..TO", "The ages to fit, in generations; from 128 on when absent", (request, text) =>
            request with { AgeingRange = text }
        );
        return flags;
    }

    /// <summary>Those by which community and escape pick a snapshot of a run.</summary>
    public static RequestFlags<OneCommunityRequest> AddSnapshotFlags(this Command command)
    {
        var flags = new RequestFlags<OneCommunityRequest>(command);
        flags.At((request, text) => request with { At = text });
        flags.Patch((request, text) => request with { Patch = text });
        return flags;
    }

    /// <summary>Those by which fit and spectrum find the numbers in a file.</summary>
    public static RequestFlags<DataRequest> AddColumnFlags(this Command command)
    {
        var flags = new RequestFlags<DataRequest>(command);
        flags.Value(
            "--column",
            "NAME",
            "The column, by its name or its number from 1; needed if several hold numbers",
            (request, text) => request with { Column = text }
        );
        flags.Sheet((request, text) => request with { Sheet = text });
        flags.Value("--decimal", ".|,", "The decimal mark; needed only if the file leaves it open", (request, text) =>
            request with { DecimalMark = text }
        );
        flags.List("--missing", "VALUE", "What stands for a missing value, such as -99.99; repeatable", (request, texts) =>
            request with { Missing = texts }
        );
        return flags;
    }

    public static Argument<string> AddCommunitySource(this Command command) =>
        command.AddArgument("SPEC.toml|DIR", "A spec that lists species, or the folder of a run");

    public static Argument<string> AddDataFile(this Command command) =>
        command.AddArgument("FILE", "CSV, TSV, semicolons, plain columns or an Excel workbook");

    public static Option<string> AddFigureFolder(this Command command) =>
        command.AddFlag<string>("--out", "DIR", "Also write a figure as SVG, and its data as CSV, into DIR/figures");
}
