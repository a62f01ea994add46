using System.Text;
using System.Text.Json.Serialization;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>The content of a file in the folder measured.</summary>
/// <param name="Basis">A checksum of all from which the findings follow.</param>
/// <param name="Findings">Those of one paper.</param>
/// <param name="IsDrawn">Whether the paper's page has been written from them.</param>
internal sealed record MeasuredPaper(string Basis, Finding[] Findings, bool IsDrawn) : SealedContent;

/// <summary>
/// Keeps the findings of each paper in the folder of a reproduction, so that a stop costs only the paper at hand. A file that is
/// damaged or out of date is measured again.
/// </summary>
internal sealed class KeptFindings(Evidence evidence)
{
    private static readonly SealedJson<MeasuredPaper> Json = new(MeasuredJson.Default.MeasuredPaper, Format: 1);

    public bool Has(Paper paper) => Read(paper) is not null;

    public bool IsDrawn(Paper paper) => Read(paper)?.IsDrawn == true;

    public Finding[] ReadOrMeasure(Paper paper) =>
        Read(paper)?.Findings ?? Write(paper, [.. evidence.FindingsOf(paper)], isDrawn: false);

    public void NoteDrawn(Paper paper) => Write(paper, ReadOrMeasure(paper), isDrawn: true);

    private string PathOf(Paper paper) => Path.Combine(evidence.Folder.Path, "measured", $"{paper.Name}.json");

    private MeasuredPaper? Read(Paper paper)
    {
        string path = PathOf(paper);
        MeasuredPaper? kept = File.Exists(path) ? Json.Decode(File.ReadAllBytes(path), path) : null;
        return kept?.Basis == BasisOf(paper) ? kept : null;
    }

    private Finding[] Write(Paper paper, Finding[] findings, bool isDrawn)
    {
        Json.Write(PathOf(paper), new MeasuredPaper(BasisOf(paper), findings, isDrawn));
        return findings;
    }

    /// <summary>The manifest of a run has the checksums of its spec and of all its tables.</summary>
    private string BasisOf(Paper paper)
    {
        ReproductionFolder folder = evidence.Folder;
        string?[] parts =
        [
            Provenance.ThisProduct,
            folder.Scale,
            paper.Name == Paper.Sevim ? evidence.Webs.Digest : null,
            .. folder.Changed.Select(experiment => experiment.Name),
            .. paper
                .Experiments.SelectMany(experiment => folder.Sets[experiment].States())
                .Select(run => run.Run?.Manifest.Xxh64),
        ];
        return Checksum.Compute(Encoding.UTF8.GetBytes(string.Join('\n', parts)));
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(MeasuredPaper))]
internal sealed partial class MeasuredJson : JsonSerializerContext;
