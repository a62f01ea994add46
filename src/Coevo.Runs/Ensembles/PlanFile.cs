using System.Text;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>The content of ensemble.json: the spec of an ensemble, as TOML with its master seed.</summary>
internal sealed record PlanFile(int FormatVersion, string Spec, string Xxh64)
{
    public const string Name = SpecDraft.EnsembleFile;
    public const int CurrentFormat = 1;

    /// <summary>Gives null if the folder has none.</summary>
    public static EnsemblePlan? Read(string folder)
    {
        string path = Path.Combine(folder, Name);
        if (!File.Exists(path))
        {
            return null;
        }

        PlanFile file = SealedJson.Read(
            path,
            EnsembleJson.Default.PlanFile,
            CurrentFormat,
            "Restore it from a copy; without it, the runs that have started can still be used."
        );
        return new EnsemblePlan(SpecReader.ReadStored(file.Spec, path));
    }

    /// <summary>The copy in spec.toml is for people, and repeats the ensemble.</summary>
    public static void Write(EnsemblePlan plan, string folder)
    {
        string spec = SpecWriter.Write(plan.Draft);
        Disk.Real.WriteWhole(
            Path.Combine(folder, Name),
            SealedJson.Encode(new PlanFile(CurrentFormat, spec, SealedJson.Blank), EnsembleJson.Default.PlanFile)
        );
        Disk.Real.WriteWhole(Path.Combine(folder, RunFolder.SpecFile), Encoding.UTF8.GetBytes(spec));
        Disk.Real.Flush(folder);
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(PlanFile))]
internal sealed partial class EnsembleJson : JsonSerializerContext;
