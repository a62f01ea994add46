using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// All individuals in one line, and the steps of the original Tangled Nature model (Christensen and others 2002): a random
/// individual may die, and then a random individual may reproduce.
/// </summary>
internal sealed class Lineup(Model model, ulong seed)
{
    /// <summary>No more steps are taken at once.</summary>
    public const int MostSteps = RandomStream.BlockLength;

    /// <summary>The steps whose two trials, of a death and of a birth, fit the bits of one word.</summary>
    private const int Batch = 32;

    private const ulong BirthTrials = 0xAAAA_AAAA_AAAA_AAAA;

    // Where the second and the third number of a trial lie, counted from its first.
    private const int Variate = 2 * Batch;
    private const int Change = 4 * Batch;

    /// <summary>
    /// Three numbers for each trial of a batch: where the chosen individual stands, as a share of the line, the variate, and the
    /// change of N. Each has those of the deaths, and then those of the births.
    /// </summary>
    private readonly double[] trials = [.. new double[Change], .. Enumerable.Repeat(-1, Batch), .. Enumerable.Repeat(1, Batch)];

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

    /// <summary>The births that come before the next one in which a copy mutates.</summary>
    public long FaithfulBirths { get; set; }

    /// <summary>The slot of each in the roster, in no order.</summary>
    public ushort[] Individuals { get; private set; } = [];

    public int Total { get; set; }

    /// <summary>The individual whose trial ended the last steps, and whose child is not yet born; or else -1.</summary>
    public int Parent { get; set; }

    /// <summary>Whether that trial has not been decided. Otherwise it has succeeded, and a copy is to mutate.</summary>
    public bool IsInDoubt { get; private set; }

    /// <summary>Makes a lead certain in the trial of a death, without a branch.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double SureIfDeath(double lead, double change) => double.MultiplyAddEstimate(1 - change, 1e300, lead);

    /// <summary>Makes room for the births of the next steps.</summary>
    [MethodImpl(AggressiveInlining)]
    public void MakeRoom()
    {
        if (Total + MostSteps >= Individuals.Length)
        {
            Individuals = Individuals.Resized(2 * Total + MostSteps);
        }
    }

    /// <summary>Takes at most that many steps, and returns their number. They end early at a <see cref="Parent"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public int VisitAll(in LinearRule rule, double[] populations, int most)
    {
        most = Prepare(most);
        return Finish(Simd.Wide ? VisitAll<Lanes512>(rule, populations, most) : VisitAll<Lanes>(rule, populations, most));
    }

    /// <summary>The same with the same result, for scores that move little.</summary>
    [MethodImpl(AggressiveInlining)]
    public int VisitBelowCeiling<TRule>(in TRule rule, double[] populations, int most)
        where TRule : struct, IBirthRule, allows ref struct
    {
        most = Prepare(most);
        return Finish(
            Simd.Wide
                ? VisitBelowCeiling<TRule, Lanes512>(rule, populations, most)
                : VisitBelowCeiling<TRule, Lanes>(rule, populations, most)
        );
    }

    /// <summary>Bit 2 i is set if value i of a batch is below the limit.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Below<T>(RawSpan<double> values, T limit)
        where T : struct, ILanes<T>
    {
        ulong flags = 0;
        for (int i = 0; i < Batch; i += 4 * T.Count)
        {
            ulong lower = (T.Load(values, i) < limit).Flags | ((T.Load(values, i + T.Count) < limit).Flags << T.Count),
                upper =
                    (T.Load(values, i + 2 * T.Count) < limit).Flags
                    | ((T.Load(values, i + 3 * T.Count) < limit).Flags << T.Count);
            flags |= (lower | (upper << (2 * T.Count))) << i;
        }

        if (Bmi2.X64.IsSupported)
        {
            return Bmi2.X64.ParallelBitDeposit(flags, ~BirthTrials);
        }

        flags = (flags | (flags << 16)) & 0x0000_FFFF_0000_FFFF;
        flags = (flags | (flags << 8)) & 0x00FF_00FF_00FF_00FF;
        flags = (flags | (flags << 4)) & 0x0F0F_0F0F_0F0F_0F0F;
        flags = (flags | (flags << 2)) & 0x3333_3333_3333_3333;
        return (flags | (flags << 1)) & ~BirthTrials;
    }

    /// <summary>The streams of a step move together. This gives the steps for which their blocks hold variates.</summary>
    [MethodImpl(AggressiveInlining)]
    private int Prepare(int most)
    {
        (Parent, IsInDoubt) = (-1, false);
        Parents.Refill();
        Births.Refill();
        Victims?.Refill();
        return Math.Min(most, Deaths.Refill());
    }

    [MethodImpl(AggressiveInlining)]
    private int Finish(int steps)
    {
        Deaths.Skip(steps);
        Parents.Skip(steps);
        Births.Skip(steps);
        Victims?.Skip(steps);
        return steps;
    }

