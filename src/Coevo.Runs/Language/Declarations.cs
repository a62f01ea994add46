using System.Text.RegularExpressions;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// The names that equations can use, each with its meaning: those that are given, and those that a spec declares.
/// </summary>
internal sealed partial class Declarations
{
    /// <summary>The limit of indices, parameters, traits, matrices and environment variables together.</summary>
    public const int MostDeclared = 200;

    /// <summary>The highest number of an index.</summary>
    public const int LargestIndex = 256;

    /// <summary>The limit of all that is declared or defined, with each element of a list counted.</summary>
    public const int MostElements = 5000;

    private const int MostNumberedIndices = 3;

    private readonly HashSet<string> elements = [];

    /// <param name="draft">It has the sections.</param>
    /// <param name="definitions">A next with indices makes a list of a variable whose starting value is one number.</param>
    public Declarations(EquationDraft draft, Definition[] definitions)
    {
        foreach ((string name, int indices) in EquationSet.Given)
        {
            Names[name] = new Meaning("given in every model", new int[indices]);
        }

        foreach (Setting index in draft.Indices)
        {
            Declare(index, index.Key, new Meaning(Meaning.Index));
            Sizes[index.Key] = (int)Numbers.Count(index, 1, LargestIndex);
        }

        int[] ListsOfNext(Setting variable) =>
            definitions.FirstOrDefault(one => one.IsNext && one.Name == variable.Key) is { } next
                ? new Meaning("", ShapeOf(next)).Lists
                : [];

        draft.Parameters.ForEach(one => DeclareValue(one, Meaning.Parameter, []));
        draft.Environment.ForEach(one => DeclareValue(one, Meaning.Variable, ListsOfNext(one)));
        draft.Inherited.ForEach(one => DeclareOfSpecies(one.Setting, Meaning.Inherited, 1));
        draft.Traits.ForEach(one => DeclareOfSpecies(one.Setting, Meaning.Trait, 1));
        draft.Matrices.ForEach(one => DeclareOfSpecies(one.Setting, Meaning.Matrix, 2));
    }

    public OrderedDictionary<string, Meaning> Names { get; } = [];

    /// <summary>The highest number of each index that runs over numbers.</summary>
    public Dictionary<string, int> Sizes { get; } = [];

    public int[] ShapeOf(Definition definition) =>
        [.. definition.Indices.Select(one => Sizes.GetValueOrDefault(one.Index, Meaning.Species))];

    /// <summary>The names of all elements of a name, which is itself the only one unless it has numbered indices.</summary>
    public IEnumerable<string> ElementsOf(string name) =>
        ValueLists.Numbers(Names[name].Lists).Select(numbers => ValueLists.ElementName(name, numbers));

    /// <summary>Adds a name, and gives what is wrong with it, or null if nothing is.</summary>
    public string? Add(string name, Meaning meaning)
    {
        if (!Names.TryAdd(name, meaning))
        {
            return $"{name} is {Names[name].Kind} already; choose another name";
        }

        if (meaning.Lists.Length > MostNumberedIndices)
        {
            return Invariant($"{name} can have at most {MostNumberedIndices} numbered indices");
        }

        if (elements.Count + meaning.Lists.Aggregate(1.0, (count, size) => count * size) > MostElements)
        {
            return Invariant(
                $"with {name} the model is past the limit of {MostElements:N0} names, each element of a list counted"
            );
        }

        return ElementsOf(name).FirstOrDefault(element => !elements.Add(element)) is { } twice
            ? $"{twice} would be both a name and an element of a list; choose another name"
            : null;
    }

    private void DeclareValue(Setting setting, string kind, int[] ofOneNumber)
    {
        int[] typed = ListsIn(setting);
        int[] shape =
            typed is not [] ? typed
            : setting.Value is object[]? ValueLists.ShapeOf(setting.Value)
            : ofOneNumber;
        if (shape.Contains(0))
        {
            throw setting.MustBe("a number, or a list that is not empty");
        }

        Declare(setting, ValueLists.NameIn(setting.Key), new Meaning(kind, shape));
    }

    private void DeclareOfSpecies(Setting setting, string kind, int species) =>
        Declare(setting, ValueLists.NameIn(setting.Key), new Meaning(kind, [.. new int[species], .. ListsIn(setting)]));

    private int[] ListsIn(Setting setting)
    {
        string[] indices = ValueLists.IndicesIn(setting.Key);
        if (indices.FirstOrDefault(index => !Sizes.ContainsKey(index)) is { } stray)
        {
            throw setting.Error(
                $"{Wording.Quote(stray)} is not under [indices]; declare it there, or leave it out if it is a species"
            );
        }

        return indices.Distinct().Count() == indices.Length
            ? [.. indices.Select(index => Sizes[index])]
            : throw setting.Error("the indices must differ");
    }

    private void Declare(Setting setting, string name, Meaning meaning)
    {
        string? fault =
            !PlainName().IsMatch(name)
                ? $"a name is a letter and up to 23 further letters, digits and underscores, unlike {Wording.Quote(name)}"
            : Names.Count == EquationSet.Given.Count + MostDeclared
                ? Invariant($"there are more than {MostDeclared} parameters, traits, matrices and environment variables")
            : Add(name, meaning with { Declared = setting });
        if (fault is not null)
        {
            throw setting.Error(fault);
        }
    }

    /// <summary>Several parameters must fit the name of a run's folder.</summary>
    [GeneratedRegex(@"^\p{L}[\p{L}0-9_]{0,23}\z")]
    private static partial Regex PlainName();
}
