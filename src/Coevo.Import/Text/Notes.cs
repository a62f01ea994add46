using static System.FormattableString;

namespace Coevo.Import;

/// <summary>All that a reader has guessed or left out for one reason.</summary>
internal sealed record Note(string Reason, int FirstLine)
{
    public int Count { get; set; }

    /// <summary>The first few different cells.</summary>
    public List<string> Examples { get; } = [];
}

/// <summary>
/// The account of a user's file. Every reader keeps one rule: whatever it leaves out, and every guess that changes a number,
/// is counted here under its reason.
/// </summary>
/// <param name="lineWord">A workbook has rows, and a text file has lines.</param>
internal sealed class Notes(string lineWord = "line")
{
    private const int MostExamples = 8;

    private readonly OrderedDictionary<string, Note> byReason = [];

    public IReadOnlyList<Note> All => byReason.Values;

    public string[] Sentences => [.. All.Select(Describe)];

    /// <summary>The line is 0 for what concerns the whole file.</summary>
    public void Add(string reason, int line, ReadOnlySpan<char> example = default)
    {
        if (!byReason.TryGetValue(reason, out Note? note))
        {
            note = byReason[reason] = new Note(reason, line);
        }

        if (++note.Count <= MostExamples && !example.IsEmpty && !note.Examples.Contains(example.ToString()))
        {
            note.Examples.Add(example.ToString());
        }
    }

    private string Describe(Note note)
    {
        string place = Invariant($"{(note.Count > 1 ? $"{note.Count:N0}, first in " : "")}{lineWord} {note.FirstLine}");
        string[] details = [note.FirstLine > 0 ? place : "", string.Join(", ", note.Examples.Select(Wording.Quote))];
        return $"{note.Reason} ({string.Join(": ", details.Where(detail => detail != ""))})";
    }
}
