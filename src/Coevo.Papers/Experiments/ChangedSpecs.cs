using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Papers;

/// <summary>A user's copies of the papers' specs, which stand in for those of the same name.</summary>
internal static class ChangedSpecs
{
    /// <summary>The measurements rely on these.</summary>
    private static readonly SpecKey[] Kept = [SpecKeys.SampleEvery, SpecKeys.SnapshotEvery, SpecKeys.AbundanceThreshold];

    /// <summary>Gives only those that differ from the shipped ones.</summary>
    public static Dictionary<Experiment, SpecDraft> In(string folder, IEnumerable<Experiment> experiments, string? encoding)
    {
        if (!Directory.Exists(folder))
        {
            throw new BadInputException(folder, "there is no such folder of specs");
        }

        string[] usable = [.. Paper.All.SelectMany(paper => paper.Experiments).Select(one => ShippedSpecs.FileOf(one.Name))];
        string[] files = Directory.GetFiles(
            folder,
            "*.toml",
            new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }
        );
        if (files.FirstOrDefault(file => !usable.Contains(Path.GetFileName(file)) && !IsShipped(file, encoding)) is { } stray)
        {
            throw new BadInputException(
                stray,
                $"this replaces no spec that is simulated; the nearest name is {Wording.Nearest(Path.GetFileName(stray), usable)}"
            );
        }

        return files.Length == 0
            ? throw new BadInputException(folder, "this folder has no spec; copy one from the folder papers of a reproduction")
            : experiments
                .Select(one => (Experiment: one, File: Path.Combine(folder, ShippedSpecs.FileOf(one.Name))))
                .Where(one => File.Exists(one.File) && !IsShipped(one.File, encoding))
                .ToDictionary(
                    one => one.Experiment,
                    one => Checked(SpecDraft.Load(one.File, [], encoding), ShippedSpecs.DraftOf(one.Experiment.Name))
                );
    }

    private static bool IsShipped(string path, string? encoding)
    {
        string file = Path.GetFileName(path);
        return ShippedSpecs.Files.Contains(file) && SpecDraft.TextOf(path, encoding) == ShippedSpecs.TextOf(file);
    }

    private static SpecDraft Checked(SpecDraft changed, SpecDraft shipped)
    {
        static (string Name, string Value)[] Frame(SpecDraft draft)
        {
            RunSpec spec = new EnsemblePlan(draft).ParametersOf(0);
            return
            [
                ("the model", spec.Model),
                ("the swept keys", string.Join(' ', draft.Sweeps.Select(sweep => sweep.Key).Order())),
                ("a landscape without a matrix", $"{spec.Matrix is null}"),
                .. Kept.Select(key => (key.Name, Invariant($"{spec.Values[key]}"))),
            ];
        }

        return Frame(changed).Except(Frame(shipped)).ToArray() is [var (name, _), ..]
            ? throw new BadInputException(changed.Source, $"the paper's measurements need {name} as in the shipped spec")
            : changed;
    }
}
