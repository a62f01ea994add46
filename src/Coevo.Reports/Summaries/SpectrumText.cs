using Coevo.Analysis;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>A spectrum in octaves, and its exponent.</summary>
internal static class SpectrumText
{
    public static void Write(TextWriter output, SpectrumResult study)
    {
        (SpectralOctave[] octaves, OctaveSlope? slope) = study.Law;
        output.WriteLine(ColumnText.Describe(study.Reading, study.N - study.Bridged) + "\n");
        Show.Table(
            output,
            0,
            [
                ["frequency", "power"],
                .. octaves.Select(octave =>
                    (string[])[Readable.Number(octave.Centre, 3), Readable.WithError(new Estimate(octave.Mean, octave.Error))]
                ),
            ]
        );
        output.WriteLine();
        Show.Paragraph(
            output,
            slope is null
                ? $"There is {Readable.TooLittle} for an exponent: "
                    + "it needs four octaves with power in the range, and so about 80 values."
                : $"The power falls as f^-alpha with alpha = {Readable.WithError(slope.Exponent)}, "
                    + $"for f from {Readable.Range(slope.Range)}. "
                    + $"Beyond their noise, the octaves miss that line by a factor of {Math.Exp(slope.Scatter):F2}."
        );
    }
}
