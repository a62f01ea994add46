using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Puts a question about one community to a spec, to a run, or to every run of a folder.</summary>
internal static class EachRun
{
    public static bool IsSeveral(string source) => StoredRun.FoldersIn(source).Count > 1;

    /// <summary>A run that has no answer is left out with a notice, unless none has one.</summary>
    public static IEnumerable<T> Answer<T>(string source, CallOptions options, Func<string, Action<string>, T> ask)
    {
        List<string> refusals = [];
        bool answered = false;
        Action<string> notice = options.Notice;
        string[] sources = IsSeveral(source)
            ? [.. WorkFolder.Open(source).Slots.Where(slot => slot.HasStarted).Select(slot => slot.Folder)]
            : [source];
        foreach (string one in options.Follow(sources, sources.Length, "communities"))
        {
            T answer;
            try
            {
                answer = ask(one, one == source ? notice : message => notice($"{one}: {message}"));
            }
            catch (BadInputException error) when (one != source)
            {
                refusals.Add(error.Marked.StartsWith(one, StringComparison.Ordinal) ? error.Marked : $"{one}: {error.Marked}");
                continue;
            }

            answered = true;
            yield return answer;
        }

        if (!answered)
        {
            throw new BadInputException(refusals[0]);
        }

        refusals.ForEach(refusal => notice($"Left out: {refusal}"));
    }
}
