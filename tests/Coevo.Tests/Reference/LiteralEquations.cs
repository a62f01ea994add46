using MathNet.Numerics;

namespace Coevo.Tests;

/// <summary>Seeded random equations, each as its text and as a function that does just what the text says.</summary>
internal sealed class LiteralEquations
{
    private const string Indices = "ijk";

    private readonly Random random;
    private readonly List<(string Name, int Rank, Part Body)> definitions = [];
    private readonly Part fitness;
    private readonly bool isFoodWeb;

    /// <summary>The settings say whether the pool has the traits of a food web.</summary>
    public LiteralEquations(int seed, string settings, int formulas = 1)
    {
        isFoodWeb = settings.Contains("based_on=predator-prey", StringComparison.Ordinal);
        random = new Random(seed);
        foreach (string name in (string[])["A", "B", "C", "D"])
        {
            int rank = random.Next(3);
            definitions.Add((name, rank, Formula(rank, depth: 3)));
        }

        fitness = Enumerable
            .Range(0, formulas)
            .SelectMany(_ => (Part[])[Sum(1, depth: 3), Formula(1, depth: 3)])
            .Append(new Part("M[i,i]", (w, at) => w.M(at[0], at[0])))
            .Aggregate((sum, part) => Combine("{0} + {1}", (a, b) => a + b, sum, part));
    }

    /// <summary>The chance to breed falls with N, which keeps every community small and alive.</summary>
    public string Spec(string settings) =>
        $$"""
            {{settings.Replace(' ', '\n')}}
            record = ["mean"]
            equations = '''
            birth[i] = (0.4 + 0.5 * logistic(H[i])) * 40 / (N + 40)
            mean = sum(i, n[i] * H[i]) / N
            H[i] = {{fitness.Text}}
            {{string.Join(
                '\n',
                Used().Select(one => $"{one.Name}{Brackets([0, 1], one.Rank)} = {one.Body.Text}")
            )}}
            next T = T + 0.1 * noise()
            '''
            [parameters]
            p = 0.7
            [traits]
            x = "normal(0.2, p)"
            y = "bernoulli(0.5)"
            [matrices]
            K = "uniform(-1, 1)"
            [environment]
            T = 0.3
            """;

    public double[] Probabilities(RunSpec spec, IReadOnlyList<Species> species, long generation, double temperature)
    {
        var world = new World(spec, species, generation, temperature);
        return
        [
            .. species.Select((_, i) => (0.4 + 0.5 * Logistic(fitness.Value(world, [i]))) * 40 / (world.Total + 40)),
        ];
    }

    /// <summary>A definition that reaches no rate would be refused. Each can use only those that were made before it.</summary>
    private IEnumerable<(string Name, int Rank, Part Body)> Used()
    {
        string text = fitness.Text;
        foreach (var one in Enumerable.Reverse(definitions).Where(one => text.Contains(one.Name, StringComparison.Ordinal)))
        {
            text += one.Body.Text;
            yield return one;
        }
    }

    private static double Logistic(double x) => 1 / (1 + Math.Exp(-x));

    private static string Brackets(int[] indices, int rank) =>
        rank == 0 ? "" : $"[{string.Join(',', indices[..rank].Select(index => Indices[index]))}]";

    private static Part Apply(string text, Func<double, double> function, Part a) =>
        new(text.Replace("{0}", $"({a.Text})"), (world, at) => function(a.Value(world, at)));

    private static Part Combine(string text, Func<double, double, double> function, Part a, Part b) =>
        new(
            text.Replace("{0}", $"({a.Text})").Replace("{1}", $"({b.Text})"),
            (world, at) => function(a.Value(world, at), b.Value(world, at))
        );

    /// <summary>No formula is singular, and none divides by a difference, so rounding errors stay small.</summary>
    private Part Formula(int bound, int depth)
    {
        Part Next() => Formula(bound, depth - 1);
        return (depth == 0 ? -1 : random.Next(26)) switch
        {
            0 or 1 => Combine("{0} + {1}", (a, b) => a + b, Next(), Next()),
            2 => Combine("{0} - {1}", (a, b) => a - b, Next(), Next()),
            3 or 4 or 5 => Combine("{0} * {1}", (a, b) => a * b, Next(), Next()),
            6 => Combine("{0} / (1 + {1}^2)", (a, b) => a / (1 + b * b), Next(), Next()),
            7 => Combine("share({0}, {1})", (a, b) => b == 0 ? 0 : a / b, Next(), Condition(bound)),
            8 => Combine("min({0}, {1})", Math.Min, Next(), Next()),
            9 => Combine("max({0}, {1})", Math.Max, Next(), Next()),
            10 => Apply("exp(-{0}^2)", a => Math.Exp(-a * a), Next()),
            11 => Apply("log(1 + abs({0}))", a => Math.Log(1 + Math.Abs(a)), Next()),
            12 => Combine("sqrt(1 + {0}^2)^sin({1})", (a, b) => Math.Pow(1 + a * a, Math.Sin(b) / 2), Next(), Next()),
            13 => Combine("erf({0}) * cos({1})", (a, b) => SpecialFunctions.Erf(a) * Math.Cos(b), Next(), Next()),
            14 => Apply("-logistic({0})", a => -Logistic(a), Next()),
            15 => Combine("if({0}, {1}, 0)", (a, b) => a != 0 ? b : 0, Condition(bound), Next()),
            16 => Combine("if({0}, 0.5, {1})", (a, b) => a != 0 ? 0.5 : b, Condition(bound), Next()),
            > 19 when bound < Indices.Length => Sum(bound, depth),
            _ => Leaf(bound),
        };
    }

