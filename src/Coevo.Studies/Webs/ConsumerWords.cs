using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Checks the words by which a user says which side of a link eats.</summary>
internal static class ConsumerWords
{
    /// <summary>There may be one word for each kind of file.</summary>
    public static string[] Check(IEnumerable<string> given)
    {
        string[] words = [.. given.SelectMany(text => text.ToLowerInvariant().Split(',')).Distinct()];
        if (words.FirstOrDefault(word => !Sides.All.Any(kind => kind.Has(word) && words.Count(kind.Has) == 1)) is { } wrong)
        {
            var setting = new Setting("the side that eats", wrong, Wording.Setting("consumers"));
            throw setting.MustBe("one of rows or columns, of first or second, or of source or target");
        }

        return words;
    }
}
