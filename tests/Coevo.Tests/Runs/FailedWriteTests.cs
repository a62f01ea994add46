using System.Text.RegularExpressions;

namespace Coevo.Tests.Runs;

/// <summary>Real system calls that fail, as they do on a network disk whose quota is full.</summary>
[Trait("Tier", "Slow")]
public class FailedWriteTests : Scratch
{
    private const string Line = "mutualistic seed=1 warmup=0 generations=600";

    [Theory]
    [InlineData("fsync", false)]
    [InlineData("fsync", true)]
    [InlineData("pwrite64", true)]
    [InlineData("/^rename", true)]
    public void Whichever_call_fails_the_status_is_1_and_the_run_then_reaches_the_unbroken_bytes(string call, bool resumes)
    {
        Assert.SkipWhen(Command.Find("strace") is null, "strace is not installed");
        string unbroken = Simulate(Line, "unbroken");
        string begun = Simulate(Line.Replace("600", "300"), "begun");
        string[] Resume(string folder) => ["resume", folder, "--generations", "600", "--no-report"];
        int failures = 0;
        while (true)
        {
            string folder = resumes ? CopyOf(begun) : At($"run-{failures}");
            Outcome outcome = WithFault(call, failures + 1, resumes ? Resume(folder) : Specs.RunArguments(Line, folder));
            if (outcome is null)
            {
                break;
            }

            failures++;
            Assert.Contains("quota", outcome.Expect(1).Error);

            // If the very first commit fails, nothing has been stored, and the same command starts again.
            Command
                .Coevo(File.Exists(Path.Combine(folder, "run.json")) ? Resume(folder) : Specs.RunArguments(Line, folder))
                .Expect(0);
            AssertSameRun(unbroken, folder);
        }

        Assert.InRange(failures, 8, 100);
    }

    /// <summary>Gives null if no thread made that many calls, as strace counts those of each thread.</summary>
    private Outcome WithFault(string call, int number, string[] arguments)
    {
        string[] strace =
        [
            "strace",
            "-f",
            "-o",
            At("trace"),
            "-e",
            $"trace={call}",
            "-e",
            $"inject={call}:error=EDQUOT:when={number}",
        ];
        Outcome outcome = Command.Run([.. strace, "--seccomp-bpf", Command.Executable, .. arguments]);
        return Regex.IsMatch(File.ReadAllText(At("trace")), "INJECTED") ? outcome : null;
    }
}
