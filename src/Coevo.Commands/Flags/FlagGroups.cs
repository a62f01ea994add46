using System.CommandLine;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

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
            "Record this many generations after the warm-up. You can write 1048576, 2^20, 1e6 or 1_000_000.",
            (request, text) => request with { Generations = text }
        );
        flags.Value("--warmup", "N", "Simulate this many generations before the recording starts.", (request, text) =>
            request with { Warmup = text }
        );
        flags.Value(
            "--seed",
            "S",
            "Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.",
            (request, text) => request with { Seed = text }
        );
        Option landscapeSeed = flags.Value(
            "--landscape-seed",
            "S",
            "Choose one pool of species for all runs. By default it follows from each run's seed.",
            (request, text) => request with { LandscapeSeed = text }
        );
        landscapeSeed.Hidden = isFork;
        flags.Set((request, texts) => request with { Set = texts });
        flags.Event((request, texts) => request with { Event = texts });
        flags.Encoding((request, text) => request with { Encoding = text });
        flags.Switch(
            "--controls",
            "Run each replicate with the events and without, to measure the response. The default is 16 pairs.",
            (request, on) => request with { Controls = on }
        );
        return flags;
    }

    /// <summary>Those with which analyze, report and export depart from the choices of the papers.</summary>
    public static RequestFlags<AnalysisRequest> AddAnalysisFlags(this Command command)
    {
        var flags = new RequestFlags<AnalysisRequest>(command);
        flags.Where((request, texts) => request with { Where = texts });
        flags.Value(
            "--cutoff",
            "Y",
            "Call a sample quiet if |dS/dt| is below this. Each model has its own default.",
            (request, text) => request with { Cutoff = text }
        );
        flags.Value(
            "--lifetime-range",
            "FROM..TO",
            "Fit the lifetimes in this range of generations. Either end may be left open.",
            (request, text) => request with { LifetimeRange = text }
        );
        flags.Value("--quiet-range", "FROM..TO", "Fit the quiet periods in this range of generations.", (request, text) =>
            request with { QuietRange = text }
        );
        flags.Value(
            "--spectrum-range",
            "FROM..TO",
            "Fit the spectra in this range of frequencies, which are per generation.",
            (request, text) => request with { SpectrumRange = text }
        );
        flags.Value(
            "--window",
            "N",
            "Take means in windows of this many generations. The default is the largest power of two that gives 64 windows.",
            (request, text) => request with { Window = text }
        );
        flags.Value(
            "--long-quiet",
            "N",
            "List the quiet periods of at least this many generations. The default is 20000, or 1000 if generations overlap.",
            (request, text) => request with { LongQuiet = text }
        );
        flags.Value(
            "--abundant",
            "N",
            "Species above this population count for recurrence. The default is 1000, or 100 if generations overlap.",
            (request, text) => request with { Abundant = text }
        );
        flags.Value(
            "--diverse-above",
            "D",
            "Let the phase of high diversity begin here. The default is 30 in adaptive-foraging, and other models have none.",
            (request, text) => request with { DiverseAbove = text }
        );
        flags.Value(
            "--phase",
            "NAME",
            "Measure only each run's longest spell of no-consumers, with-consumers, low-diversity or high-diversity.",
            (request, text) => request with { Phase = text }
        );
        flags.Lasting((request, text) => request with { Lasting = text });
        flags.Value(
            "--ageing-range",
            "FROM..TO",
            "Fit the ageing in this range of generations. The default starts at 128, or later for the rate of quakes.",
            (request, text) => request with { AgeingRange = text }
        );
        return flags;
    }

    /// <summary>Those by which community and escape pick a snapshot of a run.</summary>
    public static RequestFlags<OneCommunityRequest> AddSnapshotFlags(this Command command)
    {
        var flags = new RequestFlags<OneCommunityRequest>(command);
        flags.At((request, text) => request with { At = text });
        flags.Patch((request, text) => request with { Patch = text });
        flags.Encoding((request, text) => request with { Encoding = text });
        return flags;
    }

    /// <summary>Those by which fit and spectrum find the numbers in a file.</summary>
    public static RequestFlags<DataRequest> AddColumnFlags(this Command command)
    {
        var flags = new RequestFlags<DataRequest>(command);
        flags.Value(
            "--column",
            "NAME",
            "Read this column, by its name or its number from 1. It is needed if several hold numbers.",
            (request, text) => request with { Column = text }
        );
        flags.Sheet((request, text) => request with { Sheet = text });
        flags.Encoding((request, text) => request with { Encoding = text });
        flags.Value("--decimal", ".|,", "Give the decimal mark. It is needed only if the file leaves it open.", (request, text) =>
            request with { DecimalMark = text }
        );
        flags.List(
            "--missing",
            "VALUE",
            "Take this for a missing value, such as -99.99, or say none if the file has no such code. You can repeat this option.",
            (request, texts) => request with { Missing = texts }
        );
        return flags;
    }

    public static Argument<string> AddCommunitySource(this Command command) =>
        command.AddArgument("SPEC.toml|DIR", "A spec that lists species, or the folder of a run or of several.");

    public static Argument<string> AddDataFile(this Command command) =>
        command.AddArgument("FILE", "A text file with columns, such as CSV, or an Excel workbook.");

    public static Option<string> AddFigureFolder(this Command command) =>
        command.AddFlag<string>("--out", "DIR", "Also write a figure as SVG, and its data as CSV, into DIR/figures.");
}
