using Coevo.Import;
using Coevo.Reports;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Live;

/// <summary>Stores what was watched by running its spec, beside the live simulation. It never replaces a folder.</summary>
/// <param name="directory">Where relative names start from.</param>
/// <param name="onChange">Called from another thread whenever <see cref="Status"/> is new.</param>
internal sealed class Saver(string directory, Action onChange)
{
    private Task work = Task.CompletedTask;

    public string? Status { get; private set; }

    /// <summary>A stop leaves a checkpoint, from which the run can be resumed.</summary>
    public void Start(Simulation simulation, string? name, CancellationToken stop)
    {
        if (!work.IsCompleted)
        {
            throw new BadInputException("the last saving has not finished yet");
        }

        if (simulation.Generation == 0)
        {
            throw new BadInputException("there is nothing to save before the first generation has passed");
        }

        RunSpec spec = simulation.GetSpec();
        string folder = string.IsNullOrWhiteSpace(name)
            ? WorkFolder.UnusedPath(Invariant($"{spec.Model}-live-{spec.Seed}"), directory)
            : Path.GetFullPath(UserPath.Expand(name.Trim()), directory);
        var run = WorkFolder.For(spec, folder);
        string hash = Checksum.OfCommunity(simulation.Community.ToArray());
        Status = $"Saving {Wording.Count(spec.Generations, "generation")} in {folder}.";
        work = Task.Run(() => Report(Save(run, hash, stop)), CancellationToken.None);
    }

    /// <summary>Waits for a saving that is under way, and gives its outcome; null if there was none.</summary>
    public string? Finish()
    {
        bool wasSaving = !work.IsCompleted;
        work.Wait();
        return wasSaving ? Status : null;
    }

    private void Report(string status)
    {
        Status = status;
        onChange();
    }

    private string Save(WorkFolder set, string hash, CancellationToken stop)
    {
        string folder = set.Folder;
        string generations = Wording.Count(set.Single!.Generations, "generation");
        var options = new CallOptions
        {
            Stop = stop,
            OnProgress = progress => Report($"Saving {generations} in {folder}: {100 * progress.Fraction:0}%."),
        };
        try
        {
            _ = LocalWork.Simulate(set, Environment.ProcessorCount, options);

            var run = StoredRun.Open(folder);
            if (run.Status == RunStatus.Interrupted)
            {
                return $"Saving was stopped. To finish it: {Wording.Program} resume {Wording.ShellWord(folder)}";
            }

            if (run.Manifest.StateHash != hash)
            {
                return $"The run in {folder} does not end as the one that you watched. {run.Manifest.Failure}";
            }

            string page = new ReportRequest(folder).Run(new CallOptions { Stop = stop }).Report;
            return $"Saved {generations} in {folder}. Its spec.toml repeats them, and its report is {page}";
        }
        catch (Exception error) when (error.GetBaseException() is OperationCanceledException)
        {
            return $"Saved {generations} in {folder}, without a report.";
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            return $"Saving has failed: {error.Message}";
        }
    }
}
