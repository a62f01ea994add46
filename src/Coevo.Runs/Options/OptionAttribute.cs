namespace Coevo.Runs;

/// <summary>
/// Makes a property of a request an option, or a parameter of its constructor an argument. This is the only declaration: the
/// flag, the keyword of Python and R, and the reference take their name, default and help from the property, and their type
/// and range from the kind of this attribute. The plain kind is a switch, a word, or a value that its user checks.
/// </summary>
/// <param name="placeholder">What stands for the value in the help, such as N.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal class OptionAttribute(string? placeholder = null) : Attribute
{
    public string? Placeholder => placeholder;

    /// <summary>Its name, where that is not the name of the property in snake case.</summary>
    public string? Name { get; init; }

    /// <summary>The property without which this one has no effect.</summary>
    public string? Needs { get; init; }

    /// <summary>The property with which this one has no effect.</summary>
    public string? NotWith { get; init; }

    /// <summary>A static property of the request, whose text follows the help. It lists what only the code knows.</summary>
    public string? MoreHelp { get; init; }

    /// <summary>The lowest value and the highest, if the value is a number.</summary>
    public virtual (double Least, double Most)? Range => null;

    /// <summary>Checks a value, and gives it in the form in which it is used. A checked value passes unchanged.</summary>
    public virtual object Read(Setting given) => given.Value;

    /// <summary>The same for one value of an option that can be repeated, which may stand for several.</summary>
    public virtual IEnumerable<object> ReadEach(Setting given) => [given.Value as Setting ?? given];
}
