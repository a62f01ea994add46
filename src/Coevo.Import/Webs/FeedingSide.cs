using System.Text.RegularExpressions;

namespace Coevo.Import;

/// <summary>Decides which end of a file's links eats: by the user's word, the file's own, its taxa's names, or custom.</summary>
internal static partial class FeedingSide
{
    public static (bool FirstEats, string Why) Decide(WebDraft draft, string? consumers)
    {
        string choice = $"{Wording.Setting("consumers")} {draft.Sides.First} or {draft.Sides.Second}";
        if (consumers is null && draft.UndirectedAt is { } line)
        {
            throw draft.Error(
                line,
                $"the links have no direction, as the graph is undirected; if their ends are in order all the same, say {choice}"
            );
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
            draft.Notes.Add(
                $"The sides may be the wrong way round, as a plant or detritus eats; try {Wording.Setting("consumers")} {other}",
                0,
                eaten
            );
        }

        return told ?? (firstEats, $"since otherwise {Wording.Quote(eaten)} would eat");
    }

    /// <summary>Whether the header of a column, or of the rows, names consumers (true) or resources (false).</summary>
    /// <returns>Also the rest of the header, such as "id", by which two such columns are paired.</returns>
    public static (bool Eats, string Detail)? RoleOf(string header)
    {
        string[] words = WordsOf(header);
        string[] roles = [.. words.Where(word => Consumer().IsMatch(word) || Resource().IsMatch(word))];
        return roles.Length == 1 && words.Length < 5 ? (Consumer().IsMatch(roles[0]), string.Concat(words.Except(roles))) : null;
    }

    public static bool IsSource(string header) => GraphEnd().Match(header).Groups["source"].Success;

    /// <summary>Whether a column names the taxa at one end of the links, and not their masses or the like.</summary>
    public static bool NamesTaxa(string header) =>
        RoleOf(header) is { } role ? Identifying().IsMatch(role.Detail) : GraphEnd().IsMatch(header);

    /// <summary>Whether two headers that name taxa are a consumer and a resource, or a source and a target.</summary>
    public static bool AreOpposite(string one, string other) =>
        RoleOf(one) is { } role ? RoleOf(other)?.Eats == !role.Eats : RoleOf(other) is null && IsSource(one) != IsSource(other);

    public static string DetailOf(string header) =>
        RoleOf(header)?.Detail ?? string.Concat(WordsOf(GraphEnd().Match(header).Groups["detail"].Value));

    /// <summary>True for a cell such as "eats" or "parasiteOf", false for one such as "eaten by", and otherwise null.</summary>
    public static bool? SubjectEats(ReadOnlySpan<char> cell) =>
        Eats().IsMatch(cell) || IsEaten().IsMatch(cell) ? Eats().IsMatch(cell) : null;

    private static string[] WordsOf(string header) => [.. Word().Matches(header).Select(word => word.Value.ToUpperInvariant())];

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
        @"^(|NODE|TAX(ON|A|ONOMY)?|SP|SPP|SPECIES|GROUP|ITEM|SCIENTIFIC|LATIN|COMMON)(|ID|NAME|CODE|LABEL|NO|NUMBER)\z"
    )]
    private static partial Regex Identifying();

    [GeneratedRegex(
        @"^((?<source>source|from)|target|to)(?<detail>[\W_]*(node|taxon|species)?[\W_]*(id|name)?)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex GraphEnd();

    /// <summary>Plain words, and the terms for feeding of the database GloBI.</summary>
    [GeneratedRegex(
        @"^(eats|consumes|parasiti[sz]es|(preys|feeds|grazes)[ _]?(on|upon)|(\w*parasit(e|oid)|pathogen)[ _]?of|has[ _]?host)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Eats();

    [GeneratedRegex(
        @"^((is[ _]?)?(eaten|consumed|parasiti[sz]ed|preyed[ _]?(on|upon))[ _]?by"
            + @"|has[ _]?(\w*parasit(e|oid)|pathogen)|host[ _]?of)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex IsEaten();
}
