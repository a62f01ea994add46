using System.Text.Json.Nodes;

namespace Coevo.Runs;

/// <summary>
/// Encodes a tiny run in memory and throws it away. The first use of the encoders takes a third of a short run's time, which
/// another core can spend while this one reads the spec and simulates.
/// </summary>
internal static class EncoderWarmup
{
    public static void Run()
    {
        var manifest = new Manifest
        {
            Model = "",
            Seed = 0,
            LandscapeSeed = 0,
            Parameters = new JsonObject
            {
                ["count"] = 1L,
                ["real"] = 0.5,
                ["text"] = "",
            },
            Status = RunStatus.Running,
            Failure = null,
            Generation = 0,
            Seconds = 0,
            StateHash = "",
            Last = new(0, 0, 0),
            Means = new(0, 0, 0),
            Provenance = [new(0, "", 0, "", "")],
            Files = [new("", 0, "")],
        };
        byte[] bytes = Manifest.Json.Encode(manifest);
        long[] cells = new long[64];
        ParquetPart.Encode(
            [new("count"), new("real", Kind: ColumnKind.Real), new("flag", Kind: ColumnKind.Flag)],
            [cells, cells, cells],
            cells.Length
        );
        new Checkpoint
        {
            Simulation = new(0, [0], [default]),
            Lifetimes = new(0, [], [], []),
            Tables = [],
            Communities = new(0, [default], []),
            Spell = new(0, 0, 0, 0, 0, [], [], []),
        }.Encode();
        Manifest.Json.Decode(bytes, "");
    }
}
