using System.CommandLine;
using Coevo.Import;
using Coevo.Papers;

namespace Coevo.Commands;

internal sealed class ReproduceCommand : Command
{
    public ReproduceCommand(Terminal terminal)
        : base(
            "reproduce",
            "Repeat the five papers: figures, tables and a verdict on each claim. The same command goes on after a stop."
        )
    {
        var paper = new Argument<string?>("PAPER")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = $"One of {Wording.Join(ReproduceRequest.PaperNames, "and")}. The default is all five.",
        };
        Add(paper);
        var flags = new RequestFlags<ReproduceRequest>(this);
        flags.Value(
            "--scale",
            "quick|full",
            "The quick scale, which is the default, takes minutes. The full one has the papers' lengths and numbers of runs.",
            (request, text) => request with { Scale = text }
        );
        flags.Value(
            "--webs",
            "FOLDER",
            "Read your copy of the empirical food webs of Rikvold and Sevim from this folder, one file for each.",
            (request, text) => request with { Webs = text }
        );
        flags.Consumers((request, texts) => request with { Consumers = texts });
        flags.Value("--specs", "FOLDER", "Use the changed specs in this folder in place of the papers' own.", (request, text) =>
            request with { Specs = text }
        );
        flags.Encoding((request, text) => request with { Encoding = text });
        flags.Value(
            "--seed",
            "S",
            "Choose all runs and landscapes. The default is the seed of the folder, or else 1.",
            (request, text) => request with { Seed = text }
        );
        flags.Value(
            "--out",
            "DIR",
            "Work in this folder, which is new, empty or an earlier reproduction. The default is reproduction.",
            (request, text) => request with { Out = text }
        );
        flags.Jobs((request, text) => request with { Jobs = text });
        var slurm = new SlurmFlags(this);
        flags.Switch("--dry-run", "State the time and the disk that it needs, and store nothing.", (request, on) =>
            request with { DryRun = on }
        );
        flags.Add(CommonFlags.NoReport(), (request, on) => request with { NoReport = on });
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            var request = new ReproduceRequest(parsed.GetValue(paper)) { Slurm = slurm.Read(parsed) };
            return Reproduce(flags.Read(parsed, request), terminal, parsed.GetValue(json));
        });
    }

    private static int Reproduce(ReproduceRequest request, Terminal terminal, bool json)
    {
        var foreground = new Foreground(terminal, json, report: false);
        ReproductionResult result = request.Run(foreground.Options);
        if (result is UnfinishedReproduction unfinished)
        {
            terminal.Problems(
                unfinished.Problems,
                "There are no verdicts yet. The same command goes on from the last checkpoints."
            );
            return foreground.Signals.Token.IsCancellationRequested ? foreground.Signals.Status : ExitStatus.Failed;
        }

        terminal.Print(result, json);
        if (result is FinishedReproduction finished && !request.NoReport)
        {
            terminal.NoteWritten("Report", finished.WritePages(terminal.Notices));
        }

        return ExitStatus.Done;
    }
}
