using MathNet.Numerics.LinearAlgebra;

namespace Coevo.Analysis;

/// <summary>The change of a fixed point under mutation, to first order in μ (Rikvold 2007, Eq. 3).</summary>
internal sealed class MutationShift
{
    /// <summary>The share of the total with which a mutant's effect is measured, near the root of the rounding error.</summary>
    private const double Probe = 1e-8;

    /// <summary>The terms of second order are no longer small once a shift passes this share of what it moves.</summary>
    private const double LargestShare = 0.5;

    private MutationShift(double[] residents, double mutants, int invadingNeighbours)
    {
        Residents = residents;
        Mutants = mutants;
        InvadingNeighbours = invadingNeighbours;
    }

    /// <summary>What is added to the population of each resident.</summary>
    public IReadOnlyList<double> Residents { get; }

    /// <summary>The individuals of all other genomes, which mutation keeps up.</summary>
    public double Mutants { get; }

    /// <summary>Neighbours that do not decline when rare. They have no balance and are left out.</summary>
    public int InvadingNeighbours { get; }

    /// <summary>
    /// Residents lose a share μ of their offspring, which their neighbours gain. A neighbour with multiplication rate
    /// r below 1 balances at its inflow / (1 - r). That is of order μ too, so its effect on the residents counts.
    /// </summary>
    /// <returns>Null if the expansion breaks down.</returns>
    internal static MutationShift? Solve(MeanField field, Linearization point, Mutants flows)
    {
        Community community = field.CommunityOf(point.Genomes, point.Populations);
        int size = community.Count;
        double[] copies = [.. field.TurnoverIn(community).Select(offspring => offspring * field.CopiesPerOffspring)];
        Dictionary<ulong, double> inflows = [];
        for (int i = 0; i < size; i++)
        {
            flows.AddNearest(inflows, community.Genomes[i], copies[i]);
        }

        var push = Vector<double>.Build.Dense(size, i =>
            (inflows.Remove(community.Genomes[i], out double inflow) ? inflow : 0) - flows.ChanceOfAny * copies[i]
        );

        double[] alone = new double[community.Capacity],
            withMutant = [.. alone],
            shift = new double[point.Genomes.Count];
        double probe = Probe * community.Total,
            mutants = 0;
        int invading = 0;
        field.Evaluate(community, alone);
        foreach ((ulong genome, double inflow) in inflows)
        {
            double decline = 1 - field.GrowthOf(point.MultiplicationRate(genome)),
                balance = inflow / decline;
            if (decline <= ProtectionZone.Margin)
            {
                invading++;
                continue;
            }

            community.AddInvader(genome, probe);
            field.Evaluate(community, withMutant);
            community.RemoveInvader();
            for (int i = 0; i < size; i++)
            {
                push[i] += field.Fecundity * community.Populations[i] * (withMutant[i] - alone[i]) / probe * balance;
            }

            // A lost resident can be a neighbour too.
            int lost = Enumerable.Range(0, shift.Length).FirstOrDefault(i => point.Genomes[i] == genome, -1);
            (lost >= 0 ? ref shift[lost] : ref mutants) += balance;
        }

        foreach (
            (int i, double change) in (Matrix<double>.Build.DenseIdentity(size) - point.Jacobian).Solve(push).EnumerateIndexed()
        )
        {
            shift[point.Present[i]] = change;
        }

        bool isSmall =
            mutants <= LargestShare * community.Total
            && point.Present.All(i => Math.Abs(shift[i]) <= LargestShare * point.Populations[i]);
        return isSmall ? new MutationShift(shift, mutants, invading) : null;
    }
}
