using static System.FormattableString;

namespace Coevo;

// The messages for values that equations must not give, with the values of their other definitions.
internal sealed partial class EquationModel
{
    private const int MostExplained = 12;

    /// <summary>Names a species in a message.</summary>
    public required Func<ulong, string> NameOf { get; init; }

    /// <summary>Gives the file and the line of a position in the text of the equations.</summary>
    public required Func<int, string> PlaceOf { get; init; }

    /// <summary>The error for a rate outside its range, of the species in a slot or of none.</summary>
    public ModelException OutOfRange(string name, Community community, int? slot, double? value = null)
    {
        Definition definition = Equations.Definitions[name];
        value ??= ValuesOf(community, slot).First(one => one.Name == name).Value;
        (string fault, string remedy) =
            name != EquationSet.Offspring ? (Invariant($"not from 0 to {MostOf(name):N0}"), "")
            : value < 0 ? ("negative", ", and a mean number cannot be; write it as exp(...), or as max(0, ...)")
            : ("no number", "");
        return Failure(
            $"{Whose(community, slot)}{name} = {Show(value.Value)}, which is {fault}",
            community,
            slot < community.Count ? slot : null,
            name,
            $"; it is defined in {PlaceOf(definition.Position)}{remedy}"
        );
    }

    private static string Show(double value) => Invariant($"{value:G6}");

    private string Whose(Community community, int? slot) =>
        slot is { } place ? $"species {NameOf(community.Genomes[place])} " : "";

    private ModelException Infinite(string record, double value, Community community, int? slot) =>
        Failure(
            $"{Whose(community, slot)}the record {record} = {Show(value)}, which is no finite number",
            community,
            slot,
            record
        );

    private ModelException Failure(string what, Community community, int? slot, string? shown = null, string advice = "")
    {
        string[] values =
        [
            .. ValuesOf(community, slot).Where(one => one.Name != shown).Select(one => $"{one.Name} = {Show(one.Value)}"),
        ];
        string rest = values.Length > MostExplained ? ", ..." : "";
        advice = community.Count == 0 ? "; nobody is left there, so write share(a, N) for a / N" : advice;
        return new ModelException($"the equations gave {what} ({string.Join(", ", values.Take(MostExplained))}{rest}){advice}");
    }

    private List<(string Name, double Value)> ValuesOf(Community community, int? slot)
    {
        List<(string, double)> values = slot is { } place ? [("n", community.Populations[place])] : [];
        values.AddRange([("N", community.Total), .. Equations.Environment.Zip(community.Environment ?? environment)]);
        PlanMemory memory = Run(Purpose.Explanation, community);
        foreach ((int number, Definition definition) in library.Explained.Index())
        {
            if (definition.Indices.Length == 0 || slot is not null)
            {
                values.Add((definition.Name, memory.Result(number)[definition.Indices.Length == 0 ? 0 : slot!.Value]));
            }
        }

        return values;
    }
}
