using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Makes a generation from single births and deaths. The community, and so every observer, sees only the end of each generation.
/// </summary>
internal sealed class OverlappingBreeder : Breeder
{
    private readonly CopyMutator mutator;
    private readonly Lineup lineup;
    private Roster roster;

    /// <summary>The new copies of a genome that each birth makes: two if the parent splits, and otherwise one.</summary>
    private int copies;

    public OverlappingBreeder(Rules rules, Landscape landscape, ulong seed)
        : base(seed)
    {
        mutator = new CopyMutator(landscape.Layout, new(seed, SeedUse.MutationGaps), new(seed, SeedUse.MutationTargets));
        lineup = new Lineup(rules.Model, seed);
        Adopt(rules);
    }

    public override RandomStream[] Streams =>
        [
            lineup.Births,
            mutator.Gaps,
            mutator.Targets,
            lineup.Deaths,
            lineup.Parents,
            .. lineup.Victims is null ? [] : (RandomStream[])[lineup.Victims],
        ];

    [MemberNotNull(nameof(roster))]
    public override void Adopt(Rules rules)
    {
        base.Adopt(rules);
        lineup.DeathProbability = rules.Reproduction.DeathProbability!.Value;
        copies = rules.Reproduction.Fecundity;
        roster = rules.Model switch
        {
            var model when LinearScore.IsOf(model) => LastingRoster.For(model, roster as LastingRoster),
            EquationModel equations => EquationRoster.For(equations, roster as EquationRoster),
            var model => (roster as UserRoster ?? new()).With((UserModel)model),
        };
        roster.MostSpecies = Math.Min(rules.Model.MostSpecies, Limits.PairedRichness);
    }

    protected override void Adopt(Reproduction mutation) => mutator.Adopt(mutation);

    [MethodImpl(AggressiveOptimization)]
    protected override void Reproduce(Brood brood, long generation)
    {
        // The individuals are lined up afresh, which leaves their order no part of the state.
        Community community = brood.Community;
        CancellationToken stop = community.Workspace.Stop;
        RefuseIfCrowded(community.Total, generation);
        lineup.Total = (int)community.Total;
        lineup.MakeRoom();
        roster.Begin(community, lineup.Individuals);
        mutator.Begin();

        // This divides in decimals, as 21 / 0.7 is just above 30 in doubles.
        for (long left = (long)Math.Ceiling(lineup.Total / (decimal)lineup.DeathProbability); left > 0 && lineup.Total > 0;)
        {
            stop.ThrowIfCancellationRequested();
            lineup.MakeRoom();
            long faithful = lineup.FaithfulBirths = mutator.Faithful >> (copies - 1);
            left -= roster.TakeSteps(lineup, (int)Math.Min(left, Lineup.MostSteps));
            mutator.Faithful -= (faithful - lineup.FaithfulBirths) * copies;
            if (lineup.Parent >= 0)
            {
                GiveBirth(lineup.Parent, generation);
            }

            // Where the steps are interrupted depends on the doubts, so the limit is only checked where they always are.
            if (left == 0 || lineup.Deaths.Position % RandomStream.BlockLength == 0)
            {
                RefuseIfCrowded(lineup.Total, generation);
            }
        }


        roster.End(brood);
    }

    [MethodImpl(AggressiveInlining)]
    private static void RefuseIfCrowded(double individuals, long generation)
    {
        if (individuals > Limits.OverlappingPopulation)
        {
            throw Refuse(generation, Limits.OverlappingPopulation, "individuals");
        }
    }

    /// <summary>Adds the child of an individual to the line. A parent that splits is itself replaced by a copy.</summary>
    [MethodImpl(AggressiveInlining)]
    private void GiveBirth(int individual, long generation)
    {
        int parent = lineup.Individuals[individual];
        ulong original = roster.Genomes[parent];
        ulong child = mutator.Copy(original);
        lineup.Individuals[lineup.Total++] = Add(child, original, generation);
        if (copies == 2 && mutator.Copy(original) is var successor && successor != original)
        {
            roster.Change(parent, -1);
            lineup.Individuals[individual] = Add(successor, original, generation);
        }
    }

    /// <summary>Counts a new individual, and returns the slot of its species.</summary>
    [MethodImpl(AggressiveOptimization)]
    private ushort Add(ulong genome, ulong parent, long generation)
    {
        int slot = roster.SlotOf(genome);
        if (slot < 0)
        {
            throw Refuse(generation, roster.MostSpecies, "resident species");
        }

        if (Mutants is not null && roster.Populations[slot] == 0)
        {
            Mutants.Add(genome, parent);
        }

        roster.Change(slot, 1);
        return (ushort)slot;
    }
}
