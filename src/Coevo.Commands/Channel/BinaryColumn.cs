using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>A column as the channel sends it: bytes that numpy or R can take as they are.</summary>
/// <param name="Type">The type of the values, as numpy names it.</param>
/// <param name="Pieces">The values, in arrays that are made as they are sent. For text, the number of each cell's level.</param>
/// <param name="Levels">The different texts of the column; null if it holds none.</param>
internal sealed record BinaryColumn(string Name, string Type, IEnumerable<Array> Pieces, IEnumerable<string>? Levels = null)
{
    /// <summary>R prints and writes 15 digits of a double, which hold any number of this many bits.</summary>
    private const int BitsInR = 49;

    /// <summary>The type follows from what the column can hold, so tables of one spec can be joined without loss.</summary>
    /// <param name="pieces">Arrays of one of the types of a <see cref="Table"/>.</param>
    /// <param name="genomes">It is null unless the column holds genomes.</param>
    /// <param name="hasIntegers">
    /// Whether the caller has integers of 64 bits. If not, long genomes and seeds are sent as text.
    /// </param>
    public static BinaryColumn From(string name, Array[] pieces, GenomeColumn? genomes, bool hasIntegers)
    {
        if (genomes is not null)
        {
            return FromGenomes(name, pieces, genomes, hasIntegers);
        }

        return pieces[0] switch
        {
            bool[] => new(name, "bool", pieces),
            long[] when hasIntegers => new(name, "int64", pieces),
            long[] when name is "seed" or "landscape_seed" => WithLevels(name, [.. pieces.Select(TextsOf)]),
            long[] => new(name, "float64", pieces.Select(piece => Array.ConvertAll((long[])piece, integer => (double)integer))),
            string[] => WithLevels(name, [.. pieces.Cast<string[]>()]),
            _ => new(name, "float64", pieces),
        };
    }

    public void Describe(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("name", Name);
        json.WriteString("type", Type);
        if (Levels is not null)
        {
            json.WriteStartArray("levels");
            foreach (string level in Levels)
            {
                json.WriteStringValue(level);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    public void WriteTo(Stream output)
    {
        foreach (Array piece in Pieces)
        {
            ref byte first = ref MemoryMarshal.GetArrayDataReference(piece);
            output.Write(MemoryMarshal.CreateReadOnlySpan(ref first, Buffer.ByteLength(piece)));
        }
    }

    private static BinaryColumn FromGenomes(string name, Array[] pieces, GenomeColumn genomes, bool hasIntegers)
    {
        if (hasIntegers && !genomes.MayBeEmpty)
        {
            static Array BitsOf(Array piece) =>
                piece as long[]
                ?? (Array)Array.ConvertAll(TextsOf(piece), text => ulong.Parse(text, CultureInfo.InvariantCulture));
            return new(name, genomes.Bits < 64 ? "int64" : "uint64", pieces.Select(BitsOf));
        }

        static double[] RealsOf(Array piece) =>
            piece is long[] integers
                ? Array.ConvertAll(integers, integer => (double)integer)
                : Array.ConvertAll(TextsOf(piece), text =>
                    text == "" ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture)
                );
        return genomes.Bits <= (hasIntegers ? Limits.ExactBits : BitsInR)
            ? new(name, "float64", pieces.Select(RealsOf))
            : WithLevels(name, [.. pieces.Select(TextsOf)]);
    }

    private static string[] TextsOf(Array piece) =>
        piece as string[] ?? [.. piece.Cast<object>().Select(cell => cell is double.NaN ? "" : $"{cell:F0}")];

    /// <summary>An empty cell has the number -1.</summary>
    private static BinaryColumn WithLevels(string name, string[][] pieces)
    {
        var levels = new OrderedDictionary<string, int> { [""] = -1 };
        return new(name, "int32", [.. pieces.Select(piece => NumbersOf(piece, levels))], levels.Keys.Skip(1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] NumbersOf(string[] texts, OrderedDictionary<string, int> levels)
    {
        int[] numbers = new int[texts.Length];
        for (int i = 0; i < texts.Length; i++)
        {
            if (i > 0 && texts[i] == texts[i - 1])
            {
                numbers[i] = numbers[i - 1];
            }
            else
            {
                levels.TryAdd(texts[i], levels.Count - 1);
                numbers[i] = levels[texts[i]];
            }
        }

        return numbers;
    }
}
