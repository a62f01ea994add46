using System.Text.Json.Nodes;

namespace Coevo.Runs;

/// <summary>The blocks of a spec that make it an experiment.</summary>
/// <param name="Events">As they are written, whatever the treatment.</param>
/// <param name="Patches">The start of each patch of a grid; none if all start alike.</param>
/// <param name="Parent">Null unless it is a fork.</param>
internal sealed record WhatIf(TimedEvent[] Events, Species[][] Patches, Parent? Parent)
{
    public static WhatIf None { get; } = new([], [], null);
}

/// <summary>A key has the value <paramref name="To"/> from the generation Until on, and is on its way there since At.</summary>
internal sealed record Change(long At, long Until, SpecKey Key, object From, object To) : TimedEvent(At, Until)
{
    public bool IsRamp => Until > At;

    /// <summary>In a generation from <see cref="TimedEvent.At"/> on.</summary>
    public object ValueIn(long generation)
    {
        if (generation >= Until)
        {
            return To;
        }

        (double from, double to, double way) = ((double)From, (double)To, (double)(generation - At) / (Until - At));
        return Math.Clamp(from + way * to - way * from, Math.Min(from, to), Math.Max(from, to));
    }
}

/// <summary>The snapshot from which a fork starts. The seed tells its run apart if the folder has moved.</summary>
internal sealed record Parent(string Folder, long Generation, long Seed, int? Patch)
{
    private static readonly string[] Keys = ["folder", "generation", "seed", "patch"];

    internal SettingGroup Block =>
        new(
            [
                .. Keys.Zip((object?[])[Folder, Generation, Seed, Patch])
                    .Where(entry => entry.Second is not null)
                    .Select(entry => new Setting(entry.First, Invariant($"{entry.Second}"), Folder)),
            ],
            Folder
        );

    public static Parent Read(SettingGroup block)
    {
        if (block.Settings.FirstOrDefault(setting => !Keys.Contains(setting.Key)) is { } stray)
        {
            throw stray.Error($"{Wording.Quote(stray.Key)} stands inside the [{SpecKeys.Parent}] block; move it above");
        }

        Setting Needed(int key) =>
            block[Keys[key]] ?? throw BadInputException.At(block.Place, $"this block lacks the key {Keys[key]}");
        long Count(int key, long most) => (long)Numbers.Count(Needed(key), 0, (ulong)most);
        return new(
            Needed(0).Text,
            Count(1, long.MaxValue),
            Count(2, long.MaxValue),
            block[Keys[3]] is null ? null : (int)Count(3, Limits.Patches)
        );
    }

    public JsonObject ToJson() =>
        new()
        {
            [Keys[0]] = Folder,
            [Keys[1]] = Generation,
            [Keys[2]] = Seed,
            [Keys[3]] = Patch,
        };

    public override string ToString() =>
        Invariant($"generation {Generation:N0} of {Wording.OneLine(Folder, 200)}{(Patch is null ? "" : $", patch {Patch}")}");
}
