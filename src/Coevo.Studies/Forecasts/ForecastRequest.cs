using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Scores five indicators by how well they announce quakes, as <c>coevo forecast</c> does.</summary>
public sealed record ForecastRequest(string Folder) : Request
{
    private const int LeadsPerWindow = 4;

    /// <summary>More controls of one age would hardly lower the errors, which come from the number of quakes.</summary>
    private const int ControlsPerOctave = 1024;

    private const int LeastControlsOfRun = 4;

    /// <summary>A run folder, or a folder of runs.</summary>
    public string Folder { get => UserPath.Expand(field); init; } = Folder;

    /// <summary>Only the runs of a sweep that have these values are taken. Each is KEY=VALUE.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>
    /// A window ends at least this many generations before its quake. It is 64 when absent, or 16 where generations overlap.
    /// </summary>
    public SettingValue? Lead { get; init; }

    /// <summary>The generations of a window. It is 256 when absent, or 64 where generations overlap.</summary>
    public SettingValue? Window { get; init; }

    /// <summary>The share of controls with an alarm at which the hit rate is given.</summary>
    public SettingValue FalseAlarms { get; init; } = 0.1;

    /// <summary>The generations for which a community must be seen in order to count as lasting. It is 100 when absent.</summary>
    public SettingValue? Lasting { get; init; }

    /// <inheritdoc/>
    public override ForecastResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        long? lead = Lead?.AsCount("lead", "the lead", 0, SpecKeys.MostGenerations);
        long? window = Window?.AsCount("window", "the window", 1, SpecKeys.MostGenerations);
        long lasting = Quakes.LastingOf(Lasting);
        double falseAlarms = FalseAlarms.AsReal("false_alarms", "the share of false alarms", 0, 1);
        SetForecast Score(ParameterSet set)
        {
            OpenedSet group = set.Open(options.Stop);
            long usual = Conventions.OfPapers(group.Spec).Lead;
            int controls = Math.Max(LeastControlsOfRun, ControlsPerOctave / group.Runs.Count);
            var choices = new ForecastChoices(lead ?? usual, window ?? LeadsPerWindow * usual, lasting, controls);
            IEnumerable<WatchedRun> runs = group.Runs.InOrder(run => WatchedRun.Read(run.Run, run.Spec, choices));
            return new(
                new ForecastStudy(group, choices, falseAlarms, [.. options.Follow(runs, group.Runs.Count, "runs")], Indicator.All)
            );
        }

        return new ForecastResult(Folder, [.. ParameterSet.In(Folder, Setting.ParseAll(Where, "where")).Select(Score)]);
    }
}
