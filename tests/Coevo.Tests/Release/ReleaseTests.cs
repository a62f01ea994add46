using System.Runtime.InteropServices;

namespace Coevo.Tests.Release;

/// <summary>What users' scripts rely on.</summary>
[Trait("Tier", "Slow")]
public class ReleaseTests(PinnedResults results) : IClassFixture<PinnedResults>
{
    private static readonly string Folder = Path.Combine(Scratch.Repository, "tests", "Coevo.Tests", "Release");

    /// <summary>Lines are added to names.txt with each release, and none is ever removed.</summary>
    [Fact]
    public void Every_released_flag_field_and_column_is_still_there()
    {
        File.WriteAllLines(Path.Combine(AppContext.BaseDirectory, "names.txt"), results.Names);
        string[] missing = [.. LinesOf("names.txt").Where(name => !results.Names.Any(present => Keeps(present, name)))];

        Assert.True(missing.Length == 0, $"These are gone:\n{string.Join('\n', missing)}");
    }

    /// <summary>
    /// A new field, a corrected result or a new engine changes digests.txt. Anything else that does is a fault.
    /// </summary>
    [Fact]
    public void The_same_seeds_give_the_same_bytes()
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64,
            "The last digits of the statistics depend on the platform's logarithm, and the digests are those of x64 Linux."
        );
        string found = Path.Combine(AppContext.BaseDirectory, "digests.txt");
        File.WriteAllLines(found, results.Digests);
        string[] changed = [.. LinesOf("digests.txt").Except(results.Digests)];

        Assert.True(changed.Length == 0, $"These have changed; the new digests are in {found}.\n{string.Join('\n', changed)}");
    }

    internal static IEnumerable<string> LinesOf(string file) =>
        File.ReadLines(Path.Combine(Folder, file)).Where(line => !line.StartsWith('#'));

    /// <summary>A table may gain columns at its end, and a field that was null may gain fields of its own.</summary>
    private static bool Keeps(string present, string released) =>
        present.StartsWith(released, StringComparison.Ordinal) && present[released.Length..] is [] or [',' or '.' or '[', ..];
}
