using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// All individuals in one line, and the steps of the original Tangled Nature model (Christensen and others 2002): a random
/// individual may die, and then a random individual may reproduce.
/// </summary>
internal sealed class Lineup(Model model, ulong seed)
{
    /// <summary>The steps whose two trials, of a death and of a birth, fit the bits of one word.</summary>
    public const int Batch = 32;

    private const ulong BirthTrials = 0xAAAA_AAAA_AAAA_AAAA;

    /// <summary>Where in the line the victim of each step stands, and then the parent, in 2^-64 of its length.</summary>
    private readonly double[] places = new double[2 * Batch];

    public RandomStream Deaths { get; } = new(seed, SeedUse.Deaths);

    public RandomStream Parents { get; } = new(seed, SeedUse.Parents);

    /// <summary>They are logistic if the probability is the logistic function of a score, and else uniform.</summary>
    public RandomStream Births { get; } =
        LinearScore.IsOf(model) ? new RoughLogisticStream(seed, SeedUse.Births)
        : model is EquationModel { Equations.IsLogistic: true } ? new LogisticStream(seed, SeedUse.Births)
        : new RandomStream(seed, SeedUse.Births);

    /// <summary>
    /// Only where species have their own chances to die. Otherwise the variate of a death chooses its victim too.
    /// </summary>
    public RandomStream? Victims { get; } =
        model is EquationModel { Equations.SetsDeaths: true } ? new(seed, SeedUse.Victims) : null;

    public double DeathProbability { get; set; }

    /// <summary>The new copies of a genome that each birth makes.</summary>
    public int Copies { get; set; }

    /// <summary>The copies that come before the next one that mutates.</summary>
    public long Faithful { get; set; }

    /// <summary>The slot of each in the roster, in no order.</summary>
    public ushort[] Individuals { get; private set; } = [];

    public int Total { get; set; }

    /// <summary>
    /// The individual whose birth ended the last steps, as a copy is to mutate; or else -1. Its child is the last in line, and
    /// the roster has not counted that yet.
    /// </summary>
    public int MutatingParent { get; private set; }

    /// <summary>Makes room for the births of a batch.</summary>
    [MethodImpl(AggressiveInlining)]
    public void MakeRoom()
    {
        if (Total + Batch > Individuals.Length)
        {
            Individuals = Individuals.Resized(2 * Total + Batch);
        }
    }

    /// <summary>Takes at most that many steps of one batch, and returns their number. It ends early for a mutation.</summary>
    [MethodImpl(AggressiveInlining)]
    public int TakeSteps<TRule>(TRule rule, Roster roster, int most)
        where TRule : struct, IBirthRule, allows ref struct =>
        Simd.Wide ? TakeSteps<TRule, Lanes512>(rule, roster, most) : TakeSteps<TRule, Lanes>(rule, roster, most);

    /// <summary>Moves bit i to the place 2 i.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Spread(ulong flags)
    {
        flags = ((uint)flags | (flags << 16)) & 0x0000_FFFF_0000_FFFF;
        flags = (flags | (flags << 8)) & 0x00FF_00FF_00FF_00FF;
        flags = (flags | (flags << 4)) & 0x0F0F_0F0F_0F0F_0F0F;
        flags = (flags | (flags << 2)) & 0x3333_3333_3333_3333;
        return (flags | (flags << 1)) & ~BirthTrials;
    }

    /// <summary>
    /// Visits only the trials that can succeed: deaths, and births whose variate is below a ceiling that no species passes. Most
    /// of these do succeed, so the one branch is well predicted. The result is that of visiting every trial.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private int TakeSteps<TRule, T>(TRule given, Roster roster, int most)
        where TRule : struct, IBirthRule, allows ref struct
        where T : struct, ILanes<T>
    {
        // The streams of a step move together.
        TRule rule = given;
        RawSpan<double> fates = Deaths.Peek(out int ready),
            choices = Parents.Peek(out _),
            ownChoices = rule.SetsDeaths ? Victims!.Peek(out _) : fates,
            populations = roster.Populations;
        RawSpan<ushort> slots = Individuals;
        int steps = Math.Min(most, ready);
        nint alive = Total;
        long faithful = Faithful,
            copiesPerBirth = Copies;
        double mortality = rule.SetsDeaths ? 1 : DeathProbability;
        ulong trials = Simd.LowBits(2 * steps);
        ulong candidates = (uint)rule.Begin<T>(alive, steps);
        ulong pending = trials & (Spread(Simd.Below<T>(fates, mortality, steps)) | (Spread(candidates) << 1));
        MutatingParent = -1;

        // Given a death, its variate is uniform below the probability, and so can choose the victim too. Adding 1 to a share
        // leaves its digits in the low bits.
        RawSpan<double> shares = this.places;
        T perDeath = 1 / mortality;
        for (nint i = 0; i < steps; i += T.Count)
        {
            ((T.Load(ownChoices, i) * perDeath + 1.0) << 12).Store(shares, i);
            ((T.Load(choices, i) + (1 - 1.0 / (1L << 53))) << 12).Store(shares, Batch + i);
        }

        RawSpan<ulong> places = shares.As<ulong>();
        for (; pending != 0; pending &= pending - 1)
        {
            nint trial = (nint)ulong.TrailingZeroCount(pending),
                step = trial >> 1,
                isBirth = trial & 1;
            nint chosen = (nint)Simd.HighProduct(places[isBirth * Batch + step], (ulong)alive),
                slot = slots[chosen];
            if (rule.Refuses(slot, isBirth, alive, step) || (rule.SetsDeaths && isBirth == 0 && rule.Spares(slot, fates[step])))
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
                MutatingParent = (int)chosen;
                faithful += copiesPerBirth;
                steps = (int)step + 1;
                break;
            }

            populations[slot] += 2 * isBirth - 1;
            if (rule.Change<T>(slot, isBirth, alive))
            {
                pending |= trials & BirthTrials & (ulong.MaxValue << (int)trial);
            }

            if (alive == 0)
            {
                steps = (int)step + 1;
                break;
            }
        }

        Total = (int)alive;
        Faithful = faithful;
        Deaths.Skip(steps);
        Parents.Skip(steps);
        Births.Skip(steps);
        Victims?.Skip(steps);
        return steps;
    }
}
