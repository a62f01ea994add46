using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Coevo.Analysis;

/// <summary>What threatens a fixed point from among the mutants that are one or two flips away from a resident.</summary>
internal sealed class InvasionRisk
{
    private readonly MeanField field;
    private readonly Func<ulong, (double Birth, double Death)> chancesOf;

    /// <summary>The mutants of each genome that arrive in one generation.</summary>
    private readonly Dictionary<ulong, double> inflows = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public InvasionRisk(
        MeanField field,
        IReadOnlyList<ulong> genomes,
        IReadOnlyList<double> populations,
        double rate,
        MutationScheme scheme
    )
    {
        this.field = field;
        chancesOf = field.ChancesOfInvaders(genomes, populations);
        Community community = field.CommunityOf(genomes, populations);
        ulong[] residents = community.Genomes[..community.Count];
        double[] copies = [.. field.TurnoverIn(community).Select(offspring => offspring * field.CopiesPerOffspring)];
        var flips = new Flips(rate, scheme, field.Landscape.HasGenes ? field.Landscape.GenomeLength : 0);

        // Each new copy of a resident can differ from it in one gene.
        foreach ((ulong genome, double count) in residents.Zip(copies))
        {
            AddNeighbours(genome, count * flips.One, flips.Genes);
        }

        // A neighbour that cannot invade has a standing number, at which its decline balances its inflow. It has mutants too.
        foreach ((ulong genome, double inflow) in inflows.ExceptBy(residents, pair => pair.Key).ToArray())
        {
            (double birth, double death) = chancesOf(genome);
            double ownCopies = field.Fecundity * birth * field.CopiesPerOffspring;
            double decline = 1 - field.GrowthBy((birth, death)) + ownCopies * flips.Any;
            bool invades = ProtectionZone.Invades(field.FactorOf(field.GrowthBy((birth, death))));
            NearestInvaders += invades ? 1 : 0;
            AddNeighbours(genome, invades || decline <= 0 ? 0 : inflow / decline * ownCopies * flips.One, flips.Genes);
        }

        // With per-gene mutation, two genes can also flip at once. The second is the lower, so each pair counts once.
        foreach ((ulong genome, double count) in residents.Zip(copies).Where(_ => flips.Two > 0))
        {
            for (int gene = 0; gene < flips.Genes; gene++)
            {
                AddNeighbours(genome ^ (1UL << gene), count * flips.Two, gene);
            }
        }

        Array.ForEach(residents, genome => inflows.Remove(genome));
        foreach ((ulong genome, double inflow) in inflows)
        {
            Count(genome, inflow);
        }
    }

    /// <summary>The mutants that grow when rare.</summary>
    public int Invaders { get; private set; }

    /// <summary>Those of them that are one flip away.</summary>
    public int NearestInvaders { get; }

    /// <summary>The mutant that grows fastest, or declines slowest, with its multiplication rate.</summary>
    public (ulong Genome, double Rate)? Strongest { get; private set; }

    /// <summary>The mutants in one generation that found a lasting line.</summary>
    public double Hazard { get; private set; }

    /// <summary>
    /// The chance that the line of one individual never dies out, as long as it is rare. That is 1 - q for the smallest root of
    /// q = 1 - P + P q^F, and 1 - p / P where generations overlap.
    /// </summary>
    public static double FoundingChance(MeanField field, double birth, double death)
    {
        if (field.Overlaps)
        {
            return birth > death ? 1 - death / birth : 0;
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

    /// <summary>Adds an inflow to each genome that differs from this one in one of its first genes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNeighbours(ulong genome, double inflow, int genes)
    {
        for (int gene = 0; gene < genes; gene++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(inflows, genome ^ (1UL << gene), out _) += inflow;
        }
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

    /// <summary>The chances that a copy differs in one given gene alone, in two given genes alone, and in any.</summary>
    private readonly record struct Flips(int Genes, double One, double Two, double Any)
    {
        public Flips(double rate, MutationScheme scheme, int genes)
            : this(genes, rate / genes, 0, rate)
        {
            if (scheme == MutationScheme.PerGene)
            {
                double flip = One;
                One = flip * Math.Pow(1 - flip, genes - 1);
                Two = genes > 1 ? flip * flip * Math.Pow(1 - flip, genes - 2) : 0;
                Any = 1 - Math.Pow(1 - flip, genes);
            }
        }
    }
}
