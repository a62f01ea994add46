using Coevo.Analysis;

namespace Coevo.Runs;

// The kinds of option that hold one value.

/// <summary>A whole number.</summary>
internal class CountAttribute(string placeholder, long least, long most = SpecKeys.MostGenerations) : OptionAttribute(placeholder)
{
    public override (double Least, double Most)? Range => (least, most);

    public override object Read(Setting given) => (long)Numbers.Count(given, (ulong)least, (ulong)most);
}

internal sealed class SeedAttribute() : CountAttribute("S", 0, long.MaxValue);

internal sealed class RealAttribute(string placeholder, double least, double most) : OptionAttribute(placeholder)
{
    public override (double Least, double Most)? Range => (least, most);

    public override object Read(Setting given) => Numbers.Real(given, least, most);
}

/// <summary>The key of the same name, which has the type and the range. It is checked with the rest of its spec.</summary>
internal sealed class KeyAttribute(string placeholder) : OptionAttribute(placeholder);

/// <summary>A patch by its name, by its number, or by its column and row. It is checked once the patches are known.</summary>
internal sealed class PatchAttribute() : OptionAttribute("NAME|N|X,Y");

/// <summary>Two ends, of which either may be left open.</summary>
internal sealed class RangeAttribute() : OptionAttribute("FROM..TO")
{
    public override object Read(Setting given) =>
        (given.Value is string text ? text.Split("..") : given.Value) switch
        {
            Interval range => range,
            object[] and [var first, var last]
                when (first is "" ? 0 : Numbers.Real(first), last is "" ? double.PositiveInfinity : Numbers.Real(last))
                    is ( >= 0 and double from, double to)
                    && from < to => new Interval(from, to),
            _ => throw given.MustBe("FROM..TO with the lower end first, such as 10..1e6"),
        };
}

/// <summary>One of some words, in any letter case.</summary>
internal sealed class ChoiceAttribute(params string[] words) : OptionAttribute(string.Join('|', words))
{
    public string[] Words => words;

    public override object Read(Setting given) => given.OneOf(words);
}

/// <summary>The file of a table, for which a program can pass the table itself.</summary>
internal sealed class TableAttribute() : OptionAttribute("FILE")
{
    public override object Read(Setting given) => given.Value is string path ? UserPath.Expand(path) : given.Value;
}

/// <summary>A file or a folder, which may start with a tilde. Some take the name of a model too.</summary>
internal sealed class PathAttribute(string placeholder) : OptionAttribute(placeholder)
{
    public override object Read(Setting given) => UserPath.Expand(given.Text);
}
