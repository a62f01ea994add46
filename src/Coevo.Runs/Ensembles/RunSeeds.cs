using System.IO.Hashing;
using System.Text;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>The seeds of an ensemble's runs. Stored ensembles rely on them, so no release may change this rule.</summary>
internal static class RunSeeds
{
    /// <summary>A longer run, one that records more and one with other events all have the same past.</summary>
    private static readonly SpecKey[] Ignored =
    [
        SpecKeys.Seed,
        SpecKeys.Generations,
        SpecKeys.Warmup,
        SpecKeys.Treatment,
        .. SpecKeys.OfTheRecording,
    ];

    /// <summary>
    /// A digest of the master seed, the parameters and the replicate. Defaults are left out, so that keys which later releases
    /// add change nothing.
    /// </summary>
    /// <param name="set">The parameters, with the master seed as their seed.</param>
    /// <param name="hasFixedLandscape">Whether the landscape seed is one of the parameters.</param>
    /// <param name="replicate">Its number, from 1.</param>
    public static long Derive(RunSpec set, bool hasFixedLandscape, int replicate)
    {
        static string Exact(object value) =>
            Invariant($"{(value is double real ? BitConverter.DoubleToInt64Bits(real) : value)}");
        string[] words =
        [
            Invariant($"{set.Seed} {replicate} {set.Model}"),
            .. set
                .Values.ExceptBy(set.IsSpatial ? Ignored : [.. Ignored, SpecKeys.Grid, SpecKeys.MigrationRate], pair => pair.Key)
                .Where(pair =>
                    pair.Key == SpecKeys.LandscapeSeed
                        ? hasFixedLandscape
                        : !pair.Value.Equals(set.Definition.Defaults.GetValueOrDefault(pair.Key))
                )
                .Select(pair => $"{pair.Key.Name}={Exact(pair.Value)}")
                .Order(StringComparer.Ordinal),
            .. set.NamedSpecies.Select(one =>
                Invariant($"{one.Genome} {one.Population} {Exact(one.Coupling)} {Exact(one.Cost)}")
            ),
            .. (set.Matrix ?? []).Select(row => string.Join(' ', row.Select(element => Exact(element)))),
        ];
        return (long)(XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(string.Join('\n', words))) % SpecChecker.SeedCount);
    }
}
