namespace Coevo;

/// <summary>Names a <see cref="UserModel"/>, so that specs and commands can use it.</summary>
/// <param name="name">Small letters, digits and hyphens.</param>
/// <param name="summary">One line for lists and reports.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ModelInfoAttribute(string name, string summary) : Attribute
{
    /// <summary>The value of the key model.</summary>
    public string Name => name;

    /// <summary>One line for lists and reports.</summary>
    public string Summary => summary;

    /// <summary>
    /// The built-in model from which it takes all but the probabilities: the pool of species, the life cycle, and their keys.
    /// </summary>
    public string BasedOn { get; set; } = "mutualistic";
}

/// <summary>
/// Makes a public double property of a <see cref="UserModel"/> a key of its specs. HalfSaturation becomes half_saturation, and
/// the property's initial value is the default.
/// </summary>
/// <param name="meaning">The comment beside the key in a spec.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ParameterAttribute(string meaning) : Attribute
{
    /// <summary>The comment beside the key in a spec.</summary>
    public string Meaning => meaning;

    /// <summary>Smaller values are refused.</summary>
    public double Least { get; set; } = double.MinValue;

    /// <summary>Larger values are refused.</summary>
    public double Most { get; set; } = double.PositiveInfinity;
}
