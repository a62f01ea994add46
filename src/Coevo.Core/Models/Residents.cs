namespace Coevo;

/// <summary>
/// The species that are present, as a <see cref="UserModel"/> sees them. Every list has one entry for each, in no fixed order.
/// </summary>
public readonly ref struct Residents
{
    private readonly Community community;

    internal Residents(Community community) => this.community = community;

    /// <summary>The number of species.</summary>
    public int Count => Genomes.Length;

    /// <summary>N, the sum of the <see cref="Populations"/>.</summary>
    public double Total { get; internal init; }

    /// <summary>L, the number of bits in a genome.</summary>
    public int GenomeLength => community.Landscape.GenomeLength;

    /// <summary>The species of a spec's own matrix have their row numbers, from 0.</summary>
    public ReadOnlySpan<ulong> Genomes { get; internal init; }

    /// <summary>n_I, which is positive. In a run it is whole; the theory also tries fractions, down to 1e-80.</summary>
    public ReadOnlySpan<double> Populations { get; internal init; }

    /// <summary>Σ_J M_IJ n_J, with the term of the species itself.</summary>
    public ReadOnlySpan<double> InteractionSums { get; internal init; }

    /// <summary>η_I, which is 0 for a consumer and in a pool without producers.</summary>
    public ReadOnlySpan<double> Couplings { get; internal init; }

    /// <summary>b_I, which is 0 except in the pool of the predator-prey model.</summary>
    public ReadOnlySpan<double> Costs { get; internal init; }

    /// <summary>
    /// M_IJ: the effect of the species at index <paramref name="acting"/> on that at <paramref name="affected"/>.
    /// </summary>
    public double Interaction(int affected, int acting) => community.Elements[Genomes[affected], Genomes[acting]];
}
