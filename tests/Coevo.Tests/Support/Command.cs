using System.Diagnostics;
using System.Text.Json.Nodes;
using Coevo.Commands;

namespace Coevo.Tests;

internal sealed record Outcome(int Status, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>The first run that --json printed.</summary>
    public JsonNode Run => Json["runs"]![0]!;

    /// <summary>A field of each run that --json printed.</summary>
    public T[] Each<T>(string field) =>
        [.. Json["runs"]!.AsArray().Select(run => run![field] is { } value ? value.GetValue<T>() : default)];

    public Outcome Expect(int status)
    {
        Assert.True(Status == status, $"exit status {Status}\n{Output}\n{Error}");
        return this;
    }
}

/// <summary>A program in a process of its own.</summary>
internal sealed class Command : IDisposable
{
    public static readonly string Executable = Path.Combine(
        AppContext.BaseDirectory,
        OperatingSystem.IsWindows() ? "coevo.exe" : "coevo"
    );

    /// <summary>The program of the sample, with its models.</summary>
    public static readonly string Sample = Path.Combine(AppContext.BaseDirectory, $"my-models{Path.GetExtension(Executable)}");

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    public Command(string[] words, string? directory = null, params string[] environment)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows() && words[0] is "sh" or "bash" or "chmod", "This test needs a Unix shell");
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = directory,
        };
        foreach (string[] variable in environment.Select(assignment => assignment.Split('=', 2)))
        {
            start.Environment[variable[0]] = variable[1];
        }

        process = Process.Start(start)!;
        (output, error) = (Drain(process.StandardOutput), Drain(process.StandardError));

        static Task<string> Drain(StreamReader reader) =>
            Task.Factory.StartNew(reader.ReadToEnd, TaskCreationOptions.LongRunning);
    }

    /// <summary>The command line of coevo inside this process, which is quicker.</summary>
    public static Outcome Coevo(params string[] arguments)
    {
        StringWriter output = new(),
            error = new();
        return new Outcome(
            CommandLine.Run(arguments, new Terminal(output, error, IsInteractive: false)),
            output.ToString(),
            error.ToString()
        );
    }

    /// <summary>The first of these programs that is on the PATH.</summary>
    public static string? Find(params string[] programs) =>
        Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .SelectMany(_ => programs, Path.Combine)
            .FirstOrDefault(File.Exists);

    public static Outcome Run(string[] words, string? directory = null, params string[] environment)
    {
        using var command = new Command(words, directory, environment);
        return command.Wait();
    }

    public void Signal(string name) => Run(["sh", "-c", $"kill -s {name} {process.Id}"]).Expect(0);

    public void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(5))
        {
            Assert.True(!process.HasExited && clock.Elapsed < Patience, "the process ended or hung first");
        }
    }

    public Outcome Wait()
    {
        Assert.True(process.WaitForExit(Patience), "the process hung");
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Kills the process, as kill -9 does.</summary>
    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }
}
