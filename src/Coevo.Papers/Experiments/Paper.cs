using Coevo.Import;
using Coevo.Runs;
using static Coevo.Papers.Experiment;

namespace Coevo.Papers;

/// <param name="Name">The name that it has on the command line.</param>
/// <param name="Citation">The name that people read.</param>
/// <param name="Experiments">The runs that it needs.</param>
internal sealed record Paper(string Name, string Citation, Experiment[] Experiments)
{
    public const string Zia = "rikvold-zia-2003";
    public const string Comparison = "rikvold-2007";
    public const string Sevim = "rikvold-sevim-2007";
    public const string Letter = "rikvold-2009a";

    private static readonly Experiment[] Of2009 = [Experiment.Response, Foraging, DiverseForaging, ResponseSweep, ForagingSweep];

    public static Paper[] All { get; } =
    [
        new(Zia, "Rikvold and Zia (2003), Phys. Rev. E", [ModelA]),
        new(
            Comparison,
            "Rikvold (2007), J. Math. Biol.",
            [ModelA, B13, LargeA, NeutralA, NeutralB, LongGenome, LargeResource, SlowMutation]
        ),
        new(Sevim, "Rikvold and Sevim (2007), Phys. Rev. E", [B20]),
        new(Letter, "Rikvold (2009a), Int. J. Mod. Phys. C", Of2009),
        new("rikvold-2009b", "Rikvold (2009b), Ecol. Complex.", Of2009),
    ];

    public static Paper Named(string name)
    {
        string[] names = [.. All.Select(paper => paper.Name)];
        return All.FirstOrDefault(paper => paper.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new BadInputException(
                $"there is no paper {Wording.Quote(name)}{Wording.Hint(name, names, ".")} "
                    + $"The papers are {Wording.Join(names, "and")}."
            );
    }
}
