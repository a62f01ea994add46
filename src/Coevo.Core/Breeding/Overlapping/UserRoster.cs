using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Asks a user's model again whenever the populations have changed.</summary>
internal sealed class UserRoster() : FreshRoster(tables: 1)
{
    /// <summary>For each slot, its index in the other arrays, which hold the species that are present and no empty slots.</summary>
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

    public override int TakeSteps(Lineup lineup, int most) => lineup.TakeSteps(new Rule(this, lineup.Births), this, most);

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

    private ref struct Rule(UserRoster roster, RandomStream births) : IBirthRule
    {
        private readonly RawSpan<double> variates = births.Peek(out _);
        private bool hasAsked;

        public readonly bool SetsDeaths => false;

        public readonly ulong Begin<T>(nint total, int steps)
            where T : struct, ILanes<T> => ulong.MaxValue;

        public bool Change<T>(nint slot, nint isBirth, nint total)
            where T : struct, ILanes<T>
        {
            roster.AddRows((int)slot, 2 * isBirth - 1);
            hasAsked = false;
            return false;
        }

        public bool Refuses(nint slot, nint isBirth, nint total, nint step)
        {
            if (isBirth == 1 && !hasAsked)
            {
                roster.Ask(total);
                hasAsked = true;
            }

            return isBirth == 1 && variates[step] >= roster.probabilities[roster.places[slot]];
        }

        public readonly bool Spares(nint slot, double variate) => false;
    }
}