    /// <summary>It calls nothing, so that its variables stay in registers.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private int VisitAll<T>(in LinearRule given, RawSpan<double> populations, nint steps)
        where T : struct, ILanes<T>
    {
        LinearRule rule = given;
        RawSpan<double> fates = Deaths.Ahead,
            choices = Parents.Ahead,
            variates = Births.Ahead;
        RawSpan<ushort> slots = Individuals;
        nint alive = Total,
            step = 0;
        double total = alive,
            mortality = DeathProbability,
            leastLead = -rule.Doubt;
        while (step < steps)
        {
            // Given a death, its variate is uniform below the probability, and so can choose the victim too.
            // It is divided before the branch, which is often mispredicted, so that the result is ready afterwards.
            double fate = fates[step],
                share = fate / mortality * total;
            if (fate < mortality)
            {
                nint victim = (nint)Simd.Truncate(share),
                    dead = slots[victim];
                slots[victim] = slots[--alive];
                populations[dead]--;
                rule.Follow<T>(dead, isBirth: false, --total);
                if (alive == 0)
                {
                    step++;
                    break;
                }
            }

            nint chosen = (nint)Simd.Truncate(choices[step] * total),
                slot = slots[chosen];
            double lead = rule.Lead(slot, total, variates[step++]);
            if (lead < leastLead)
            {
                continue;
            }

            if (!(lead > rule.Doubt) || FaithfulBirths == 0)
            {
                (Parent, IsInDoubt) = ((int)chosen, !(lead > rule.Doubt));
                break;
            }

            FaithfulBirths--;
            slots[alive++] = (ushort)slot;
            populations[slot]++;
            rule.Follow<T>(slot, isBirth: true, ++total);
        }

        Total = (int)alive;
        return (int)step;
    }

    /// <summary>
    /// Visits only the trials that can succeed: deaths, and births whose variate is below a ceiling that no species passes. Most
    /// of these do succeed, so the one branch is well predicted.
    /// </summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private int VisitBelowCeiling<TRule, T>(in TRule given, RawSpan<double> populations, int steps)
        where TRule : struct, IBirthRule, allows ref struct
        where T : struct, ILanes<T>
    {
        TRule rule = given;
        RawSpan<double> trials = this.trials;
        RawSpan<ushort> slots = Individuals;
        nint alive = Total;
        double total = alive;
        for (int first = 0; first < steps; first += Batch)
        {
            ulong all = Simd.LowBits(2 * Math.Min(Batch, steps - first));
            ulong pending = all & LayOut<T>(first, rule.SetCeiling(total), rule.SetsDeaths);
            for (; pending != 0; pending &= pending - 1)
            {
                nint trial = (nint)ulong.TrailingZeroCount(pending),
                    isBirth = trial & 1;
                RawSpan<double> own = trials.From((trial >> 1) + isBirth * Batch);
                nint chosen = (nint)Simd.Truncate(own[0] * total),
                    slot = slots[chosen];
                double change = own[Change],
                    lead = rule.Lead(slot, change, total, own[Variate]);
                if (lead <= -rule.Doubt)
                {
                    continue;
                }

                if (!(lead > rule.Doubt) || FaithfulBirths < isBirth)
                {
                    (Parent, IsInDoubt, Total) = ((int)chosen, !(lead > rule.Doubt), (int)alive);
                    return first + (int)trial / 2 + 1;
                }

                // A copy goes to the end of the line, and the last in line takes the place of a victim.
                FaithfulBirths -= isBirth;
                slots[alive] = (ushort)slot;
                slots[chosen] = slots[alive - 1 + isBirth];
                alive += 2 * isBirth - 1;
                populations[slot] += change;
                if (rule.Follow<T>(slot, isBirth, total += change))
                {
                    // The ceiling no longer holds, so all later births of the batch are visited.
                    pending |= all & BirthTrials & ~((pending - 1) ^ pending);
                }

                if (alive == 0)
                {
                    Total = 0;
                    return first + (int)trial / 2 + 1;
                }
            }
        }

        Total = (int)alive;
        return steps;
    }

    /// <summary>Fills <see cref="trials"/> for the batch from a step on, and gives a bit for each that can succeed.</summary>
    [MethodImpl(AggressiveInlining)]
    private ulong LayOut<T>(int first, double ceiling, bool setsDeaths)
        where T : struct, ILanes<T>
    {
        RawSpan<double> fates = Deaths.Ahead.From(first),
            choices = Parents.Ahead.From(first),
            variates = Births.Ahead.From(first),
            ownChoices = setsDeaths ? Victims!.Ahead.From(first) : fates,
            target = trials;
        T mortality = setsDeaths ? 1 : DeathProbability;
        for (nint i = 0; i < Batch; i += T.Count)
        {
            (T.Load(ownChoices, i) / mortality).Store(target, i);
            T.Load(choices, i).Store(target, Batch + i);
            T.Load(variates, i).Store(target, Variate + Batch + i);
            if (setsDeaths)
            {
                T.Load(fates, i).Store(target, Variate + i);
            }
        }

        return Below(fates, mortality) | (Below<T>(variates, ceiling) << 1);
    }
}
