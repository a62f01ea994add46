using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>The ensemble of one spec in the folder papers, which is built into the program.</summary>
/// <param name="Name">The name of the spec without its ending, which is also that of the folder of its runs.</param>
/// <param name="QuickRuns">The replicates at the quick scale.</param>
/// <param name="QuickPower">Their length is 2 to this power.</param>
/// <param name="Microseconds">One core's time for a generation and its analysis, to plan with.</param>
/// <param name="Bytes">What a generation takes on disk, to plan with.</param>
internal sealed record Experiment(string Name, int QuickRuns, int QuickPower, double Microseconds, double Bytes)
{
    public static Experiment ModelA { get; } = new("model-a", 6, 24, 0.45, 1.0);

    public static Experiment LargeA { get; } = new("model-a-large", 4, 22, 0.3, 0.06);

    public static Experiment NeutralA { get; } = new("model-a-neutral", 3, 20, 1, 1.1);

    public static Experiment B13 { get; } = new("model-b-13", 3, 24, 1.2, 2.2);

    public static Experiment NeutralB { get; } = new("model-b-neutral", 3, 20, 2, 3);

    public static Experiment LongGenome { get; } = new("model-b-long-genome", 2, 20, 1.7, 0.2);

    public static Experiment LargeResource { get; } = new("model-b-large-resource", 2, 20, 2.2, 0.2);

    public static Experiment SlowMutation { get; } = new("model-b-slow-mutation", 2, 20, 0.7, 0.15);

    public static Experiment B20 { get; } = new("model-b-20", 3, 24, 2.3, 2.5);

    public static Experiment Response { get; } = new("functional-response", 5, 21, 0.7, 1.2);

    public static Experiment Foraging { get; } = new("adaptive-foraging", 5, 21, 3, 1);

    public static Experiment DiverseForaging { get; } = new("adaptive-foraging-diverse", 2, 20, 12, 5);

    public static Experiment ResponseSweep { get; } = new("functional-response-sweep", 2, 16, 2, 1.6);

    public static Experiment ForagingSweep { get; } = new("adaptive-foraging-sweep", 2, 14, 12, 2.6);
}

internal static class ShippedSpecs
{
    public const string Folder = "papers";

    public static IEnumerable<string> Files => typeof(ShippedSpecs).Assembly.GetManifestResourceNames();

    public static string FileOf(string name) => $"{name}.toml";

    public static string TextOf(string file)
    {
        using var reader = new StreamReader(typeof(ShippedSpecs).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    public static SpecDraft DraftOf(string name) => SpecReader.Read(TextOf(FileOf(name)), FileOf(name));

    /// <summary>Reads a spec that is solved or sampled rather than simulated.</summary>
    public static RunSpec Read(string name, params IEnumerable<(string Key, object? Value)> settings) =>
        SpecChecker.Check(DraftOf(name).With(SettingGroup.Of(settings).Settings));
}