    private Part Sum(int bound, int depth)
    {
        char index = Indices[bound];
        Part body = Formula(bound + 1, depth - 1);
        (string weight, Func<World, int[], double> weigh) = random.Next(bound == 0 ? 2 : 5) switch
        {
            0 => new Part("0.1", (_, _) => 0.1),
            2 => new Part($"M[i,{index}] * n[{index}] / N", (w, at) => w.M(at[0], at[^1]) * w.Share(at[^1])),
            3 => new Part($"max(M[{index},i], 0) * n[{index}] / N", (w, at) => Math.Max(w.M(at[^1], at[0]), 0) * w.Share(at[^1])),
            _ => new Part($"n[{index}] / N", (w, at) => w.Share(at[^1])),
        };
        return new(
            $"sum({index}, ({body.Text}) * {weight})",
            (w, at) => Enumerable.Range(0, w.Species.Count).Sum(j => body.Value(w, [.. at, j]) * weigh(w, [.. at, j]))
        );
    }

    private Part Condition(int bound)
    {
        (int a, int b) = (random.Next(bound), random.Next(bound));
        return random.Next(bound == 0 ? 1 : 5) switch
        {
            0 => Apply("{0} > 0.123456", x => x > 0.123456 ? 1 : 0, Leaf(bound)),
            1 => new($"{Indices[a]} == {Indices[b]}", (_, at) => at[a] == at[b] ? 1 : 0),
            2 => new($"{Indices[a]} != {Indices[b]}", (_, at) => at[a] != at[b] ? 1 : 0),
            3 => new($"M{Brackets([a, b], 2)} < 0", (w, at) => w.M(at[a], at[b]) < 0 ? 1 : 0),
            _ => new($"n[{Indices[a]}] >= 3", (w, at) => w.Species[at[a]].Population >= 3 ? 1 : 0),
        };
    }

    private Part Leaf(int bound)
    {
        // The innermost index is the likeliest, so that few sums are trivial.
        int a = random.Next(2) == 0 ? bound - 1 : random.Next(bound),
            b = random.Next(bound);
        int[] pair = random.Next(2) == 0 ? [a, b] : [b, a];
        (string Name, int Rank, Part Body)[] usable = [.. definitions.Where(one => one.Rank == 0 || bound > 0)];
        if (usable.Length > 0 && random.Next(3) == 0)
        {
            (string name, int rank, Part body) = usable[random.Next(usable.Length)];
            return new(name + Brackets(pair, rank), (w, at) => w.Known(body, [.. pair[..rank].Select(index => at[index])]));
        }

        Part OfOne(string text, Func<World, int, double> value) =>
            new(text.Replace("#", Brackets([a], 1)), (w, at) => value(w, at[a]));
        Part OfTwo(string text, Func<World, int, int, double> value) =>
            new(text.Replace("#", Brackets(pair, 2)), (w, at) => value(w, at[pair[0]], at[pair[1]]));
        return random.Next(bound == 0 ? 5 : 18) switch
        {
            0 => new("1.5", (_, _) => 1.5),
            1 => new("p", (_, _) => 0.7),
            2 => new("T", (w, _) => w.Temperature),
            3 => new("t / 9", (w, _) => w.Generation / 9.0),
            4 => new("N / L / 20", (w, _) => w.Total / w.Spec.Landscape.GenomeLength / 20),
            5 or 6 => OfOne("n# / N", (w, i) => w.Share(i)),
            7 => OfOne("x#", (w, i) => w.Traits(w.Genome(i))[0]),
            8 => OfOne("y#", (w, i) => w.Traits(w.Genome(i))[1]),
            9 when isFoodWeb => OfOne("eta#", (w, i) => w.Spec.Landscape.TraitsOf(w.Genome(i)).Coupling),
            10 when isFoodWeb => OfOne("cost#", (w, i) => w.Spec.Landscape.TraitsOf(w.Genome(i)).Cost),
            11 => OfOne("ones# / 4", (w, i) => ulong.PopCount(w.Genome(i)) / 4.0),
            12 => OfTwo("hamming# / 4", (w, i, j) => ulong.PopCount(w.Genome(i) ^ w.Genome(j)) / 4.0),
            13 or 14 => OfTwo("K#", (w, i, j) => w.K(i, j)),
            15 => new($"x[{Indices[a]} xor {Indices[b]}]", (w, at) => w.Traits(w.Genome(at[a]) ^ w.Genome(at[b]))[0]),
            _ => OfTwo("M#", (w, i, j) => w.M(i, j)),
        };
    }

    /// <summary>A formula, and its value for the species that its indices stand for.</summary>
    private sealed record Part(string Text, Func<World, int[], double> Value);

    private sealed record World(RunSpec Spec, IReadOnlyList<Species> Species, long Generation, double Temperature)
    {
        private readonly Dictionary<(Part, int, int), double> known = [];
        private readonly EquationModel model = (EquationModel)Spec.CreateModel();

        public double Total { get; } = Species.Sum(one => one.Population);

        public ulong Genome(int i) => Species[i].Genome;

        public double Share(int i) => Species[i].Population / Total;

        public double[] Traits(ulong genome) => [model.Variates.Trait(0, genome), model.Variates.Trait(1, genome)];

        public double M(int i, int j) => Spec.Landscape.Interaction(Genome(i), Genome(j));

        public double K(int i, int j) => model.Variates.ValueOf(new Source(SourceKind.Matrix, 0), Genome(i), Genome(j), null);

        public double Known(Part definition, int[] at)
        {
            var key = (definition, at.ElementAtOrDefault(0), at.ElementAtOrDefault(1));
            return known.TryGetValue(key, out double value) ? value : known[key] = definition.Value(this, at);
        }
    }
}
