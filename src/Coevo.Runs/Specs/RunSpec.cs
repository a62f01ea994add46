namespace Coevo.Runs;

/// <summary>A checked and complete description of a run, seeds included.</summary>
public sealed class RunSpec
{
    internal RunSpec(
        ModelDefinition definition,
        IReadOnlyDictionary<SpecKey, object> values,
        NamedSpecies[] species,
        double[][]? matrix
    )
    {
        (Definition, Values, NamedSpecies, Matrix) = (definition, values, species, matrix);
        Landscape = LandscapeCatalog.Create(this);
    }

    /// <summary>The name of the model.</summary>
    public string Model => Definition.Name;

    /// <summary>Chooses the trajectory.</summary>
    public long Seed => Get(SpecKeys.Seed);

    /// <summary>Chooses the landscape.</summary>
    public long LandscapeSeed => Get(SpecKeys.LandscapeSeed);

    /// <summary>Generations before the recording starts.</summary>
    public long Warmup => Get(SpecKeys.Warmup);

    /// <summary>Generations to record.</summary>
    public long Generations => Get(SpecKeys.Generations);

    /// <summary>The pool of species.</summary>
    public Landscape Landscape { get; }

    internal ModelDefinition Definition { get; }

    internal IReadOnlyDictionary<SpecKey, object> Values { get; }

    internal NamedSpecies[] NamedSpecies { get; }

    internal double[][]? Matrix { get; }

    internal Reproduction Reproduction =>
        new(
            Definition.Overlaps ? (Get(SpecKeys.Reproduction) == "split" ? 2 : 1) : (int)Get(SpecKeys.Fecundity),
            Get(SpecKeys.MutationRate),
            Get(SpecKeys.Mutation) == "per-gene" ? MutationScheme.PerGene : MutationScheme.OneBit
        )
        {
            DeathProbability = Definition.Overlaps ? Get(SpecKeys.DeathProbability) : null,
        };

    /// <summary>By genome, for those species that have a name.</summary>
    internal IReadOnlyDictionary<ulong, string> Names =>
        field ??= NamedSpecies.Where(one => one.Name is not null).ToDictionary(one => one.Genome, one => one.Name!);

    internal IReadOnlyList<Species> StartingSpecies =>
        field ??=
            NamedSpecies.Length > 0
                ? [.. NamedSpecies.Where(one => one.Population > 0).Select(one => new Species(one.Genome, one.Population))]
                : Founders.Draw(Landscape, (int)Get(SpecKeys.Founders), Get(SpecKeys.FounderSize), (ulong)Seed);

    /// <summary>Reads a spec, as <c>coevo run</c> does.</summary>
    /// <param name="modelOrPath">The name of a model, for its defaults, or the path of a TOML file.</param>
    /// <param name="settings">Values to override, each as KEY=VALUE.</param>
    /// <exception cref="BadInputException">A key, a value or a combination is wrong.</exception>
    public static RunSpec Load(string modelOrPath, params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(modelOrPath);
        return SpecChecker.Check(
            SpecDraft.Load(modelOrPath, [.. settings.Select(setting => Setting.Parse(setting, "settings"))])
        );
    }

    /// <summary>Reads a spec from its TOML text.</summary>
    /// <exception cref="BadInputException">A key, a value or a combination is wrong.</exception>
    public static RunSpec Parse(string toml)
    {
        ArgumentNullException.ThrowIfNull(toml);
        return SpecChecker.Check(SpecReader.Read(toml.Replace("\r\n", "\n", StringComparison.Ordinal), "spec"));
    }

    /// <summary>The simulation of this spec, at generation 0.</summary>
    /// <exception cref="BadInputException">It is of a user's model that this program lacks.</exception>
    public Simulation CreateSimulation() => CreateSimulation((ulong)Seed);

    /// <summary>The theory of this spec's model and landscape.</summary>
    public MeanField CreateMeanField() => new(Definition.Create(this), Landscape, Reproduction);

    /// <summary>The whole spec as commented TOML, which reads back the same.</summary>
    public string ToToml() => SpecWriter.Write(Definition, Values, NamedSpecies, Matrix);

    /// <summary>The same start and landscape, with another trajectory.</summary>
    internal Simulation CreateSimulation(ulong seed)
    {
        Definition.RefuseIfMissing("the spec");
        return new(Definition.Create(this), Landscape, Reproduction, StartingSpecies, seed);
    }

    internal T Get<T>(SpecKey<T> key)
        where T : notnull => (T)Values[key];

    /// <summary>The name in the spec, or else the genome in decimal.</summary>
    internal string NameOf(ulong genome) => Names.GetValueOrDefault(genome) ?? Invariant($"{genome}");

    /// <summary>The same with other values, which are checked as those of a new spec are.</summary>
    internal RunSpec With(IReadOnlyList<Setting> settings) =>
        settings.Count == 0 ? this : SpecChecker.Check(SpecReader.Read(ToToml(), "the stored spec").With(settings));

    /// <summary>The same, starting from other species of its landscape. Every row of a matrix keeps its block.</summary>
    internal RunSpec StartingFrom(IReadOnlyList<Species> species) =>
        new(
            Definition,
            Values.ExceptBy(SpecKeys.OfTheStart, pair => pair.Key).ToDictionary(),
            Matrix is null
                ?
                [
                    .. species.Select(one => new NamedSpecies(
                        Names.GetValueOrDefault(one.Genome),
                        one.Genome,
                        one.Population,
                        0,
                        0
                    )),
                ]
                :
                [
                    .. NamedSpecies.Select(row =>
                        row with
                        {
                            Population = species.FirstOrDefault(one => one.Genome == row.Genome).Population,
                        }
                    ),
                ],
            Matrix
        );

    internal RunSpec WithGenerations(long generations) => With(SpecKeys.Generations, generations);

    /// <summary>The caller has checked the value.</summary>
    internal RunSpec With(SpecKey key, object value) =>
        new(Definition, new Dictionary<SpecKey, object>(Values) { [key] = value }, NamedSpecies, Matrix);
}
