using System.Text.RegularExpressions;
using Coevo.Papers;

namespace Coevo.Tests;

/// <summary>Changed copies of the specs in papers, as a user would make them.</summary>
internal static class PaperSpecs
{
    public static string Folder { get; } = Path.Combine(Scratch.Repository, "papers");

    /// <summary>Every simulated spec, with two runs of a few thousand generations.</summary>
    public static string Tiny(string folder, params string[] lines)
    {
        foreach (Experiment experiment in Paper.All.SelectMany(paper => paper.Experiments))
        {
            bool isSweep = experiment.Name.EndsWith("sweep", StringComparison.Ordinal);
            Change(
                folder,
                experiment.Name,
                ["replicates = 2", "warmup = 256", $"generations = {(isSweep ? 512 : 8192)}", .. lines]
            );
        }

        return folder;
    }

    /// <summary>Each line replaces that of its key. Returns the folder.</summary>
    public static string Change(string folder, string name, params string[] lines)
    {
        string text = File.ReadAllText(Path.Combine(Folder, $"{name}.toml"));
        foreach (string line in lines)
        {
            var old = new Regex($"^{line.Split(' ')[0]} = .*$", RegexOptions.Multiline);
            text = old.IsMatch(text) ? old.Replace(text, line) : $"{line}\n{text}";
        }

        File.WriteAllText(Path.Combine(Directory.CreateDirectory(folder).FullName, $"{name}.toml"), text);
        return folder;
    }
}
