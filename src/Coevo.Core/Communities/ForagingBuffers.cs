namespace Coevo;

/// <summary>The intermediate results of the functional response, with one number for each species.</summary>
internal sealed class ForagingBuffers(int capacity)
{
    /// <summary>The demand d_J on each prey. After an evaluation it holds 1 / d_J, or 0 where nobody eats J.</summary>
    public double[] Demand { get; } = new double[capacity];

    /// <summary>The food that each predator finds among its prey.</summary>
    public double[] Food { get; } = new double[capacity];

    /// <summary>What each species passes along its links. After an evaluation it holds the hunger n_K α_K² (1 - B_K).</summary>
    public double[] PassedOn { get; } = new double[capacity];

    /// <summary>The losses of each prey to its predators.</summary>
    public double[] Eaten { get; } = new double[capacity];

    /// <summary>With adaptive foraging, the coupling η_I² R / E_I that replaces η_I.</summary>
    public double[] AdaptedCouplings { get; } = new double[capacity];

    /// <summary>With adaptive foraging, the factor α_I = 1 / E_I on the links of each predator.</summary>
    public double[] Focus { get; } = new double[capacity];
}
