using System.Text.Json.Nodes;
using static Coevo.Commands.JsonOutput;

namespace Coevo.Commands;

/// <summary>What spectrum prints.</summary>
internal static class SpectrumOutput
{
    public static void Write(Terminal terminal, SpectrumStudy study, bool json)
    {
        (SpectralOctave[] octaves, OctaveSlope? slope) = study.Law;
        if (study.Bridged > 0)
        {
            terminal.Notice(
                $"Straight lines bridge {Readable.Count(study.Bridged, "gap")}; that lowers the power at high frequencies."
            );
        }

        if (json)
        {
            ColumnOutput.WriteJson(
                terminal,
                study.Column,
                study.Count - study.Bridged,
                new JsonObject
                {
                    ["exponent"] = slope?.Exponent.Value,
                    ["exponent_error"] = slope?.Exponent.Error,
                    ["from"] = slope?.Range.From,
                    ["to"] = slope?.Range.To,
                    ["scatter"] = slope?.Scatter,
                    ["frequencies"] = ListOf(octaves, octave => octave.Centre),
                    ["power"] = ListOf(octaves, octave => octave.Mean),
                    ["power_error"] = ListOf(octaves, octave => octave.Error),
                    ["n"] = study.Count,
                    ["interval"] = study.Interval,
                    ["bridged"] = study.Bridged,
                }
            );
            return;
        }

        TextWriter output = terminal.Output;
        output.WriteLine(ColumnOutput.Read(study.Column, study.Count - study.Bridged) + "\n");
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
