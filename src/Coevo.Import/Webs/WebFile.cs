using System.Text.RegularExpressions;
using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Import;

/// <summary>What a user says about files of webs. Null leaves it to the reader.</summary>
internal sealed record WebReading
{
    /// <summary>Words of <see cref="Sides"/>, at most one for each kind of file.</summary>
    public IReadOnlyList<string> Consumers { get; init; } = [];

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    /// <summary>The tables that a program has passed, by the names that stand for them among the paths.</summary>
    public Dictionary<string, GivenColumn[]> Given { get; init; } = [];

    /// <summary>Whether a table is a matrix, or else an edge list.</summary>
    public bool? IsMatrix { get; init; }

    /// <summary>Whether an edge list has a header.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>The two columns of names in an edge list, by name or number.</summary>
    public string[]? Columns { get; init; }

    /// <summary>Taxa to leave out, such as Respiration.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];
}

/// <summary>A food web from a user's file, and how the file was understood.</summary>
/// <param name="Web">The web as it was read.</param>
/// <param name="Format">Such as "an edge list".</param>
/// <param name="Consumers">The side that eats, as the setting consumers would say it.</param>
/// <param name="Reason">A sentence on which side eats, and why.</param>
/// <param name="Notes">What else the user should know.</param>
internal sealed partial record WebFile(NamedWeb Web, string Format, string Consumers, string Reason, string[] Notes)
{
    public static bool HasUsualName(string path) => UsualEnding().IsMatch(path);

    /// <summary>
    /// A word for the consumers applies to its own kind of file or, if there is none of that kind, to the others.
    /// </summary>
    public static Dictionary<string, WebFile> ReadAll(string[] paths, WebReading reading)
    {
        WebDraft[] drafts = [.. paths.Select(path => Parse(path, reading))];
        string? stray = reading.Consumers.FirstOrDefault(word => !drafts.Any(draft => draft.Sides.Has(word)));
        if (
            reading.Ignored.FirstOrDefault(name => !drafts.Any(draft => draft.Taxa.Any(taxon => Same(taxon.Name, name)))) is
            { } absent
        )
        {
            throw new BadInputException(Wording.Setting("ignore"), $"no file has a taxon {Wording.Quote(absent)}");
        }

        WebFile Finished(WebDraft draft) => Finish(draft, reading.Consumers.FirstOrDefault(draft.Sides.Has) ?? stray, reading);
        return paths.Zip(drafts.Select(Finished)).ToDictionary();
    }

    private static bool Same(string one, string other) =>
        TaxonNames.KeyOf(TaxonNames.Clean(one)) == TaxonNames.KeyOf(TaxonNames.Clean(other));

    private static WebDraft Parse(string path, WebReading reading)
    {
        if (reading.Given.TryGetValue(path, out GivenColumn[]? columns))
        {
            return WebTable.Read(Sheet.From(path, columns), reading);
        }

        if (CheddarFolder.IsOne(path))
        {
            return CheddarFolder.Read(path, reading);
        }

        byte[] bytes = TextFile.ReadBytes(path, Sheet.MostMegabytes);
        string? text = Workbook.IsOne(bytes) ? null : TextFile.Decode(path, bytes, reading.Encoding);
        if (text is null)
        {
            return WebTable.Read(Workbook.Read(path, bytes, reading.Sheet), reading);
        }

        if (XmlStart().IsMatch(text))
        {
            return GraphMlFile.Read(path, text);
        }

        if (PajekStart().IsMatch(text))
        {
            return PajekFile.Read(path, text);
        }

        if (ScorStart().IsMatch(text))
        {
            throw new BadInputException(
                path,
                "this is a network of flows in the format SCOR; save its flows as a matrix or an edge list"
            );
        }

        return GmlStart().IsMatch(text)
            ? GmlFile.Read(path, text)
            : WebTable.Read(
                DelimitedText.Read(path, Attributes().Replace(text, "$1$2"), decimalMark: null, endsInNames: true),
                reading
            );
    }

