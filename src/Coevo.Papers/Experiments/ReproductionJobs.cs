using System.Text;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>Gives each ensemble of a reproduction to Slurm as a job array, and then the measuring as one job.</summary>
/// <param name="options">The options for all the jobs.</param>
/// <param name="arguments">The arguments of the command that measures and writes the pages.</param>
/// <param name="notice">Takes remarks for the user.</param>
internal sealed class ReproductionJobs(ReproductionFolder folder, SlurmOptions options, string[] arguments, Action<string> notice)
{
    /// <summary>The path of the last job's script and log, without an ending.</summary>
    private string Stem { get; } = Path.GetFullPath(Path.Combine(folder.Path, Submission.FolderName, "pages"));

    /// <summary>The scripts of the arrays. It stores nothing.</summary>
    public string[] PreviewScripts()
    {
        HashSet<string> remarks = [];
        string[] scripts = [.. Submitters(remark => remarks.Add(remark)).Select(one => one.PreviewScript()).OfType<string>()];
        remarks.ToList().ForEach(notice);
        return scripts;
    }

    /// <summary>The numbers of the new jobs; none if every run has ended or is in the queue.</summary>
    public string[] Submit()
    {
        SlurmCommand.RefuseIfMissing();
        using FolderLock held = folder.Take(notice, default);
        string[] arrays = [.. Submitters(notice).Select(one => one.Submit()?.JobId).OfType<string>()];
        if (arrays.Length == 0)
        {
            return [];
        }

        IEnumerable<string> earlier = folder
            .Sets.Values.SelectMany(set => set.States(SlurmQueue.Ask(set.Folder).Tasks))
            .Where(state => state.Task is { IsActive: true })
            .Select(state => state.Task!.Job);
        var last = JobScript.After(arrays.Union(earlier), options, Stem, arguments);
        Disk.Real.WriteWhole($"{Stem}.sh", Encoding.UTF8.GetBytes(last.Text));
        return [.. arrays, SlurmClient.Submit(last, $"{Stem}.sh", notice)];
    }

    private IEnumerable<Submitter> Submitters(Action<string> remark) =>
        folder.Sets.Values.Select(set => new Submitter(set, options, report: false, remark));
}
