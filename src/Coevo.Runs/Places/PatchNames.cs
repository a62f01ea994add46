using System.Text.RegularExpressions;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// The names of the patches in their order. Tables spell one name differently, as 12 and 12.0, or Fell and fell.
/// </summary>
internal sealed partial class PatchNames
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> exact = [];

    /// <summary>A spelling that several names share finds none of them.</summary>
    private readonly Dictionary<string, int?> inAnyCase = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<string> All => names;

    /// <summary>Adds the name of a row unless it is known, and gives its place.</summary>
    public int Add(string name, UserTable table, int row)
    {
        string plain = Plain(name);
        if (exact.TryAdd(plain, names.Count))
        {
            inAnyCase[plain] = inAnyCase.ContainsKey(plain) ? null : names.Count;
            names.Add(name);
        }

        return names.Count <= Limits.Patches
            ? exact[plain]
            : throw table.Error(
                row,
                $"there are more than {Wording.Count(Limits.Patches, "patch", "patches")}, which is the limit"
            );
    }

    public int? Find(ReadOnlySpan<char> name)
    {
        if (exact.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int patch))
        {
            return patch;
        }

        string plain = Plain(name.Trim().ToString().ReplaceLineEndings(" "));
        return exact.TryGetValue(plain, out patch) ? patch : inAnyCase.GetValueOrDefault(plain);
    }

    /// <summary>Says that a name is none of these.</summary>
    public string Lack(string name)
    {
        string some = string.Join(", ", names.Take(5).Select(Wording.Quote)) + (names.Count > 5 ? " and more" : "");
        return $"there is no patch {Wording.Quote(name)}{Wording.Hint(name, names, $"; the patches are {some}")}";
    }

    private static string Plain(string name) => name.EndsWith('0') ? NeedlessDecimals().Replace(name, "") : name;

    [GeneratedRegex(@"(?<=^-?[0-9]+)\.0+\z")]
    private static partial Regex NeedlessDecimals();
}
