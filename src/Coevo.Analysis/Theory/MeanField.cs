namespace Coevo.Analysis;

/// <summary>The dynamics of mean populations without mutation, n_I' = F n_I P_I(n), and the door to its theory.</summary>
public sealed class MeanField
{
    /// <summary>Species this far below one individual are in the limit of rarity, to every digit.</summary>
    private const double Rare = 1e-80;

    /// <param name="model">Turns populations into probabilities of reproduction.</param>
    /// <param name="landscape">The pool of species.</param>
    /// <param name="fecundity">F, the offspring of one parent.</param>
    public MeanField(Model model, Landscape landscape, int fecundity)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(landscape);
        (Model, Landscape, Fecundity) = (model, landscape, (int)Require.Within(fecundity, 1, Limits.Fecundity));
    }

    /// <summary>The most species that can be solved for. The cost grows with the cube of their number.</summary>
    public static int MostSpecies => 500;

    internal Model Model { get; }

    internal Landscape Landscape { get; }

    internal int Fecundity { get; }

    /// <summary>
    /// The fixed point of a community, and its stability. In the logistic models it follows in closed form from the species
    /// alone. In the others it is the one to which the given populations lead.
    /// </summary>
    public Equilibrium Solve(IReadOnlyList<Species> residents)
    {
        ArgumentNullException.ThrowIfNull(residents);
        ArgumentOutOfRangeException.ThrowIfZero(residents.Count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(residents.Count, MostSpecies);
        return new Equilibrium(this, residents);
    }

    /// <summary>F P of any genome that is rare among the given species. The function serves one thread.</summary>
    internal Func<ulong, double> InvasionOf(IReadOnlyList<ulong> genomes, IReadOnlyList<double> populations)
    {
        Community community = CommunityOf(genomes, populations);
        Func<double> probability = Model.PrepareForGuests(community);
        return genome =>
        {
            community.ReceiveGuest(genome, Rare);
            double rate = Fecundity * probability();
            community.DismissGuest();
            return rate;
        };
    }

    /// <summary>The community of those species whose population is positive.</summary>
    internal Community CommunityOf(IReadOnlyList<ulong> genomes, IReadOnlyList<double> populations)
    {
        int[] present = Present(populations);
        var community = new Community(Landscape, [.. present.Select(i => Resident.Founder(new Species(genomes[i], 1)))]);
        community.SetPopulations([.. present.Select(i => populations[i])]);
        return community;
    }

    internal static int[] Present(IReadOnlyList<double> populations) =>
        [.. Enumerable.Range(0, populations.Count).Where(i => populations[i] > 0)];
}
