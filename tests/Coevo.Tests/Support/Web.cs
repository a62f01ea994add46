using System.Text.Json.Nodes;

namespace Coevo.Tests;

/// <summary>A community with its own numbers, as a spec. Its species are named a, b, c and so on.</summary>
internal sealed record Web(
    string Model,
    double[][] Matrix,
    long[] Populations,
    double[]? Couplings = null,
    double[]? Costs = null
)
{
    /// <summary>Further lines of the spec.</summary>
    public string Keys { get; init; } = "";

    public string Toml =>
        $"model = '{Model}'\nmutation_rate = 0\nseed = 1\n{Keys}\nmatrix = [{string.Join(",\n", Matrix.Select(row => $"[{string.Join(", ", row)}]"))}]\n"
        + string.Concat(
            Populations.Select(
                (population, i) =>
                    $"[[species]]\nname = '{(i < 26 ? (char)('a' + i) : $"s{i}")}'\npopulation = {population}\ncoupling = {Couplings?[i] ?? 0}\ncost = {Costs?[i] ?? 0}\n"
            )
        );

    public RunSpec Spec => RunSpec.Parse(Toml);

    public static Web Chain(string model, double coupling, params double[] strengths)
    {
        int[] levels = [.. Enumerable.Range(0, strengths.Length + 1)];
        double[][] matrix =
        [
            .. levels.Select(i =>
                levels
                    .Select(j =>
                        j == i - 1 ? strengths[j]
                        : j == i + 1 ? -strengths[i]
                        : 0
                    )
                    .ToArray()
            ),
        ];
        return new(model, matrix, [.. levels.Select(_ => 1000L)], [.. levels.Select(i => i == 0 ? coupling : 0)]);
    }

    public static Web Intraguild(string model, double strength, double preyCoupling, double predatorCoupling) =>
        new(
            model,
            [
                [0, -strength],
                [strength, 0],
            ],
            [5000, 2000],
            [preyCoupling, predatorCoupling]
        );

    public Equilibrium Solve() => Spec.CreateMeanField().Solve(Spec.StartingSpecies);

    /// <summary>What coevo community prints as JSON. The text must work too, and hold no NaN or infinity.</summary>
    public JsonNode Ask(params string[] options)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, Toml);
            Assert.DoesNotMatch("NaN|Infinity|∞", Command.Coevo(["community", path, .. options]).Expect(0).Output);
            return JsonNode.Parse(Command.Coevo(["community", path, "--json", .. options]).Expect(0).Output)!;
        }
        finally
        {
            File.Delete(path);
        }
    }
}

internal static class JsonNumbers
{
    /// <summary>The numbers of a list, or of an object in its order.</summary>
    public static double[] Numbers(this JsonNode node) =>
        [.. (node is JsonObject named ? named.Select(entry => entry.Value) : node.AsArray()).Select(value => (double)value)];

    public static double[] Rounded(this JsonNode node, int decimals) =>
        [.. node.Numbers().Select(value => Math.Round(value, decimals))];

    public static double Round(this JsonNode node, int decimals) => Math.Round((double)node, decimals);
}
