using System.Numerics;
using System.Text.Json.Nodes;

namespace Coevo.Tests;

/// <summary>The chance to found a lasting line and the invasion hazard, against the engine and a literal sum.</summary>
public class HazardTests : Scratch
{
    /// <summary>A line of this many individuals is lost with a chance far below the errors, and is still rare.</summary>
    private const int Established = 25;

    [Theory]
    [InlineData("model = \"mutualistic\"\nfecundity = 2\ncarrying_capacity = 1e6\nmatrix = [[1, 0], [1.6, 0]]", 1_000_000)]
    [InlineData("model = \"mutualistic\"\ncarrying_capacity = 1e6\nmatrix = [[0, 0], [0.7, 0]]", 1_098_612)]
    [InlineData("model = \"tangled-nature\"\ncarrying_capacity = 700\nmatrix = [[0, 0], [0.02, 0]]", 970)]
    public void A_single_mutant_founds_a_lasting_line_as_often_as_in_the_engine(string model, int residents)
    {
        const int Trials = 4000;
        var spec = RunSpec.Parse(
            $"mutation_rate = 0\n{model}\n[[species]]\npopulation = {residents}\n[[species]]\npopulation = 1\n"
        );
        bool Founds(int trial)
        {
            Simulation simulation = spec.CreateSimulation((ulong)trial);
            while (simulation.Richness == 2 && simulation.GetSpecies()[1].Population < Established)
            {
                simulation.Advance(1);
            }

            return simulation.Richness == 2;
        }

        MeanField field = spec.CreateMeanField();
        (double birth, double death) = field.ChancesOfInvaders([0], field.Solve([new(0, residents)]).Populations)(1);
        double found = Enumerable.Range(0, Trials).Count(Founds);
        double PValue(double chance) =>
            Statistics.TwoSided((found - Trials * chance) / Math.Sqrt(Trials * chance * (1 - chance)));

        Statistics.Accept(PValue(InvasionRisk.FoundingChance(field, birth, death)));
        Statistics.Reject(PValue(field.Overlaps ? 1 - Math.Pow(death / birth, 2) : 1 - death / birth));
    }

    /// <summary>
    /// The first neighbours decline, and each second one that founds a line takes over within some twenty generations.
    /// </summary>
    [Theory]
    [InlineData("one-bit")]
    [InlineData("per-gene")]
    public void Where_every_lasting_line_ends_the_community_its_mean_lifetime_is_the_inverse_of_the_hazard(string mutation)
    {
        string spec = Save(
            "valley.toml",
            $"equations = \"birth[i] = logistic(if(ones[i] == 1, -0.4, ones[i] / 2) - N / 500)\"\nmutation = \"{mutation}\"\n"
                + "genome_length = 4\nmutation_rate = 0.001\n[[species]]\ngenome = 0\npopulation = 549\n"
        );
        JsonNode escapes = Command
            .Coevo("escape", spec, "--trials", "600", "--out", At("escapes"), "--no-report", "--json")
            .Expect(0)
            .Json;
        double PValue(double hazard) =>
            Statistics.TwoSided(((double)escapes["mean_lifetime"] - 1 / hazard) / (double)escapes["mean_lifetime_error"]);

        Statistics.Accept(PValue((double)escapes["invasion_hazard"]));
        Statistics.Reject(PValue((double)escapes["invasion_hazard"] / 2));
    }

    [Fact]
    public void The_table_has_each_core_with_the_literal_sum_over_its_mutants()
    {
        const double Rate = 0.001 / 9;
        string folder = Simulate("mutualistic seed=1 genome_length=9 mutation=one-bit warmup=0 generations=3e4");
        MeanField field = StoredRun.Open(folder).Spec.CreateMeanField();
        Dictionary<string, string>[] rows = Results.Export(folder, "stability");
        Assert.Equal(
            Results.Export(folder, "cores").Select(row => (row["first"], row["last"])),
            rows.Select(row => (row["first"], row["last"]))
        );
        Assert.InRange(rows.Count(row => row["invasion_hazard"] is not ("" or "0")), 5, 100);
        foreach (Dictionary<string, string> row in rows.Where(row => row["invaders"] != "").Take(8))
        {
            JsonNode theory = Command.Coevo("community", folder, "--at", row["first"], "--json").Expect(0).Json;
            var residents = theory["fixed_point"]
                .AsObject()
                .ToDictionary(one => ulong.Parse(one.Key, null), one => (double)one.Value);
            Equilibrium point = field.Solve([.. residents.Keys.Select(genome => new Species(genome, 1))]);
            double GrowthOf(ulong genome) => point.MultiplicationRate(genome)!.Value;
            double FromResidents(ulong genome) =>
                residents.Where(one => BitOperations.IsPow2(one.Key ^ genome)).Sum(one => one.Value * Rate);
            ulong[] near =
            [
                .. Enumerable
                    .Range(0, 512)
                    .Select(genome => (ulong)genome)
                    .Where(genome => residents.Keys.Min(one => BitOperations.PopCount(one ^ genome)) is 1 or 2),
            ];
            double FromMutants(ulong genome) =>
                near.Where(other => BitOperations.IsPow2(other ^ genome) && GrowthOf(other) < 1)
                    .Sum(other => FromResidents(other) / (1 - GrowthOf(other) * (1 - 9 * Rate)) * GrowthOf(other) * Rate);
            static double Founding(double p) =>
                1 - Enumerable.Range(0, 200_000).Aggregate(0.0, (q, _) => 1 - p + p * q * q * q * q);
            ulong[] invaders = [.. near.Where(genome => GrowthOf(genome) > 1)];
            double hazard = invaders.Sum(genome =>
                (FromResidents(genome) + FromMutants(genome)) * Founding(GrowthOf(genome) / 4)
            );

            Assert.Equal(invaders.Length, Results.Number(row["invaders"]));
            Assert.Equal(near.Max(GrowthOf), Results.Number(row["strongest_invader"]), 9);
            Assert.Equal(hazard, Results.Number(row["invasion_hazard"]), 1e-6 * hazard);
            Assert.Equal(hazard, (double)theory["invasion_hazard"], 1e-6 * hazard);
            Assert.Equal((double)theory["spectral_radius"], Results.Number(row["spectral_radius"]), 9);
        }
    }

    [Fact]
    public void A_grid_has_the_stability_of_one_patch()
    {
        string folder = Simulate("mutualistic seed=1 warmup=0 generations=1024 grid=2x1");

        Assert.Contains("--patch", Command.Coevo("export", folder, "stability").Expect(2).Error);
        Assert.Equal("1024", Results.Export(folder, "stability", "--patch", "1")[^1]["last"]);
    }
}
