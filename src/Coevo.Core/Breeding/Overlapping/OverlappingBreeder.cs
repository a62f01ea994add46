using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The steps of the original Tangled Nature model (Christensen and others 2002): a random individual may die, and then a
/// random individual may reproduce. The community, and so every observer, sees only the end of each generation.
/// </summary>
internal sealed class OverlappingBreeder : Breeder
{
    /// <summary>The steps whose two trials, of a death and of a birth, fit the bits of one word.</summary>
    private const int Batch = 32;

    private const ulong BirthTrials = 0xAAAA_AAAA_AAAA_AAAA;

    private readonly CopyMutator mutator;
    private readonly RandomStream deaths;
    private readonly RandomStream parents;
    private readonly RandomStream births;

    /// <summary>
    /// Only where species have their own chances to die. Otherwise the variate of a death chooses its victim too.
    /// </summary>
    private readonly RandomStream? victims;

    /// <summary>Where in the line the victim of each step stands, and then the parent, as a share of its length.</summary>
    private readonly double[] places = new double[2 * Batch];

    private Roster roster;
    private double deathProbability;
    private int copies;

    /// <summary>Takes at most that many steps, and returns their number.</summary>
    private Func<int, int> takeSteps;

    /// <summary>The slot of each in the roster, in no order.</summary>
    private ushort[] individuals = [];
    private int total;

    /// <summary>The individual whose birth ended the last steps, as a copy is to mutate; or else -1.</summary>
    private int mutatingParent;

    public OverlappingBreeder(Rules rules, Landscape landscape, ulong seed)
        : base(seed)
    {
        mutator = new CopyMutator(landscape.Layout, new(seed, SeedUse.MutationGaps), new(seed, SeedUse.MutationTargets));
        deaths = new RandomStream(seed, SeedUse.Deaths);
        parents = new RandomStream(seed, SeedUse.Parents);
        bool isLogistic = rules.Model is LogisticModel or GaiaModel or EquationModel { Equations.IsLogistic: true };
        births = isLogistic ? new LogisticStream(seed, SeedUse.Births) : new RandomStream(seed, SeedUse.Births);
        victims = rules.Model is EquationModel { Equations.SetsDeaths: true } ? new RandomStream(seed, SeedUse.Victims) : null;
        Adopt(rules);
    }

    public override RandomStream[] Streams =>
        [births, mutator.Gaps, mutator.Targets, deaths, parents, .. victims is null ? [] : (RandomStream[])[victims]];

    [MemberNotNull(nameof(takeSteps), nameof(roster))]
    public override void Adopt(Rules rules)
    {
        base.Adopt(rules);
        deathProbability = rules.Reproduction.DeathProbability!.Value;
        copies = rules.Reproduction.Fecundity;
        switch (rules.Model)
        {
            case LogisticModel logistic:
                Follow(new LogisticRule(logistic, RosterWith(tables: 1)));
                break;
            case GaiaModel gaia:
                Follow(new GaiaRule(gaia, RosterWith(tables: 2)));
                break;
            case EquationModel equations:
                Plan plan = equations.PlanFor(Purpose.Events, usesLinks: false);
                Follow(new EquationRule(equations, plan, RosterWith(plan.Tables)));
                break;
            default:
                Follow(new UserRule((UserModel)rules.Model, RosterWith(tables: 1)));
                break;
        }

        roster.MostSpecies = Math.Min(rules.Model.MostSpecies, Limits.PairedRichness);
    }

    protected override void Adopt(Reproduction mutation) => mutator.Adopt(mutation);

    [MethodImpl(AggressiveOptimization)]
    protected override void Reproduce(Brood brood, long generation)
    {
        CancellationToken stop = brood.Community.Workspace.Stop;
        Begin(brood.Community, generation);

        // This divides in decimals, as 21 / 0.7 is just above 30 in doubles.
        for (long left = (long)Math.Ceiling(total / (decimal)deathProbability); left > 0 && total > 0;)
        {
            stop.ThrowIfCancellationRequested();
            MakeRoom(total, generation);
            left -= takeSteps((int)Math.Min(left, Batch));
            if (mutatingParent >= 0)
            {
                Mutate(total - 1, generation, isCounted: false);
                if (copies == 2)
                {
                    Mutate(mutatingParent, generation, isCounted: true);
                }
            }
        }

        MakeRoom(total, generation);
        roster.End(brood);
    }

    [MemberNotNull(nameof(roster))]
    private Roster RosterWith(int tables) => roster = roster?.Tables.Count == tables ? roster : new Roster(tables);

    [MemberNotNull(nameof(takeSteps))]
    private void Follow<TRule>(TRule rule)
        where TRule : struct, IBirthRule
    {
        roster.Meet = rule.Meet;
        takeSteps = Simd.Wide ? most => TakeSteps<TRule, Lanes512>(rule, most) : most => TakeSteps<TRule, Lanes>(rule, most);
    }

