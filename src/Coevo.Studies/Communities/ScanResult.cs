using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>The attractors of a community along one parameter of its model, one trait, or one element of its matrix.</summary>
public sealed record ScanResult
{
    internal const int MostValues = 1001;

    private const int DefaultSteps = 20;

    private static readonly SpecKey[] ModelKeys = [SpecKeys.Fecundity, SpecKeys.DeathProbability, .. SpecKeys.OfTheProbabilities];

    private readonly RunSpec spec;
    private readonly ulong[] genomes;

    /// <summary>Takes "KEY=FROM..TO", with a number of steps, or "KEY=V1,V2,...".</summary>
    internal ScanResult(ChosenCommunity community, Setting scan, Setting? steps, string? folder)
    {
        Folder = folder;
        Community = community;
        spec = community.Spec;
        genomes = [.. community.Residents.Select(one => one.Genome)];
        if (genomes.Length == 0)
        {
            throw scan.Error("the core of this snapshot is empty, so there is nothing to scan");
        }

        // A species' name can hold an equals sign, and a number cannot.
        int split = scan.Text.LastIndexOf('=');
        if (split < 1)
        {
            throw scan.MustBe("KEY=FROM..TO or KEY=V1,V2,...");
        }

        Scannable parameter = Find(scan, scan.Text[..split].Trim());
        Parameter = parameter.Key;
        double[] values = Values(scan with { Key = Parameter, Value = scan.Text[(split + 1)..] }, steps, parameter.Read);
        Found = Bifurcation.Scan(parameter.FieldAt, values, community.Residents);
    }

    /// <summary>The folder of its run, if several were asked.</summary>
    [LeftOutIfNull]
    public string? Folder { get; }

    /// <summary>The name of the model.</summary>
    public string Model => Community.Spec.Model;

    /// <summary>The generation of the snapshot, if the community is the core of one.</summary>
    public long? Generation => Community.Origin?.Generation;

    /// <summary>The values at which the environment is held unless they are scanned, if the model has one.</summary>
    [LeftOutIfNull]
    public IReadOnlyDictionary<string, double>? Environment => Community.Environment;

    /// <summary>What was scanned.</summary>
    public string Parameter { get; }

    /// <summary>There is one for each fate at each value.</summary>
    public IReadOnlyList<ScanPoint> Attractors => [.. Found.Select(one => new ScanPoint(one, Community))];

    internal ChosenCommunity Community { get; }

    internal IReadOnlyList<Attractor> Found { get; }

    private static double[] Values(Setting list, Setting? steps, Func<Setting, double> read)
    {
        double Read(object given)
        {
            double value = read(list with { Value = given });
            return double.IsFinite(value) ? value : throw list.MustBe("finite in a scan");
        }

        if (list.Text.Split("..") is [string first, string last])
        {
            // Fifteen digits turn 0.30000000000000004 into the 0.3 that was meant.
            double from = Read(first);
            double to = Read(last);
            int count = steps is null ? DefaultSteps : (int)(long)steps.Value;
            double Step(int i) => Read(Invariant($"{(from * (count - i) + to * i) / count:G15}"));
            return [.. Enumerable.Range(0, count + 1).Select(Step).Distinct()];
        }

        if (steps is not null)
        {
            throw steps.Error("steps divide a range FROM..TO, and this scan lists its values");
        }

        string[] texts = list.Text.Split(',');
        return texts.Length <= MostValues
            ? [.. texts.Select(Read).Distinct()]
            : throw list.Error(Invariant($"a scan can have {MostValues} values at most"));
    }

    private Scannable Find(Setting scan, string key)
    {
        Scannable[] all = [.. Parameters()];
        Scannable[] exact = [.. all.Where(one => one.Key == key)];
        return (exact.Length > 0 ? exact : [.. all.Where(one => one.Key.Equals(key, StringComparison.OrdinalIgnoreCase))]) switch
        {
            [Scannable only] => only,
            [] => throw scan.Error(
                $"{Wording.Quote(key)} cannot be scanned here{Wording.Hint(key, all.Select(one => one.Key))}"
            ),
            _ => throw scan.Error($"{Wording.Quote(key)} fits several species; give them more distinct names"),
        };
    }

    private IEnumerable<Scannable> Parameters()
    {
        ModelDefinition model = spec.Definition;
        foreach (
            SpecKey key in ModelKeys
                .Concat(model.Parameters)
                .Except([.. model.IdleKeys, .. spec.Inherited is [] ? [] : spec.LandscapeKeys])
                .Where(key => spec.Values.ContainsKey(key) && (key != SpecKeys.Resource || model.Pool.HasProducers)
        )
        )
        {
            yield return new(
                key.Spelling,
                setting => key.Read(setting) is long count ? count : (double)key.Read(setting),
                value => Field(spec.With(key, key == SpecKeys.Fecundity ? (long)value : (object)value), _ => { })
            );
        }

        Func<Setting, double> trait = SpeciesChecker.ReadTrait;
        foreach ((int i, string name) in genomes.Select(Community.NameOf).Index())
        {
            if (spec.Pool.Has(TraitKind.Coupling))
            {
                yield return new($"coupling.{name}", trait, value => Field(spec, numbers => numbers.Couplings[i] = value));
            }

            if (spec.Pool.Has(TraitKind.Cost))
            {
                yield return new($"cost.{name}", trait, value => Field(spec, numbers => numbers.Costs[i] = value));
            }

            foreach ((int j, string other) in (spec.Pool.HasMatrix ? genomes : []).Select(Community.NameOf).Index())
            {
                yield return new(
                    $"matrix.{name}.{other}",
                    element => SpeciesChecker.ReadElement(element, model),
                    value => Field(spec, numbers => numbers.Matrix[i][j] = value)
                );
            }
        }
    }

    /// <summary>The dynamics of a copy of the residents' numbers, with one change.</summary>
    private MeanField Field(RunSpec parameters, Action<(double[][] Matrix, double[] Couplings, double[] Costs)> change)
    {
        if (spec.Inherited is not [] && !spec.Pool.HasMatrix && spec.Pool.Traits is [])
        {
            return parameters.CreateMeanField();
        }

        double[][] matrix = [.. genomes.Select(i => genomes.Select(j => spec.Landscape.Interaction(i, j)).ToArray())];
        double[] couplings = [.. genomes.Select(genome => spec.Landscape.TraitsOf(genome).Coupling)];
        double[] costs = [.. genomes.Select(genome => spec.Landscape.TraitsOf(genome).Cost)];
        change((matrix, couplings, costs));
        return parameters.CreateMeanField(new MatrixLandscape(spec.Landscape.GenomeLength, genomes, matrix, couplings, costs));
    }

    private sealed record Scannable(string Key, Func<Setting, double> Read, Func<double, MeanField> FieldAt);
}

/// <summary>One fate at one value of a scan.</summary>
public sealed record ScanPoint
{
    private readonly Attractor attractor;
    private readonly ChosenCommunity community;

    internal ScanPoint(Attractor attractor, ChosenCommunity community)
    {
        this.attractor = attractor;
        this.community = community;
    }

    /// <summary>The value of the parameter.</summary>
    public double Value => attractor.Value;

    /// <summary>Where the populations end up.</summary>
    [Inline]
    public FateResult Fate => new(attractor.Fate, community);

    /// <summary>Whether they come to rest at a stable fixed point.</summary>
    public bool Stable => attractor is { Fate.Kind: FateKind.Settles, Stability: Stability.Stable };

    /// <summary>The factor by which the most lasting disturbance of that point changes in a generation.</summary>
    public double? SpectralRadius => attractor.SpectralRadius;
}
