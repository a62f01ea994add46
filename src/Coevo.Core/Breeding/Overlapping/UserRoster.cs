using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Asks a user's model again whenever the populations have changed.</summary>
internal sealed class UserRoster() : FreshRoster(tables: 1)
{
    /// <summary>
    /// For each slot, its index in the other arrays, which hold the species that are present and no empty slots.
    /// </summary>
    private int[] places = [];
    private ulong[] genomes = [];
    private double[] populations = [];
    private double[] sums = [];
    private double[] zeros = [];
    private double[] probabilities = [];
    private UserModel model = null!;

    public UserRoster With(UserModel own)
    {
        model = own;
        return this;
    }

    public override int TakeSteps(Lineup lineup, int most) => lineup.VisitBelowCeiling(new Rule(this), Populations, most);

    protected override void Meet(int slot) =>
        Community.Landscape.Meet(
            new(Genomes, Keys, Count, slot, Community.Workspace),
            Tables.Row(0, slot).Span,
            Tables.Column(0).Span
        );

    protected override void Grow()
    {
        base.Grow();
        places = new int[Tables.Width];
        genomes = new ulong[Tables.Width];
        populations = new double[Tables.Width];
        sums = new double[Tables.Width];
        zeros = new double[Tables.Width];
        probabilities = new double[Tables.Width];
    }

    [MethodImpl(AggressiveOptimization)]
    private void Ask(double total)
    {
        RawSpan<double> sumsOfSlots = Tables.Sums(0).Span;
        int count = 0;
        for (int slot = 0; slot < Count; slot++)
        {
            genomes[count] = Genomes[slot];
            populations[count] = Populations[slot];
            sums[count] = sumsOfSlots[slot];
            places[slot] = count;
            count += Simd.OneIf(Populations[slot] > 0);
        }

        model.EvaluateChecked(
            new Residents(Community)
            {
                Total = total,
                Genomes = genomes.AsSpan(0, count),
                Populations = populations.AsSpan(0, count),
                InteractionSums = sums.AsSpan(0, count),
                Couplings = zeros.AsSpan(0, count),
                Costs = zeros.AsSpan(0, count),
            },
            probabilities.AsSpan(0, count)
        );
    }

    private struct Rule(UserRoster roster) : IBirthRule
    {
        private bool hasAsked;

        public readonly bool SetsDeaths => false;

        public readonly double Doubt => 0;

        public readonly double SetCeiling(double total) => 1;

        public double Lead(nint slot, double change, double total, double variate)
        {
            if (change > 0 && !hasAsked)
            {
                roster.Ask(total);
                hasAsked = true;
            }

            return change > 0 ? roster.probabilities[roster.places[slot]] - variate : 1;
        }

        public bool Follow<T>(nint slot, nint isBirth, double total)
            where T : struct, ILanes<T>
        {
            roster.AddRows((int)slot, 2 * isBirth - 1);
            hasAsked = false;
            return false;
        }
    }
}
