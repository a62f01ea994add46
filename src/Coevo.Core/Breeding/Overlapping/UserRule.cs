using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Asks a user's model again whenever the populations have changed.</summary>
internal readonly struct UserRule(UserModel model, Roster roster) : IBirthRule
{
    private readonly Answer answer = new();

    public bool SetsDeaths => false;

    public void Meet(int slot) => roster.MeetInLandscape(slot);

    public double Ceiling(double total)
    {
        answer.IsValid = false;
        return 1;
    }

    public bool Change<T>(in RosterView view, nint slot, double by, double total, double ceiling)
        where T : struct, ILanes<T>
    {
        Roster.Add<T>(view.Sums, view.Rows.From(slot * view.Width), view.Count, by);
        answer.IsValid = false;
        return false;
    }

    public bool Refuses(in RosterView view, int isBirth, nint slot, double total, double variate)
    {
        if (isBirth == 1 && !answer.IsValid)
        {
            Ask(view.Sums, total);
        }

        return isBirth == 1 && variate >= answer.Probabilities[answer.Places[slot]];
    }

    public bool Spares(nint slot, double variate) => false;

    [MethodImpl(AggressiveOptimization)]
    private void Ask(RawSpan<double> sums, double total)
    {
        answer.Reserve(roster.Genomes.Length);
        int count = 0;
        for (int slot = 0; slot < roster.Count; slot++)
        {
            answer.Genomes[count] = roster.Genomes[slot];
            answer.Populations[count] = roster.Populations[slot];
            answer.Sums[count] = sums[slot];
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