    /// <summary>Lines the individuals up by species, which leaves their order no part of the state.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Begin(Community community, long generation)
    {
        MakeRoom((long)community.Total, generation);
        total = 0;
        for (int slot = 0; slot < community.Count; total += (int)community.Populations[slot++])
        {
            individuals.AsSpan(total, (int)community.Populations[slot]).Fill((ushort)slot);
        }

        roster.Begin(community);
        mutator.Begin();
    }

    /// <summary>Makes room for that many individuals, and the births of a batch.</summary>
    private void MakeRoom(long present, long generation)
    {
        if (present > Limits.OverlappingPopulation)
        {
            throw Refuse(generation, Limits.OverlappingPopulation, "individuals");
        }

        if (present + Batch > individuals.Length)
        {
            individuals = individuals.Resized(2 * (int)present + Batch);
        }
    }

    /// <summary>
    /// Visits only the trials that can succeed: deaths, and births whose variate is below a ceiling that no species passes. Most
    /// of these do succeed, so the one branch is well predicted. The result is that of visiting every trial. It ends early for
    /// a mutation.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private int TakeSteps<TRule, T>(TRule rule, int most)
        where TRule : struct, IBirthRule
        where T : struct, ILanes<T>
    {
        // The streams of a step move together.
        RawSpan<double> fates = deaths.Peek(out int ready),
            choices = parents.Peek(out _),
            variates = births.Peek(out _),
            ownChoices = rule.SetsDeaths ? victims!.Peek(out _) : fates,
            populations = roster.Populations;
        RawSpan<ushort> slots = individuals;
        var view = new RosterView(roster);
        int steps = Math.Min(most, ready);
        nint alive = total;
        long faithful = mutator.Faithful,
            copiesPerBirth = copies;
        double ceiling = rule.Ceiling(alive),
            mortality = rule.SetsDeaths ? 1 : deathProbability;
        ulong trials = Simd.LowBits(2 * steps);
        ulong pending = trials & (Below<T>(fates, mortality, steps) | (Below<T>(variates, ceiling, steps) << 1));
        mutatingParent = -1;

        // Given a death, its variate is uniform below the probability, and so can choose the victim too.
        RawSpan<double> places = this.places;
        for (nint i = 0; i < steps; i += T.Count)
        {
            (T.Load(ownChoices, i) / mortality).Store(places, i);
            T.Load(choices, i).Store(places, Batch + i);
        }

        for (; pending != 0; pending &= pending - 1)
        {
            nint trial = (nint)ulong.TrailingZeroCount(pending),
                step = trial >> 1,
                isBirth = trial & 1;
            double size = alive;
            nint chosen = (nint)Simd.Truncate(places[isBirth * Batch + step] * size),
                slot = slots[chosen];
            if (
                rule.Refuses(view, (int)isBirth, slot, size, variates[step])
                || (rule.SetsDeaths && isBirth == 0 && rule.Spares(slot, fates[step]))
            )
            {
                continue;
            }

            // A copy goes to the end of the line, and the last in line takes the place of a victim.
            slots[alive] = (ushort)slot;
            slots[chosen] = slots[alive - 1 + isBirth];
            alive += 2 * isBirth - 1;
            faithful -= copiesPerBirth & -isBirth;
            if (faithful < 0)
            {
                mutatingParent = (int)chosen;
                faithful += copiesPerBirth;
                steps = (int)step + 1;
                break;
            }

            double change = 2 * isBirth - 1;
            populations[slot] += change;
            if (alive == 0)
            {
                steps = (int)step + 1;
                break;
            }

            if (rule.Change<T>(view, slot, change, size + change, ceiling))
            {
                pending |= trials & BirthTrials & (ulong.MaxValue << (int)trial);
                ceiling = double.MaxValue;
            }
        }

        total = (int)alive;
        mutator.Faithful = faithful;
        deaths.Skip(steps);
        parents.Skip(steps);
        births.Skip(steps);
        victims?.Skip(steps);
        return steps;
    }

    /// <summary>Bit 2 i is set if value i is below the limit.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Below<T>(RawSpan<double> values, T limit, int count)
        where T : struct, ILanes<T>
    {
        ulong flags = 0;
        for (int i = 0; i < count; i += T.Count)
        {
            flags |= (T.Load(values, i) < limit).Flags << i;
        }

        flags = (flags | (flags << 16)) & 0x0000_FFFF_0000_FFFF;
        flags = (flags | (flags << 8)) & 0x00FF_00FF_00FF_00FF;
        flags = (flags | (flags << 4)) & 0x0F0F_0F0F_0F0F_0F0F;
        flags = (flags | (flags << 2)) & 0x3333_3333_3333_3333;
        return (flags | (flags << 1)) & ~BirthTrials;
    }

    /// <summary>Gives a new copy, which so far stands in line as one of its parent's species, its own genome.</summary>
    /// <param name="individual">Its place in the line.</param>
    /// <param name="generation">The one that is being made.</param>
    /// <param name="isCounted">Whether the roster has counted it for that species.</param>
    [MethodImpl(AggressiveOptimization)]
    private void Mutate(int individual, long generation, bool isCounted)
    {
        int parent = individuals[individual];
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
        individuals[individual] = (ushort)slot;
    }
}
