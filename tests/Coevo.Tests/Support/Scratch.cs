using System.Globalization;

namespace Coevo.Tests;

/// <summary>The base of tests that need a folder of their own.</summary>
public abstract class Scratch : IDisposable
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    protected string Root { get; } = Directory.CreateTempSubdirectory("coevo-test-").FullName;

    public void Dispose()
    {
        Directory.Delete(Root, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Csv(string folder, string table)
    {
        var text = new StringWriter();
        CsvExport.Write(StoredRun.Open(folder).OpenTable(table).ReadAll(), text);
        return text.ToString();
    }

    /// <summary>The rows of a table without names; true and false become 1 and 0.</summary>
    protected static Dictionary<string, double>[] Rows(string folder, string table)
    {
        string[][] lines =
        [
            .. Csv(folder, table).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',')),
        ];
        return [.. lines.Skip(1).Select(line => lines[0].Zip(line.Select(Number)).ToDictionary())];

        static double Number(string cell) =>
            cell switch
            {
                "true" => 1,
                "false" => 0,
                _ => double.Parse(cell, CultureInfo.InvariantCulture),
            };
    }

    /// <summary>Every file but the manifest, which holds times, must have the same bytes, and no other may be left.</summary>
    protected static void AssertSameRun(string expected, string actual)
    {
        Assert.Equal(Contents(expected, except: "run.json"), Contents(actual, except: "run.json"));
        Assert.Equal(Result(StoredRun.Open(expected)), Result(StoredRun.Open(actual)));

        static object Result(StoredRun run) =>
            (run.Status, run.Generations, run.StateHash, run.MeanPopulation, run.MeanDiversity, run.MeanRichness);
    }

    /// <summary>Every run of the first ensemble is in the second, with the same bytes.</summary>
    protected static void AssertSameRuns(string expected, string actual, int count)
    {
        string[] runs = Directory.GetDirectories(expected, "*run-*");
        Assert.Equal(count, runs.Length);
        Assert.All(runs, run => AssertSameRun(run, Path.Combine(actual, Path.GetFileName(run))));
    }

    protected static string[] Contents(string folder, string? except = null) =>
        [
            .. FilesIn(folder)
                .Where(file => file != except)
                .Select(file => $"{file} {Checksum.Compute(File.ReadAllBytes(Path.Combine(folder, file)))}"),
        ];

    protected static string[] FilesIn(string folder) =>
        [
            .. Directory
                .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(folder, file))
                .Where(file => !FolderLock.Owns(Path.GetFileName(file)))
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>Runs a model with settings, as for <see cref="Specs.Of(string)"/>, and returns its folder.</summary>
    protected string Simulate(string line, string name = "run") => Runner.Start(Specs.Of(line), At(name)).Folder;

    protected string At(string name) => Path.Combine(Root, name.Replace('/', Path.DirectorySeparatorChar));

    protected string Save(string name, string text)
    {
        File.WriteAllText(At(name), text);
        return At(name);
    }

    protected string CopyOf(string folder)
    {
        string copy = At(Path.GetRandomFileName());
        foreach (string file in FilesIn(folder))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(copy, file))!);
            File.Copy(Path.Combine(folder, file), Path.Combine(copy, file));
        }

        return copy;
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "Coevo.slnx")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);
}
