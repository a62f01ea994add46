namespace Coevo.Tests.Commands;

[Trait("Tier", "Slow")]
public class SameBitsTests : Scratch
{
    private static readonly string[] InstructionSets =
    [
        "COEVO_VECTOR_BITS=512",
        "DOTNET_EnableAVX512=0",
        "DOTNET_EnableAVX2=0",
        "DOTNET_EnableHWIntrinsic=0",
        "DOTNET_MaxVectorTBitWidth=512",
    ];

    /// <summary>A change to these hashes changes users' trajectories: raise the engine version with it, and say so.</summary>
    [Theory]
    [InlineData("mutualistic generations=20000", "c7f746fdfdba99d1")]
    [InlineData(
        "mutualistic generations=500 carrying_capacity=1e10 mutation_rate=1e-7 genome_length=6 connectance=0.8 interaction_shape=triangular",
        "f9ca79f9cde48d64"
    )]
    [InlineData("predator-prey generations=10000 genome_length=64", "005aa853254a1bb5")]
    [InlineData("functional-response generations=10000", "63f68c5b7222d1a3")]
    [InlineData("adaptive-foraging generations=1000 founders=500", "e3f16f6869f4e850")]
    [InlineData("tangled-nature generations=200 interaction_limit=0.9", "ee1183bcf8dd3041")]
    [InlineData("predator-prey generations=1000 landscape=correlated genome_length=19 founders=20", "03ca0d7704e8ee4a")]
    [InlineData("predator-prey generations=300 grid=3x2 migration_rate=0.003 founders=20", "6851212c216be0ff")]
    [InlineData("gaia generations=5 immigration_rate=2", "432b5070f4fa681b")]
    public void Every_instruction_set_gives_the_same_run(string line, string stateHash) =>
        AssertSameBits($"{line} warmup=100", stateHash);

    /// <summary>Here the run of this process takes every full sum.</summary>
    [Theory]
    [InlineData(Engine.WholeSumTests.Explodes, "b9269960e855769f")]
    [InlineData(Engine.WholeSumTests.Collapses, "a91ee971303ec7ee")]
    public void So_does_gaia_where_it_explodes_and_collapses(string line, string stateHash) =>
        Engine.WholeSumTests.WithDoubts(double.PositiveInfinity, () =>
        {
            AssertSameBits($"{line} generations=8", stateHash);
            return 0;
        });

    [Theory]
    [InlineData("branching generations=600 grid=2x1 migration_rate=0.01", "a6edd3f0c4bc13b2")]
    [InlineData("river generations=200", "545897a22a5b0508")]
    [InlineData("seed-bank generations=200", "8b9b247494f58be4")]
    [InlineData("branching generations=20 K=1e9 founder_size=1e8", "a7eda23e69ad6ac9")]
    [InlineData("body-size generations=1000", "49559c6c126187ca")]
    [InlineData("shared-resources generations=300 immigration_rate=1", "329858a54533d944")]
    public void So_do_the_ecologists_models(string line, string stateHash) => AssertSameBits(line, stateHash);

    /// <summary>Their mean fitness is recorded in every generation, so that its last bit counts.</summary>
    [Theory]
    [InlineData("based_on=predator-prey fecundity=4 connectance=0.4 producer_fraction=0.4", 30, "be3572717887b385")]
    [InlineData("based_on=gaia", 2, "939c457a121d82b4")]
    public void So_do_random_equations(string settings, int generations, string stateHash)
    {
        string spec = new LiteralEquations(settings.Length, settings, formulas: 6).Spec(
            $"{settings} genome_length=6 mutation_rate=0.1"
        );
        AssertSameBits(
            $"{Save("spec.toml", spec)} warmup=0 generations={generations} sample_every=1 founders=9 founder_size=4",
            stateHash
        );
    }

    private void AssertSameBits(string line, string stateHash)
    {
        line += " seed=1";
        Assert.Equal((4, stateHash), (Simulation.EngineVersion, Runner.Start(Specs.Of(line), At("here")).StateHash));

        string[] kernels =
        [
            .. InstructionSets.Select(setting =>
            {
                Outcome outcome = Command
                    .Run([Command.Executable, .. Specs.RunArguments(line, At(setting))], Root, setting)
                    .Expect(0);
                AssertSameRun(At("here"), At(setting));
                return (string)outcome.Run["kernel"];
            }),
        ];

        // The switches must have had their effect.
        Assert.Contains("512", kernels[0]);
        Assert.Equal("scalar", kernels[3]);
        Assert.True(kernels[2] is "sse" or "neon", kernels[2]);
    }
}
