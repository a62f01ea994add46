using System.Text;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>The content of ensemble.json: the spec of an ensemble, as TOML with its master seed.</summary>
internal sealed record PlanFile(string Spec) : SealedContent
{
    public const string Name = SpecDraft.EnsembleFile;

    private static readonly SealedJson<PlanFile> Json = new(
        EnsembleJson.Default.PlanFile,
        Format: 1,
        "Restore it from a copy; without it, the runs that have started can still be used."
    );

    /// <summary>
    /// The keys that definitions of the spec replace. An ensemble that was planned when only the mutation rate could be defined
    /// lists none, and so its other definitions stay ordinary ones.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string[]? ReplacedKeys { get; init; }

    private string[] KeptKeys => [.. new[] { EquationSet.MigrationRate, EquationSet.ImmigrationRate }.Except(ReplacedKeys ?? [])];

    /// <summary>Gives null if the folder has none.</summary>
    public static EnsemblePlan? Read(string folder)
    {
        string path = Path.Combine(folder, Name);
        return Json.Find(path) is { } file ? new EnsemblePlan(SpecReader.ReadStored(file.Spec, path, file.KeptKeys)) : null;
    }

    public static string? SpecIn(string folder) => Json.Find(Path.Combine(folder, Name))?.Spec;

    /// <summary>The copy in spec.toml is for people, and repeats the ensemble.</summary>
    public static void Write(EnsemblePlan plan, string folder)
    {
        string spec = SpecWriter.Write(plan.Draft);
        Json.Write(Path.Combine(folder, Name), new PlanFile(spec) { ReplacedKeys = plan.Draft.Equations?.Set.ReplacedKeys });
        Disk.Real.WriteWhole(Path.Combine(folder, RunFolder.SpecFile), Encoding.UTF8.GetBytes(spec));
        Disk.Real.Flush(folder);
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(PlanFile))]
internal sealed partial class EnsembleJson : JsonSerializerContext;
