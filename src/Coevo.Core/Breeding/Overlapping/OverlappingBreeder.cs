using System.Diagnostics.CodeAnalysis;
using Coevo.Communities;
using Coevo.Kernels;
using Coevo.Models;
using Coevo.Sampling;

namespace Coevo.Breeding.Overlapping;

/// <summary>
/// The steps of the original Tangled Nature model (Christensen and others 2002): a random individual may die, and then a
/// random individual may reproduce. The community, and so every observer, sees only the end of each generation.
/// </summary>
internal sealed class OverlappingBreeder : Breeder
{
    /// <summary>The steps whose two trials, of a death and of a birth, fit the bits of one word.</summary>
    private const int Batch = 32;

    private const ulong BirthTrials = 0xAAAA_AAAA_AAAA_AAAA;

    private readonly Roster roster = new();
    private readonly CopyMutator mutator;
    private readonly RandomStream deaths;
    private readonly RandomStream parents;
    private readonly RandomStream births;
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
        mutator = new CopyMutator(landscape.GenomeLength, seed);
        deaths = new RandomStream(seed, SeedUse.Deaths);
        parents = new RandomStream(seed, SeedUse.Parents);
        births = rules.Model is LogisticModel ? new LogisticStream(seed, SeedUse.Births) : new RandomStream(seed, SeedUse.Births);
        Adopt(rules);
    }

    public override RandomStream[] Streams => [births, mutator.Gaps, mutator.Targets, deaths, parents];

    [MemberNotNull(nameof(takeSteps))]
    public override void Adopt(Rules rules)
    {
        deathProbability = rules.Reproduction.DeathProbability!.Value;
        copies = rules.Reproduction.Fecundity;
        mutator.Adopt(rules.Reproduction);
        takeSteps = rules.Model is LogisticModel logistic
            ? StepsBy(new LogisticRule(logistic))
            : StepsBy(new UserRule((UserModel)rules.Model, roster));
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Breed(Brood brood, long generation)
    {
        CancellationToken stop = brood.Community.Workspace.Stop;
        Begin(brood.Community, generation);

        // In decimals, as 21 / 0.7 is just above 30 in doubles.
        for (long left = (long)Math.Ceiling(total / (decimal)deathProbability); left > 0 && total > 0;)
        {
            stop.ThrowIfCancellationRequested();
            MakeRoom(total, generation);
            left -= takeSteps((int)Math.Min(left, Batch));
            if (mutatingParent >= 0)
            {
                Mutate(total - 1, generation);
                if (copies == 2)
                {
                    Mutate(mutatingParent, generation);
                }
            }
        }

        MakeRoom(total, generation);
        roster.End(brood);
    }

    private Func<int, int> StepsBy<TRule>(TRule rule)
        where TRule : struct, IBirthRule =>
        Simd.Wide ? most => TakeSteps<TRule, Lanes512>(rule, most) : most => TakeSteps<TRule, Lanes>(rule, most);

    /// <summary>Lines the individuals up by species, which leaves their order no part of the state.</summary>
    private void Begin(Community community, long generation)
    {
        if (community.Count > Limits.OverlappingRichness)
        {
            throw Refuse(generation, Limits.OverlappingRichness, "resident species");
        }

        MakeRoom((long)community.Total, generation);
        total = 0;
        for (int slot = 0; slot < community.Count; total += (int)community.Populations[slot++])
        {
            individuals.AsSpan(total, (int)community.Populations[slot]).Fill((ushort)slot);
        }

        roster.Begin(community);
        mutator.Begin();
    }

    /// <summary>For that many individuals, and the births of a batch.</summary>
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
        // The three streams move together.
        RawSpan<double> fates = deaths.Peek(out int ready),
            choices = parents.Peek(out _),
            variates = births.Peek(out _);
        RawSpan<double> sums = roster.Sums,
            rows = roster.Rows,
            populations = roster.Populations;
        RawSpan<ushort> slots = individuals;
        int steps = Math.Min(most, ready);
        nint alive = total,
            stride = roster.Stride,
            count = roster.Count;
        long gap = mutator.Gap,
            sitesPerBirth = copies * mutator.SitesPerCopy;
        double ceiling = rule.Ceiling(roster.HighestSum(), alive),
            mortality = deathProbability;
        ulong trials = Simd.LowBits(2 * steps);
        ulong pending = trials & (Below<T>(fates, mortality, steps) | (Below<T>(variates, ceiling, steps) << 1));
        mutatingParent = -1;
        rule.NoteChange();
        for (; pending != 0; pending &= pending - 1)
        {
            nint trial = (nint)ulong.TrailingZeroCount(pending),
                step = trial >> 1,
                isBirth = trial & 1;

            // Given a death, its variate is uniform below the probability, and so can choose the victim too.
            long forDeath = BitConverter.DoubleToInt64Bits(fates[step] / mortality);
            double choice = BitConverter.Int64BitsToDouble(forDeath ^ ((forDeath ^ choices.As<long>()[step]) & -isBirth));
            double size = alive;
            nint chosen = (nint)Simd.Truncate(choice * size),
                slot = slots[chosen];
            if (rule.Refuses((int)isBirth, slot, sums[slot], size, variates[step]))
            {
                continue;
            }

            // A copy goes to the end of the line, and the last in line takes the place of a victim.
            slots[alive] = (ushort)slot;
            slots[chosen] = slots[alive - 1 + isBirth];
            alive += 2 * isBirth - 1;
            double change = 2 * isBirth - 1;
            populations[slot] += change;
            T highest = Roster.Add<T>(sums, rows.From(slot * stride), count, change);
            rule.NoteChange();
            if (rule.Exceeds(highest, size + change, ceiling))
            {
                pending = pending | (trials & BirthTrials & (ulong.MaxValue << (int)trial));
                ceiling = double.MaxValue;
            }

            gap -= sitesPerBirth & -isBirth;
            if (gap < 0 || alive == 0)
            {
                mutatingParent = alive == 0 ? -1 : (int)chosen;
                gap = gap + sitesPerBirth;
                steps = (int)step + 1;
                break;
            }
        }

        total = (int)alive;
        mutator.Gap = gap;
        deaths.Skip(steps);
        parents.Skip(steps);
        births.Skip(steps);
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

    /// <summary>Gives a new copy, which so far counts as its parent's species, its own genome.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Mutate(int individual, long generation)
    {
        if (mutator.NextFlips() is not 0 and ulong flips)
        {
            int parent = individuals[individual];
            ulong genome = roster.Genomes[parent] ^ flips;
            roster.Change(parent, -1);
            int slot = roster.SlotOf(genome);
            roster.Change(slot >= 0 ? slot : throw Refuse(generation, Limits.OverlappingRichness, "resident species"), 1);
            individuals[individual] = (ushort)slot;
        }
    }
}
