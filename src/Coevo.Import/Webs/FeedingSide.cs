using System.Text.RegularExpressions;

namespace Coevo.Import.Webs;

/// <summary>Decides which end of a file's links eats: by the user's word, the file's own, its taxa's names, or custom.</summary>
internal static partial class FeedingSide
{
    public static (bool FirstEats, string Why) Decide(WebDraft draft, string? consumers)
    {
        string choice = $"{Wording.Setting("consumers")} {draft.Sides.First} or {draft.Sides.Second}";
        if (consumers is null && draft.UndirectedAt is { } line)
        {
            throw draft.Error(line, $"the links have no direction; if their ends are in order all the same, say {choice}");
        }

        (bool FirstEats, string Why)? told = consumers is null
            ? draft.Stated
            : (Sides.All.Any(sides => sides.First == consumers), $"as {Wording.Setting("consumers")} says");
        if (Evidence(draft) is not (bool firstEats, string eaten))
        {
            return told ?? (false, $"as is usual; the file does not say, so check it ({choice})");
        }

        if (told?.FirstEats == !firstEats)
        {
            string other = firstEats ? draft.Sides.First : draft.Sides.Second;
            draft.Remark($"The sides may be the wrong way round; try {Wording.Setting("consumers")} {other}", () =>
                $"{Wording.Quote(eaten)} eats"
            );
        }

        return told ?? (firstEats, $"since otherwise {Wording.Quote(eaten)} would eat");
    }

    /// <summary>Whether the header of a column, or of the rows, names consumers (true) or resources (false).</summary>
    /// <returns>Also the rest of the header, such as "id", by which two such columns are paired.</returns>
    public static (bool Eats, string Detail)? RoleOf(string header)
    {
        string[] words = [.. Word().Matches(header).Select(word => word.Value.ToUpperInvariant())];
        return
            words.Where(word => Consumer().IsMatch(word) || Resource().IsMatch(word)).ToArray() is [string role]
            && words.Length < 5
            ? (Consumer().IsMatch(role), string.Concat(words.Where(word => word != role)))
            : null;
    }

    /// <summary>Whether a cell says "eats", "eaten by" or the like.</summary>
    public static bool IsVerb(ReadOnlySpan<char> cell) => Verb().IsMatch(cell);

    /// <summary>Plants and detritus are eaten far more often than they eat.</summary>
    private static (bool FirstEats, string Name)? Evidence(WebDraft draft)
    {
        bool[] basal = [.. draft.Taxa.Select(taxon => Basal().IsMatch(taxon.Name))];
        int[] asFirst =
        [
            .. draft.Links.Where(link => basal[link.Consumer] && !basal[link.Resource]).Select(link => link.Consumer),
        ];
        int[] asSecond =
        [
            .. draft.Links.Where(link => basal[link.Resource] && !basal[link.Consumer]).Select(link => link.Resource),
        ];
        int[] eaten = asFirst.Length > asSecond.Length ? asFirst : asSecond;

        // In a network of flows everything feeds the detritus, so the evidence has to be nearly unanimous.
        return eaten.Length >= 3 && eaten.Length >= 10 * Math.Min(asFirst.Length, asSecond.Length)
            ? (eaten == asSecond, draft.Taxa[eaten.CountBy(taxon => taxon).MaxBy(taxon => taxon.Value).Key].Name)
            : null;
    }

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"^((CONSUMER|PREDATOR|EATER|PARASITE|PARASITOID|HERBIVORE|PR[EÉ]DATEUR|DEPREDADOR|PREDADOR)S?|PRED|CONS?|RÄUBER)\z"
    )]
    private static partial Regex Consumer();

    [GeneratedRegex(@"^((RES?SOURCE|PREY|FOOD|HOST|PLANT|PROIE|PRESA)S?|RES|DIET|BEUTE)\z")]
    private static partial Regex Resource();

    [GeneratedRegex(
        @"(\b|_)(detritus|phytoplankton|(micro|macro)?algae|diatoms?|plants?|(sea)?grass(es)?|"
            + @"macrophytes?|periphyton|kelp|litter)\W*\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Basal();

    [GeneratedRegex(
        @"^(eats|consumes|(preys|feeds)[ _]?(on|upon)|(is[ _]?)?(eaten|consumed|preyed[ _]?(on|upon))[ _]?by)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Verb();
}
