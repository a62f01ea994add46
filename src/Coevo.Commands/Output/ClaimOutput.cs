using System.Text.Json.Nodes;

namespace Coevo.Commands;

/// <summary>What reproduce prints.</summary>
internal static class ClaimOutput
{
    public static string Needs(ReproductionFolder folder, int cores) =>
        folder.Needs is { Runs: > 0 } needs
            ? $"The {folder.Scale} scale has {Readable.Count(needs.Runs, "run")} to simulate, "
                + $"of {needs.Generations / 1e6:N0} million generations. With their analysis, "
                + $"that takes about {Show.Duration(needs.CoreSeconds / cores)} on {Readable.Count(cores, "core")}, "
                + $"and {Readable.Number(needs.Bytes / 1e9, 2)} GB of disk."
            : "All runs have ended.";

    public static void WritePlan(TextWriter output, ReproductionFolder folder, int cores, string[]? scripts, bool json)
    {
        if (!json)
        {
            Show.Paragraph(output, Needs(folder, cores));
            Array.ForEach(scripts ?? [], script => output.Write($"\n{script}"));
            return;
        }

        JsonOutput.Write(
            output,
            new()
            {
                ["runs"] = folder.Needs.Runs,
                ["generations"] = folder.Needs.Generations,
                ["core_seconds"] = folder.Needs.CoreSeconds,
                ["bytes"] = folder.Needs.Bytes,
                ["scripts"] = JsonOutput.ListOf(scripts, script => script),
            }
        );
    }

    public static void WriteJobs(Terminal terminal, ReproductionFolder folder, string[] jobs, bool json)
    {
        terminal.Notice(
            jobs.Length == 0
                ? SlurmOutput.NothingToDo
                : $"Submitted {Readable.Count(jobs.Length - 1, "job array")}, and job {jobs[^1]}, "
                    + $"which then writes the verdicts and the pages to {folder.Path}. "
                    + $"To stop them: scancel {string.Join(' ', jobs.Reverse())}"
        );
        if (json)
        {
            JsonOutput.Write(
                terminal.Output,
                new() { ["claims"] = new JsonArray(), ["slurm_jobs"] = JsonOutput.ListOf(jobs, job => job) }
            );
        }
    }

    public static void Write(TextWriter output, PaperPages verdicts, ReproductionFolder folder, bool json)
    {
        if (json)
        {
            JsonOutput.Write(
                output,
                new()
                {
                    ["scale"] = folder.Scale,
                    ["seed"] = folder.Seed,
                    ["changed_specs"] = JsonOutput.ListOf(folder.Changed, one => ShippedSpecs.FileOf(one.Name)),
                    ["claims"] = JsonOutput.ListOf(verdicts.Claims, claim => new JsonObject(
                        ClaimSummary.Fields.Select(field => KeyValuePair.Create(field.Name, JsonOutput.Cell(field.Value(claim))))
                    )),
                }
            );
            return;
        }

        HashSet<string> shown = [];
        foreach ((Paper paper, Judgement[] claims) in verdicts.ByPaper)
        {
            output.WriteLine(paper.Citation);
            Show.Table(
                output,
                5,
                [
                    ["claim", "published", "tolerance", "ours", "verdict"],
                    .. claims
                        .Where(claim => shown.Add(claim.Claim.Id))
                        .Select(claim =>
                            (string[])
                                [
                                    claim.Claim.Id,
                                    ClaimSummary.PublishedOf(claim.Claim),
                                    claim.Claim.Tolerance.Text,
                                    ClaimSummary.MeasuredOf(claim),
                                    ClaimSummary.VerdictOf(claim),
                                ]
                        ),
                ]
            );
            output.WriteLine();
        }

        Show.Paragraph(output, verdicts.Story);
    }
}
