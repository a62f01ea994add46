using System.Text;
using System.Text.RegularExpressions;

namespace Coevo.Tests.Runs;

public class SpecTests : Scratch
{
    private static readonly Dictionary<string, Func<string, byte[]>> WaysToSave = new()
    {
        ["byte-order mark"] = text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))],
        ["UTF-16, big-endian"] = text => [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(text)],
        ["UTF-32"] = text => [.. Encoding.UTF32.Preamble, .. Encoding.UTF32.GetBytes(text)],
        ["capitals"] = text =>
            Encoding.UTF8.GetBytes(Regex.Replace(text, @"\w+ =|species|predator-prey", match => match.Value.ToUpperInvariant())),
        ["empty lines and indents"] = text => Encoding.UTF8.GetBytes("\n" + text.ReplaceLineEndings(" \n\n\t")),
        ["no-break spaces"] = text => Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0')),
        ["typeset minus signs"] = text => Encoding.UTF8.GetBytes(text.Replace("-0.", "\u22120.", StringComparison.Ordinal)),
        ["no quotes, no zeros"] = text =>
            Encoding.UTF8.GetBytes(text.Replace("\"", "", StringComparison.Ordinal).Replace("0.", ".", StringComparison.Ordinal)),
    };

    public static TheoryData<string> Ways => [.. WaysToSave.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_spec_reads_the_same_however_it_is_saved(string way)
    {
        File.WriteAllBytes(At("spec.toml"), WaysToSave[way](Specs.GrassCloverHare));
        Assert.Equal(RunSpec.Parse(Specs.GrassCloverHare).ToToml(), RunSpec.Load(At("spec.toml")).ToToml());
    }

    [Theory]
    [InlineData("33554432", 33554432)]
    [InlineData("2^25", 33554432)]
    [InlineData("\"2^25\"", 33554432)]
    [InlineData("1e6", 1_000_000)]
    [InlineData("1.5E+6", 1_500_000)]
    [InlineData("1_000_000", 1_000_000)]
    public void A_count_can_be_typed_in_several_ways(string text, long count)
    {
        Assert.Equal(count, RunSpec.Load("mutualistic", $"generations={text}").Generations);
        Assert.Equal(count, RunSpec.Parse($"model = 'mutualistic'\ngenerations = {text} # 2^3").Generations);
    }

    [Theory]
    [InlineData(
        "mutualistic",
        "genome_length=13 fecundity=4 mutation=per-gene carrying_capacity=2000 resource=0 connectance=1 producer_fraction=0 interaction_shape=uniform warmup=4096"
    )]
    [InlineData(
        "predator-prey",
        "genome_length=20 fecundity=2 mutation=one-bit carrying_capacity=inf resource=2000 connectance=0.1 producer_fraction=0.05 interaction_shape=triangular warmup=2^20"
    )]
    [InlineData(
        "functional-response",
        "genome_length=21 fecundity=2 mutation=one-bit efficiency=1 resource=16000 connectance=0.1 producer_fraction=0.05 interaction_shape=triangular warmup=2^20"
    )]
    [InlineData(
        "adaptive-foraging",
        "genome_length=21 fecundity=2 mutation=one-bit efficiency=1 resource=16000 connectance=0.1 producer_fraction=0.05 interaction_shape=triangular warmup=2^20"
    )]
    public void Defaults_are_those_of_the_papers(string model, string own)
    {
        const string Common =
            "mutation_rate=1e-3 interaction_limit=1 generations=2^20 sample_every=16 snapshot_every=256 founders=1 founder_size=100";
        string expected = Specs.Of($"{model} seed=1 {own} {Common}").ToToml();
        Assert.Equal(expected, Specs.Of($"{model} seed=1").ToToml());
        Assert.Equal(
            expected,
            RunSpec.Load(Save("spec.toml", Command.Coevo("models", model).Expect(0).Output), "seed=1").ToToml()
        );
    }

    [Fact]
    public void A_written_spec_reads_back_the_same()
    {
        RunSpec spec = RunSpec.Parse(
            """
            model = "predator-prey"
            genome_length = 64
            mutation_rate = 1.2345678901234567e-7
            carrying_capacity = 123456789012345678901234.0
            seed = 9223372036854775807
            species = [{ name = "a \"=2^5\" \\ \n # b = c\u00A0−1", genome = 0xFF, population = 1 }, { genome = "18446744073709551615", population = 0 }]
            """
        );
        RunSpec again = RunSpec.Parse(spec.ToToml());
        Assert.Equal(spec.Values, again.Values);
        Assert.Equal(
            [new("a \"=2^5\" \\ \n # b = c\u00A0−1", 255, 1, 0, 0), new NamedSpecies(null, ulong.MaxValue, 0, 0, 0)],
            again.NamedSpecies
        );
        Assert.Equal([new Species(255, 1)], again.CreateSimulation().GetSpecies());
    }

    [Fact]
    public void Options_override_the_file() =>
        Assert.Equal(5, RunSpec.Load(Save("spec.toml", Specs.GrassCloverHare), "Generations = 5").Generations);

    [Fact]
    public void Seeds_are_drawn_below_2_to_the_53_and_the_landscape_follows()
    {
        RunSpec[] specs = [.. Enumerable.Range(0, 50).Select(_ => RunSpec.Load("mutualistic"))];
        Assert.Equal(
            100,
            specs
                .SelectMany(spec => new[] { spec.Seed, spec.LandscapeSeed })
                .Distinct()
                .Count(seed => seed is >= 0 and < 1L << 53)
        );
        Assert.Equal(specs[0].LandscapeSeed, Specs.Of($"predator-prey seed={specs[0].Seed}").LandscapeSeed);
    }

    [Fact]
    public void A_mangled_spec_is_read_or_refused_and_never_crashes()
    {
        const string Letters = "[]{}=,.\"'#^-+_ \n\\0129eEx";
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 5000; trial++)
        {
            var text = new StringBuilder(Specs.GrassCloverHare);
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int place = random.Next(text.Length - 20);
                text.Remove(place, random.Next(4) == 0 ? random.Next(20) : 0).Insert(place, Letters[random.Next(Letters.Length)]);
            }

            try
            {
                RunSpec spec = RunSpec.Parse(text.ToString());
                Assert.Equal(spec.ToToml(), RunSpec.Parse(spec.ToToml()).ToToml());
                spec.CreateSimulation().Advance(1);
            }
            catch (BadInputException error)
            {
                Assert.DoesNotContain('\n', error.Message);
                refused++;
            }
        }

        Assert.InRange(refused, 2500, 4900);
    }

    [Theory]
    [InlineData("[parent]\nfolder = 'a'\ngeneration = 1\nseed = 2", "parent = { folder = 'a', generation = 1, seed = 2 }")]
    [InlineData(
        "[parent]\nfolder = 'a'\ngeneration = 1\nseed = 2",
        "parent.folder = 'a'\nparent.generation = 1\nparent.seed = 2"
    )]
    [InlineData(
        "grid = [2, 1]\n[[patch]]\nspecies = '5:9'\n[[patch]]\nspecies = '6:9'",
        "grid = [2, 1]\npatch = [{ species = '5:9' }, { species = '6:9' }]"
    )]
    [InlineData("[[event]]\nat = 5\n[event.set]\nfecundity = 3", "event.at = 5\nevent.set = { fecundity = 3 }")]
    [InlineData("[[event]]\nat = 5\ncull = 0.5", "event = { at = 5, cull = 0.5 }")]
    [InlineData(
        "genome_length = 64\n[[species]]\ngenome = 18446744073709551613\npopulation = 9",
        "genome_length = 64\n[[species]]\ngenome = 0xFFFF_FFFF_FFFF_FFFD\npopulation = 9"
    )]
    [InlineData("[sweep]\nmutation = ['per-gene', 'one-bit']", "[sweep]\nmutation = [per-gene, one-bit]")]
    [InlineData("[sweep]\nmutation = ['per-gene', 'one-bit']", "sweep.mutation = [\n  per-gene,\n  one-bit # last\n]")]
    public void Every_spelling_reads_alike(string usual, string other)
    {
        static string Written(string text)
        {
            SpecDraft draft = SpecReader.Read($"model = 'mutualistic'\nseed = 1\n{text}", "spec");
            return draft.IsEnsemble ? SpecWriter.Write(new EnsemblePlan(draft).Draft) : SpecChecker.Check(draft).ToToml();
        }

        Assert.Equal(Written(usual), Written(other));
    }
}