    private static WebFile Finish(WebDraft draft, string? consumers, WebReading reading)
    {
        if (draft.Taxa.Count == 0)
        {
            throw new BadInputException(draft.Path, $"this is {draft.Format} without any taxon");
        }

        (bool firstEats, string why) = FeedingSide.Decide(draft, consumers);
        if (draft.Format == EdgeListTable.Format)
        {
            draft.NoteLonePairs();
        }

        string[] names = TaxonNames.Unique(draft.Taxa.Select(taxon => taxon.Name));
        Feeding[] links = Oriented(draft, firstEats);
        var web = new NamedWeb(
            new FoodWeb(names.Length, links),
            [.. draft.Taxa.Zip(names, (taxon, name) => taxon with { Name = name })]
        );
        int[] kept =
        [
            .. Enumerable.Range(0, names.Length).Where(taxon => !reading.Ignored.Any(name => Same(name, names[taxon]))),
        ];
        string bookkeeping = $"What looks like bookkeeping counts as a taxon unless {Wording.Setting("ignore")} names it";
        Dictionary<string, string> byLikeness = [];
        foreach (int taxon in kept)
        {
            string likeness = TaxonNames.LikenessOf(names[taxon]);
            if (!byLikeness.TryAdd(likeness, names[taxon]))
            {
                string pair = $"{byLikeness[likeness]} / {names[taxon]}";
                draft.Notes.Add("Names that are nearly the same were taken for two taxa", draft.LineOf(taxon), pair);
            }

            if (Bookkeeping().IsMatch(names[taxon]) || Sheet.IsSummary(names[taxon]))
            {
                draft.Notes.Add(bookkeeping, draft.LineOf(taxon), names[taxon]);
            }

            if (names[taxon] != TaxonNames.Clean(draft.Taxa[taxon].Name))
            {
                draft.Notes.Add("A name that stands twice was taken for two taxa", draft.LineOf(taxon), names[taxon]);
            }
        }

        return new WebFile(
            web.Among(kept),
            draft.Format,
            firstEats ? draft.Sides.First : draft.Sides.Second,
            $"{(firstEats ? draft.Sides.FirstEats : draft.Sides.SecondEats)}, {why}",
            draft.Notes.Sentences
        );
    }

    /// <summary>Gives the links in the order of their consumers.</summary>
    private static Feeding[] Oriented(WebDraft draft, bool firstEats)
    {
        Feeding[] links =
        [
            .. draft.Links.Select(link => firstEats ? link : new Feeding(link.Resource, link.Consumer, link.Weight)),
        ];
        Array.Sort(Array.ConvertAll(links, link => (long)link.Consumer << 32 | (uint)link.Resource), links);
        return links;
    }

    [GeneratedRegex(@"\.(csv|tsv|txt|dat|xls[xbm]?|net|paj|gml|graphml|xml|edges|edgelist)\z", RegexOptions.IgnoreCase)]
    private static partial Regex UsualEnding();

    [GeneratedRegex(@"\A\s*<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)")]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"^[ \t]*\*vertices\s", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex PajekStart();

    [GeneratedRegex("""\A(?>\s+|#.*|(?!graph\b)\w+[ \t]+(?:"[^"]*"|[0-9.]+))*graph\s*\[""", RegexOptions.IgnoreCase)]
    private static partial Regex GmlStart();

    /// <summary>A title, the numbers of all and of living compartments, and further down the -1 that ends a block.</summary>
    [GeneratedRegex(@"\A.*\n *[0-9]+ +[0-9]+ *\n(?>(?=.*\p{L})(?! *-?[0-9]+ +[.0-9]).*\n)+(?> *[0-9]+ +\S+ *\n)* *-1\b")]
    private static partial Regex ScorStart();

    /// <summary>The dictionary with which NetworkX ends each line. Only its weight is kept.</summary>
    [GeneratedRegex(
        @"([ \t,;])\{(?=['}])(?>(?:[^{}\n]*?'weight': (?:np\.\w+\()?([-+.0-9e]+))?)[^{}\n]*\}$",
        RegexOptions.Multiline
    )]
    private static partial Regex Attributes();

    [GeneratedRegex(@"^(inputs?|outputs?|imports?|exports?|respiration)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Bookkeeping();
}
