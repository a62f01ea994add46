using System.Text;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>The content of batch.json, which is the plan of a batch.</summary>
/// <param name="Spec">What all runs share, as TOML with the master seed.</param>
/// <param name="Draws">The prior of each key that is drawn, as KEY=PRIOR.</param>
/// <param name="Design">The design as a Parquet file, if there is one.</param>
internal sealed record BatchFile(string Spec, string[] Draws, BatchSize[] Sizes, long? Sample, byte[]? Design) : SealedContent
{
    private static readonly SealedJson<BatchFile> Json = new(
        BatchJson.Default.BatchFile,
        Format: 1,
        "Restore it from a copy; without it, any reader of Parquet can still read the tables."
    );

    /// <summary>The engine with which the batch was begun.</summary>
    public int Engine { get; init; } = Simulation.EngineVersion;

    /// <summary>Gives null if the folder has none.</summary>
    public static BatchFile? Find(string folder) => Json.Find(Path.Combine(folder, SpecDraft.BatchFile));

    public static BatchFile Of(BatchPlan plan) =>
        new(
            SpecWriter.Write(plan.Common),
            plan.Draws,
            plan.Sizes,
            plan.Sample,
            plan.Design is null ? null : ParquetPart.Encode(plan.Design)
        );

    /// <summary>Its messages name the copy of the spec and no folder, as those of failed runs become rows.</summary>
    public BatchPlan ToPlan()
    {
        Table? design = Design is null ? null : ParquetPart.Decode(Design);
        IEnumerable<Setting> draws = Draws.Select(draw => Setting.Parse(draw, SpecDraft.BatchFile));
        return new(SpecReader.ReadStored(Spec, RunFolder.SpecFile), design, draws, Sizes) { Sample = Sample };
    }

    /// <summary>The copy in spec.toml is for people, and repeats any run with the seed and the keys of its row.</summary>
    public void Write(string folder)
    {
        Json.Write(Path.Combine(folder, SpecDraft.BatchFile), this);
        Disk.Real.WriteWhole(Path.Combine(folder, RunFolder.SpecFile), Encoding.UTF8.GetBytes(Spec));
        Disk.Real.Flush(folder);
    }
}

/// <summary>A run of a batch that was under way at a checkpoint.</summary>
internal sealed record OpenRun(Checkpoint Checkpoint) : SealedContent
{
    public static SealedJson<OpenRun> Json { get; } =
        new(BatchJson.Default.OpenRun, Format: 1, "Remove it, and its run begins again.");
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    WriteIndented = true,
    IndentSize = 0,
    NewLine = "\n",
    Converters = [typeof(GenomeAsText)]
)]
[JsonSerializable(typeof(BatchFile))]
[JsonSerializable(typeof(OpenRun))]
internal sealed partial class BatchJson : JsonSerializerContext;
