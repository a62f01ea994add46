using System.Text.RegularExpressions;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Reports;

/// <summary>What a column means that a model or a driver adds to the series, as the caption of its figure.</summary>
internal static class OwnColumnSummary
{
    /// <summary>The left side of a definition, in which NAME stands for its name.</summary>
    private const string LeftSide = @"[ \t]*(next\s+)?NAME\s*(\[[^\]]*\])?\s*=(?!=)";

    private static readonly string[] OfGaia =
    [
        "This is what all individuals do to the habitat of each other, over their number. It lowers the chance to breed.",
        "This is the direct effect of all individuals on each other, over their number. It raises the chance to breed.",
    ];

    public static string Describe(string column, RunSpec spec)
    {
        ModelDefinition model = spec.Definition;
        if (!model.OwnColumns.Contains(column))
        {
            return "This follows the table of drivers.";
        }

        if (model.SpeciesRecords.FirstOrDefault(name => ModelDefinition.ColumnsOf(name).Contains(column)) is { } ofSpecies)
        {
            string statistic = column == ModelDefinition.ColumnsOf(ofSpecies)[0] ? "mean" : "standard deviation";
            return Show.Sentences($"This is the {statistic} of {ofSpecies} over all individuals.", Equation(ofSpecies, model));
        }

        return model switch
        {
            { Equations: not null } => Equation(column, model) ?? "This variable of the environment has no equation.",
            { Description: null } => OfGaia[Array.IndexOf(GaiaModel.Records, column)],
            _ => "The code of the model records this.",
        };
    }

    /// <summary>Gives a definition as it was typed, after the comments that stand above it or in it.</summary>
    private static string? Equation(string name, ModelDefinition model)
    {
        // An element such as R_2 has the equation of its list.
        string names = $"({name}|{Regex.Replace(name, @"(_\d+)+$", "")})";
        string furtherLine = $@"\n(?![ \t]*(#|\n)|{LeftSide.Replace("NAME", @"\w+", StringComparison.Ordinal)}).*";
        string lines = $@"(?m)(^[ \t]*#.*\n)*^{LeftSide.Replace("NAME", names, StringComparison.Ordinal)}.*({furtherLine})*";
        if (Regex.Match(model.Equations!.Text, lines) is not { Success: true, Value: string typed })
        {
            return null;
        }

        string[][] parts = [.. typed.Split('\n').Select(line => line.Split('#', 2, StringSplitOptions.TrimEntries))];
        string comment = Show.Sentences(parts.Select(line => line.ElementAtOrDefault(1))).TrimEnd('.');
        string equation = Regex.Replace(Show.Sentences(parts.Select(line => line[0])), @"\s+", " ");
        return Show.Sentences(
            comment == "" ? null : $"{Wording.OneLine(comment, 300)}.",
            $"Its equation is {Wording.OneLine(equation, 300)}."
        );
    }
}
