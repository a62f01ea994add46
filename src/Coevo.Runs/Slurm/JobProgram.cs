using System.Runtime.InteropServices;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>How a job starts the program that is running now.</summary>
/// <param name="Words">The command, before its arguments.</param>
/// <param name="DotnetRoot">Where the runtime is installed; null if the program brings its own.</param>
internal sealed record JobProgram(string[] Words, string? DotnetRoot)
{
    /// <summary>
    /// The executable that was called. Of a .NET tool that is the one file which an update leaves in its place, so a job that
    /// waits in the queue survives the update.
    /// </summary>
    public static JobProgram Find()
    {
        // An installed runtime lies in shared/Microsoft.NETCore.App/VERSION, below the dotnet that runs it.
        string dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet"));
        bool isInstalled = File.Exists(dotnet) && RuntimeEnvironment.GetRuntimeDirectory() != AppContext.BaseDirectory;
        string beside = Path.Combine(AppContext.BaseDirectory, Wording.Program);
        string? called = LinkOfTool() ?? Environment.ProcessPath;
        string[] words =
            Path.GetFileName(called) == Wording.Program ? [called!]
            : isInstalled && File.Exists($"{beside}.dll") ? [dotnet, $"{beside}.dll"]
            : File.Exists(beside) ? [beside]
            : throw new BadInputException($"jobs run {beside}, which is not there");
        return new JobProgram(words, isInstalled ? Path.GetDirectoryName(dotnet) : null);
    }

    /// <summary>A tool for one platform is called through a link that lies beside the store of its versions.</summary>
    private static string? LinkOfTool()
    {
        string called = Environment.ProcessPath ?? "";
        int store = called.LastIndexOf("/.store/", StringComparison.Ordinal);
        string link = Path.Combine(called[..(store + 1)], Wording.Program);
        return store >= 0 && File.Exists(link) ? link : null;
    }

    /// <summary>Shell script. A job need not inherit the environment, so it is told where the runtime is.</summary>
    public string Exec(string[] arguments) =>
        (DotnetRoot is null ? "" : $"export DOTNET_ROOT={Wording.ShellWord(DotnetRoot)}\n")
        + $"exec {string.Join(' ', Words.Concat(arguments).Select(Wording.ShellWord))}";
}
