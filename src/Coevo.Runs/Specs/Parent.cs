using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>The snapshot from which a fork starts. The seed tells its run apart if the folder has moved.</summary>
/// <param name="Folder">The folder of the parent run.</param>
/// <param name="Generation">The generation of the snapshot, counted from the parent's founders.</param>
/// <param name="Seed">The parent's seed.</param>
/// <param name="Patch">The patch that was taken, if the fork is of one patch of a grid.</param>
public sealed record Parent(string Folder, long Generation, long Seed, int? Patch)
{
    private static readonly string[] Keys = ["folder", "generation", "seed", "patch"];

    internal SettingGroup Block => SettingGroup.Of(Keys.Zip((object?[])[Folder, Generation, Seed, Patch]));

    internal static Parent Read(SettingGroup block)
    {
        if (block.Settings.FirstOrDefault(setting => !Keys.Contains(setting.Key)) is { } stray)
        {
            throw stray.Error($"{Wording.Quote(stray.Key)} stands inside the [{SpecKeys.Parent}] block; move it above");
        }

        Setting Needed(int key) => block[Keys[key]] ?? throw block.Error($"this block lacks the key {Keys[key]}");
        long Count(int key, long most) => (long)Numbers.Count(Needed(key), 0, (ulong)most);
        return new(
            Needed(0).Text,
            Count(1, long.MaxValue),
            Count(2, long.MaxValue),
            block[Keys[3]] is null ? null : (int)Count(3, Limits.Patches)
        );
    }

    /// <summary>The same in words.</summary>
    public override string ToString() =>
        Invariant($"generation {Generation:N0} of {Wording.OneLine(Folder, 200)}{(Patch is null ? "" : $", patch {Patch}")}");
}
