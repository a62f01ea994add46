using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Papers;

/// <summary>
/// A user's copies of the food webs that Rikvold and Sevim (2007) compare with. Each is known by its file's name.
/// </summary>
internal sealed class EmpiricalWebs
{
    /// <summary>The paper has seventeen, as the Ythan Estuary counts with and without parasites.</summary>
    private const int EnoughWebs = 15;

    private static readonly string[] Names =
    [
        "benguela",
        "bridgebrook",
        "broom",
        "canton",
        "chesapeake",
        "coachella",
        "elverde",
        "grass",
        "littlerock",
        "reef",
        "shelf",
        "skipwith",
        "stmarks",
        "stmartin",
        "stony",
        "ythan",
    ];

    /// <summary>Reads them as <c>coevo web</c> does, lumped into trophic species.</summary>
    public EmpiricalWebs(string? folder, WebReading reading, Action<string> notice)
    {
        if (folder is null)
        {
            return;
        }

        string[] files = Directory.Exists(folder)
            ? [.. Directory.GetFiles(folder).Where(WebFile.HasUsualName).Order(StringComparer.Ordinal)]
            : throw new BadInputException(
                folder,
                $"there is no such folder; {Wording.Setting("webs")} takes the folder that holds the files of the webs"
            );
        string[] known = [.. files.Where(file => NameOf(file) is not null)];
        if (known.Length == 0)
        {
            throw new BadInputException(
                folder,
                $"no file here is named after one of the paper's webs: {Wording.Join(Names, "or")}"
            );
        }

        if (known.GroupBy(NameOf).FirstOrDefault(same => same.Count() > (same.Key == "ythan" ? 2 : 1)) is { } twice)
        {
            throw new BadInputException(
                folder,
                $"{Wording.Join([.. twice.Select(file => Wording.Quote(Path.GetFileName(file)))], "and")} "
                    + $"are named after {twice.Key}; keep one"
            );
        }

        foreach (string file in files.Except(known))
        {
            notice($"{file} is left out, as it is not named after one of the paper's webs.");
        }

        Dictionary<string, WebFile> read = WebFile.ReadAll(known, reading);
        foreach ((string how, int count) in read.Values.CountBy(file => $"{file.Format}: {file.Reason}"))
        {
            notice(Invariant($"Read {count} of the webs as {how}."));
        }

        foreach ((string file, string note) in read.SelectMany(file => file.Value.Notes, (file, note) => (file.Key, note)))
        {
            notice($"{file}: {note}.");
        }

        Webs = [.. known.Select(file => (NameOf(file)!, WebProfile.Average([new WebMeasures(read[file].Web.Lumped().Web)])))];
        Digest = string.Join(
            ' ',
            known.Select(file => $"{NameOf(file)} {Checksum.Compute(File.ReadAllBytes(file))} {read[file].Reason}")
        );
    }

    public (string Name, WebProfile Profile)[] Webs { get; } = [];

    /// <summary>It changes with the files, and with the way in which they were read.</summary>
    public string Digest { get; } = "";

    public IEnumerable<Finding> Findings =>
        [
            Mean("species", WebProfile.Species),
            Mean("connectance", "connectance"),
            Mean("linkage", "linkage_density"),
            Mean("degree-correlation", "degree_correlation"),
            .. Names.SelectMany(_ => WebMeasures.Shares, Share),
        ];

    public double[] ValuesOf(string measure) => [.. Webs.Select(web => web.Profile.Values[measure]?.Value).OfType<double>()];

    /// <summary>The longest name that fits, so that St Marks Seagrass is not the grassland.</summary>
    private static string? NameOf(string path)
    {
        string letters = string.Concat(Path.GetFileNameWithoutExtension(path).Where(char.IsLetter));
        return Names.Where(name => letters.Contains(name, StringComparison.OrdinalIgnoreCase)).MaxBy(name => name.Length);
    }

    private Finding Mean(string id, string measure) =>
        new(
            $"empirical-webs.{id}",
            Estimate.MeanOf(ValuesOf(measure)),
            Webs.Length < EnoughWebs ? Lack(Invariant($"{EnoughWebs} of the 17 webs")) : null
        );

    private Finding Share(string name, string share) =>
        Webs.FirstOrDefault(web => web.Name == name).Profile?.Values[share] is { } value
            ? Finding.Exact($"empirical-webs.{name}-{share}", value.Value)
            : new($"empirical-webs.{name}-{share}", null, Lack("this web"));

    private string Lack(string what) => Webs.Length > 0 ? $"needs {what}" : $"needs {Wording.Setting("webs")}";
}
