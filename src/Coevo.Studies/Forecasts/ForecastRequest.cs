using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Score five warning signs by how well they announce quakes.</summary>
/// <param name="Folder">The folder of a run, or a folder of runs.</param>
public sealed record ForecastRequest([Path("DIR")] string Folder)
    : FolderRequest<ForecastResult>(Folder),
        ILastingOption,
        IPageOptions
{
    private const int LeadsPerWindow = 4;

    /// <summary>More controls of one age would hardly lower the errors, which come from the number of quakes.</summary>
    private const int ControlsPerOctave = 1024;

    private const int LeastControlsOfRun = 4;

    /// <summary>
    /// End each window at least this many generations before its quake. The default is 64, or 16 if generations overlap.
    /// </summary>
    [Count("N", 0)]
    public SettingValue? Lead { get; init; }

    /// <summary>Make the windows this many generations long. The default is 256, or 64 if generations overlap.</summary>
    [Count("N", 1)]
    public SettingValue? Window { get; init; }

    /// <summary>Give the hit rate at this share of false alarms.</summary>
    [Real("SHARE", 0, 1)]
    public SettingValue FalseAlarms { get; init; } = 0.1;

    /// <inheritdoc/>
    public SettingValue Lasting { get; init; } = Spell.UsualLasting;

    string? IPageOptions.Out { get; init; }

    bool IReportOption.NoReport { get; init; }

    internal override ForecastResult Answer(CallOptions options)
    {
        SetForecast Score(ParameterSet set)
        {
            OpenedSet group = set.Open(options.Stop);
            long usual = Conventions.OfPapers(group.Spec).Lead;
            int controls = Math.Max(LeastControlsOfRun, ControlsPerOctave / group.Runs.Count);
            var choices = new ForecastChoices(
                Lead?.Whole ?? usual,
                Window?.Whole ?? LeadsPerWindow * usual,
                Lasting.Whole,
                controls
            );
            IEnumerable<WatchedRun> runs = group.Runs.InOrder(run => WatchedRun.Read(run, choices));
            return new(group, choices, FalseAlarms.Real, [.. options.Follow(runs, group.Runs.Count, "runs")], Indicator.All);
        }

        return new ForecastResult(Folder, [.. FindSets().Select(Score)]);
    }
}
