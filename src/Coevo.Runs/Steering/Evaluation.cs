using System.Text.RegularExpressions;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>A value of the equations of a simulation, in its present generation.</summary>
/// <param name="Table">
/// If the value has an index for species, the first column has their genomes. Each further one is of a second species, or of an
/// element of a list.
/// </param>
/// <param name="Indices">The number of its indices for species.</param>
/// <param name="IsList">Whether it has numbered indices too, as supply[r] has.</param>
internal sealed record Evaluation(Table Table, int Indices, bool IsList)
{
    public static Evaluation Of(Simulation simulation, string name, Setting? patch)
    {
        var tables = new SimulationTables(simulation);
        Dictionary<string, int> known = ValuesOf(tables.Spec);
        string[] elements = known.ContainsKey(name)
            ? [name]
            : [.. known.Keys.Where(one => known[one] < 2 && Regex.IsMatch(one, $@"^{Regex.Escape(name)}(_[0-9]+)+\z"))];
        if (elements is [])
        {
            string[] names = [.. known.Keys];
            string others = Wording.Hint(name, names, $"; they have {Wording.OneLine(Wording.Join(names, "and"), 200)}");
            throw new BadInputException($"the equations have no {Wording.Quote(name)}{others}");
        }

        int place = tables.OnePatch(patch) ?? 0;
        int indices = known[elements[0]];
        var model = (EquationModel)simulation.RulesIn(place).Model;
        string[] genomes = [.. simulation.GetSpecies(place).Select(one => Invariant($"{one.Genome}"))];
        Array[] values = [.. elements.SelectMany(element => ColumnsOf(model.ValueOf(element, simulation.Patches[place])))];
        string[] labels = indices == 2 ? genomes : elements;
        Table table =
            indices == 0 ? new(labels, values, 1) : new([GenomeText.Genome, .. labels], [genomes, .. values], genomes.Length);
        return new(table, indices, IsList: elements[0] != name);
    }

    private static Dictionary<string, int> ValuesOf(RunSpec spec)
    {
        string twin = $"{spec.Model}-equations";
        return spec.Definition.Equations?.Set.Values
            ?? throw new BadInputException(
                $"{spec.Model} is not typed as equations, so it has no definitions"
                    + (Examples.Find(twin) is null ? "" : $"; {twin} is the same model with them")
            );
    }

    private static IEnumerable<double[]> ColumnsOf(double[,] values) =>
        Enumerable
            .Range(0, values.GetLength(1))
            .Select(column => Enumerable.Range(0, values.GetLength(0)).Select(row => values[row, column]).ToArray());
}
