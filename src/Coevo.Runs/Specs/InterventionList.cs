using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// The [[event]] block that lists the interventions of a live simulation, each on a line such as "1000: cull=0.5, genome=12".
/// They are one string because a harvest in every generation would be far too many blocks for the parser of TOML.
/// </summary>
internal static class InterventionList
{
    public const int MostInterventions = 100_000;

    private const string Key = "interventions";

    public static bool IsOne(SettingGroup block) => block[Key] is not null;

    public static SettingGroup BlockOf(IEnumerable<TimedEvent> interventions, GenomeLayout layout) =>
        SettingGroup.Of((Key, string.Concat(interventions.Select(one => LineOf(one, layout)))));

    /// <summary>
    /// Gives the interventions in the order of time, and within a generation as they are written, or null without such a block.
    /// </summary>
    public static TimedEvent[]? Read(IEnumerable<SettingGroup> blocks, RunSpec spec)
    {
        SettingGroup[] lists = [.. blocks.Where(IsOne)];
        if (lists.Length == 0)
        {
            return null;
        }

        if (lists is not [{ Settings: [Setting list] }])
        {
            throw lists[^1].Error($"{Key} must stand once, and alone in its [[event]] block");
        }

        string[] lines = list.Text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        RefuseIfMany(lines.Length, list.Place);
        return
        [
            .. lines
                .SelectMany((line, i) => ReadLine(line, Invariant($"{list.Place}, intervention {i + 1}"), list.IsStored, spec))
                .OrderBy(one => one.At),
        ];
    }

    public static void RefuseIfMany(int count, string place)
    {
        if (count > MostInterventions)
        {
            throw new BadInputException(
                place,
                Invariant($"there are {count:N0} interventions, and a spec holds at most {MostInterventions:N0}")
            );
        }
    }

    private static string LineOf(TimedEvent one, GenomeLayout layout)
    {
        IEnumerable<Setting> keys = EventChecker.BlockOf(one, byName: false, [], layout).Settings.Skip(1);
        return Invariant($"{one.At}: {string.Join(", ", keys.Select(key => $"{key.Key}={key.Text}"))}\n");
    }

    private static TimedEvent[] ReadLine(string line, string place, bool isStored, RunSpec spec)
    {
        if (line.Split(':', 2) is not [string time, string keys])
        {
            throw new BadInputException(place, $"expected a line such as '1000: cull=0.5', not {Wording.Quote(line)}");
        }

        long generation = (long)Numbers.Count(new Setting("the generation", time, place), 0, Treatment.Forever);
        var block = SettingGroup.Distinct(
            [.. keys.Split(',').Select(key => Setting.Parse(key, place) with { IsStored = isStored })],
            place
        );
        return block.Settings is [Setting only] && only.Key == SpecKeys.Seed.Name
            ? [new Reseeding(generation, Numbers.Count(only, 0, ulong.MaxValue))]
            : EventChecker.CheckIntervention(block, generation, spec, takesNames: false);
    }
}
