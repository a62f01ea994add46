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
        lineup.Copies = rules.Reproduction.Fecundity;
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
            lineup.Faithful = mutator.Faithful;
            left -= roster.TakeSteps(lineup, (int)Math.Min(left, Lineup.Batch));
            mutator.Faithful = lineup.Faithful;
            RefuseIfCrowded(lineup.Total, generation);
            if (lineup.MutatingParent >= 0)
            {
                Mutate(lineup.Total - 1, generation, isCounted: false);
                if (lineup.Copies == 2)
                {
                    Mutate(lineup.MutatingParent, generation, isCounted: true);
                }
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

    /// <summary>Gives a new copy, which so far stands in line as one of its parent's species, its own genome.</summary>
    /// <param name="individual">Its place in the line.</param>
    /// <param name="generation">The one that is being made.</param>
    /// <param name="isCounted">Whether the roster has counted it for that species.</param>
    [MethodImpl(AggressiveOptimization)]
    private void Mutate(int individual, long generation, bool isCounted)
    {
        int parent = lineup.Individuals[individual];
        ulong original = roster.Genomes[parent];
        ulong copy = mutator.Copy(original);
        if (isCounted && copy == original)
        {
            return;
        }

        if (isCounted)
        {
            roster.Change(parent, -1);
        }

        int slot = copy == original ? parent : roster.SlotOf(copy);
        if (slot < 0)
        {
            throw Refuse(generation, roster.MostSpecies, "resident species");
        }

        if (Mutants is not null && roster.Populations[slot] == 0)
        {
            Mutants.Add(copy, original);
        }

        roster.Change(slot, 1);
        lineup.Individuals[individual] = (ushort)slot;
    }
}
