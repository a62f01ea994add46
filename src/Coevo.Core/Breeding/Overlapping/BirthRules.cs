using Coevo.Kernels;

namespace Coevo.Breeding.Overlapping;

/// <summary>Decides whether a chosen individual reproduces. As a struct, it is compiled into the loop of steps.</summary>
internal interface IBirthRule
{
    /// <summary>Called after each birth and death.</summary>
    void NoteChange();

    /// <summary>A variate from which no birth follows now, nor probably in the next few steps.</summary>
    double Ceiling(double highestSum, double total);

    /// <summary>Whether one of these sums would allow a birth even at the ceiling.</summary>
    bool Exceeds<T>(T sums, double total, double ceiling)
        where T : struct, ILanes<T>;

    /// <param name="isBirth">1, or 0 for a death, which is never refused.</param>
    /// <param name="slot">Of its species in the <see cref="Roster"/>.</param>
    /// <param name="sum">Σ_J M_IJ n_J of that species.</param>
    /// <param name="total">N.</param>
    /// <param name="variate">Logistic for the <see cref="LogisticRule"/>, and else uniform.</param>
    bool Refuses(int isBirth, nint slot, double sum, double total, double variate);
}

/// <summary>z &lt; W Σ_J M_IJ n_J / N - N / N0, multiplied by N.</summary>
internal readonly struct LogisticRule(LogisticModel model) : IBirthRule
{
    /// <summary>It decides only the speed.</summary>
    private const double Headroom = 0.15;

    private readonly double strength = model.Strength;
    private readonly double crowding = model.Crowding;

    public void NoteChange() { }

    [MethodImpl(AggressiveInlining)]
    public double Ceiling(double highestSum, double total) => strength * highestSum / total - total * crowding + Headroom;

    [MethodImpl(AggressiveInlining)]
    public bool Exceeds<T>(T sums, double total, double ceiling)
        where T : struct, ILanes<T> => (sums * strength > Threshold(total, ceiling)).Flags != 0;

    [MethodImpl(AggressiveInlining)]
    public bool Refuses(int isBirth, nint slot, double sum, double total, double variate) =>
        (isBirth & Simd.OneIf(sum * strength <= Threshold(total, variate))) != 0;

    [MethodImpl(AggressiveInlining)]
    private double Threshold(double total, double variate) => total * (variate + total * crowding);
}

/// <summary>Asks a user's model again whenever the populations have changed.</summary>
internal readonly struct UserRule(UserModel model, Roster roster) : IBirthRule
{
    private readonly Answer answer = new();

    public void NoteChange() => answer.IsValid = false;

    public double Ceiling(double highestSum, double total) => 1;

    public bool Exceeds<T>(T sums, double total, double ceiling)
        where T : struct, ILanes<T> => false;

    public bool Refuses(int isBirth, nint slot, double sum, double total, double variate)
    {
        if (isBirth == 1 && !answer.IsValid)
        {
            Ask(total);
        }

        return isBirth == 1 && variate >= answer.Probabilities[answer.Places[slot]];
    }

    [MethodImpl(AggressiveOptimization)]
    private void Ask(double total)
    {
        answer.Reserve(roster.Stride);
        int count = 0;
        for (int slot = 0; slot < roster.Count; slot++)
        {
            answer.Genomes[count] = roster.Genomes[slot];
            answer.Populations[count] = roster.Populations[slot];
            answer.Sums[count] = roster.Sums[slot];
            answer.Places[slot] = count;
            count += Simd.OneIf(roster.Populations[slot] > 0);
        }

        model.EvaluateChecked(
            new Residents(roster.Community)
            {
                Total = total,
                Genomes = answer.Genomes.AsSpan(0, count),
                Populations = answer.Populations.AsSpan(0, count),
                InteractionSums = answer.Sums.AsSpan(0, count),
                Couplings = answer.Zeros.AsSpan(0, count),
                Costs = answer.Zeros.AsSpan(0, count),
            },
            answer.Probabilities.AsSpan(0, count)
        );
        answer.IsValid = true;
    }

    /// <summary>The species that are present, without the empty slots between them.</summary>
    private sealed class Answer
    {
        public bool IsValid { get; set; }

        /// <summary>For each slot, its index in the other arrays.</summary>
        public int[] Places { get; private set; } = [];

        public ulong[] Genomes { get; private set; } = [];

        public double[] Populations { get; private set; } = [];

        public double[] Sums { get; private set; } = [];

        public double[] Zeros { get; private set; } = [];

        public double[] Probabilities { get; private set; } = [];

        public void Reserve(int length)
        {
            if (Places.Length < length)
            {
                Places = new int[length];
                Genomes = new ulong[length];
                Populations = new double[length];
                Sums = new double[length];
                Zeros = new double[length];
                Probabilities = new double[length];
            }
        }
    }
}
