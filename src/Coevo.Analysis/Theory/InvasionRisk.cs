using System.Runtime.CompilerServices;

namespace Coevo.Analysis;

/// <summary>What threatens a fixed point from among the mutants that are one or two mutations away from a resident.</summary>
internal sealed class InvasionRisk
{
    private readonly MeanField field;
    private readonly Func<ulong, (double Birth, double Death)> chancesOf;

    /// <summary>The mutants of each genome that arrive in one generation.</summary>
    private readonly Dictionary<ulong, double> inflows = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public InvasionRisk(MeanField field, IReadOnlyList<ulong> genomes, IReadOnlyList<double> populations, Mutants mutants)
    {
        this.field = field;
        chancesOf = field.ChancesOfInvaders(genomes, populations);
        Community community = field.CommunityOf(genomes, populations);
        ulong[] residents = community.Genomes[..community.Count];
        double[] copies = [.. field.TurnoverIn(community).Select(offspring => offspring * field.CopiesPerOffspring)];
        foreach ((ulong genome, double count) in residents.Zip(copies))
        {
            mutants.AddNearest(inflows, genome, count);
        }

        // A neighbour that cannot invade has a standing number, at which its decline balances its inflow. It has mutants too.
        foreach ((ulong genome, double inflow) in inflows.ExceptBy(residents, pair => pair.Key).ToArray())
        {
            (double birth, double death) = chancesOf(genome);
            double ownCopies = field.Fecundity * birth * field.CopiesPerOffspring;
            double decline = 1 - field.GrowthBy((birth, death)) + ownCopies * mutants.ChanceOfAny;
            bool invades = ProtectionZone.Invades(field.FactorOf(field.GrowthBy((birth, death))));
            NearestInvaders += invades ? 1 : 0;
            mutants.AddNearest(inflows, genome, invades || decline <= 0 ? 0 : inflow / decline * ownCopies);
        }

        foreach ((ulong genome, double count) in residents.Zip(copies))
        {
            mutants.AddDoubles(inflows, genome, count);
        }

        Array.ForEach(residents, genome => inflows.Remove(genome));
        foreach ((ulong genome, double inflow) in inflows)
        {
            Count(genome, inflow);
        }
    }

    /// <summary>The mutants that grow when rare.</summary>
    public int Invaders { get; private set; }

    /// <summary>Those of them that are one mutation away.</summary>
    public int NearestInvaders { get; }

    /// <summary>The mutant that grows fastest, or declines slowest, with its multiplication rate.</summary>
    public (ulong Genome, double Rate)? Strongest { get; private set; }

    /// <summary>The mutants in one generation that found a lasting line.</summary>
    public double Hazard { get; private set; }

    /// <summary>
    /// The chance that the line of one individual never dies out, as long as it is rare. That is 1 - q for the smallest root of
    /// q = 1 - P + P q^F, or of q = (1 - s + s q) exp(λ (q - 1)) for λ offspring and the survival s. Where generations overlap
    /// it is 1 - p / P.
    /// </summary>
    public static double FoundingChance(MeanField field, double birth, double death)
    {
        if (field.Overlaps)
        {
            return birth > death ? 1 - death / birth : 0;
        }

        if (field.HasOffspring)
        {
            return birth > death ? FoundingChance(offspring: birth, survival: 1 - death) : 0;
        }

        if (birth * field.Fecundity <= 1)
        {
            return 0;
        }

        // Without its root at 1 the equation is P (1 + q + ... + q^(F-1)) = 1. That is convex, so Newton's steps only fall.
        double root = 1;
        for (double step = 1; step > 1e-15; root -= step)
        {
            double sum = 0;
            double slope = 0;
            for (int power = 0; power < field.Fecundity; power++)
            {
                slope = slope * root + sum;
                sum = sum * root + 1;
            }

            step = (sum - 1 / birth) / slope;
        }

        return 1 - root;
    }

    /// <summary>
    /// With c = 1 - q and without its root at 0, the equation is (λ c - ln(1 - s c)) / c = -ln(1 - c) / c. The left side is the
    /// greater up to the root.
    /// </summary>
    private static double FoundingChance(double offspring, double survival)
    {
        static double LogOfRest(double share) => share < 1e-4 ? -share * (1 + share * (0.5 + share / 3)) : Math.Log(1 - share);

        double low = 0;
        double high = 1;
        while (high - low > 1e-13 * high && high > 1e-30)
        {
            double middle = (low + high) / 2;
            (low, high) = offspring * middle - LogOfRest(survival * middle) > -LogOfRest(middle) ? (middle, high) : (low, middle);
        }

        return high;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(ulong genome, double inflow)
    {
        (double birth, double death) = chancesOf(genome);
        double rate = field.FactorOf(field.GrowthBy((birth, death)));
        if (Strongest is not { } best || rate > best.Rate || (rate == best.Rate && genome < best.Genome))
        {
            Strongest = (genome, rate);
        }

        if (ProtectionZone.Invades(rate))
        {
            Invaders++;
            Hazard += inflow * FoundingChance(field, birth, death);
        }
    }
}
