using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Coevo.Commands.Channel;

/// <summary>A column as the channel sends it: an array that numpy or R can take as it is.</summary>
/// <param name="Name">That of the column.</param>
/// <param name="Type">The type of the values, as numpy names it.</param>
/// <param name="Values">For text, the number of each cell's level, or -1 for an empty cell.</param>
/// <param name="Levels">The different texts of the column; null if it holds none.</param>
internal sealed record BinaryColumn(string Name, string Type, Array Values, IReadOnlyList<string>? Levels = null)
{
    /// <summary>R prints and writes 15 digits of a double.</summary>
    private const long FirstTooLong = 1_000_000_000_000_000;

    private const int PieceBytes = 1 << 20;

    /// <param name="name">That of the column.</param>
    /// <param name="values">Those of a <see cref="Table"/>.</param>
    /// <param name="hasIntegers">Whether the caller has integers of 64 bits. If not, long ones are sent as text.</param>
    public static BinaryColumn From(string name, Array values, bool hasIntegers) =>
        values switch
        {
            bool[] => new(name, "bool", values),
            long[] integers => FromIntegers(name, integers, hasIntegers),
            string[] texts => FromTexts(name, texts, hasIntegers),
            _ => new(name, "float64", values),
        };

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

    /// <summary>In pieces, as a column can have more bytes than one span holds.</summary>
    public void WriteTo(Stream output)
    {
        long length = Values.LongLength * Type switch { "bool" => 1, "int32" => 4, _ => 8 };
        for (long start = 0; start < length; start += PieceBytes)
        {
            ref byte first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Values), (nint)start);
            output.Write(MemoryMarshal.CreateReadOnlySpan(ref first, (int)Math.Min(PieceBytes, length - start)));
        }
    }

    private static BinaryColumn FromIntegers(string name, long[] integers, bool hasIntegers)
    {
        if (hasIntegers)
        {
            return new(name, "int64", integers);
        }

        return integers.AsSpan().ContainsAnyExceptInRange(1 - FirstTooLong, FirstTooLong - 1)
            ? WithLevels(name, Array.ConvertAll(integers, integer => $"{integer}"))
            : new(name, "float64", Array.ConvertAll(integers, integer => (double)integer));
    }

    /// <summary>Tables hold long genomes as text, which become numbers here, as they do when a program reads the CSV.</summary>
    private static BinaryColumn FromTexts(string name, string[] texts, bool hasIntegers)
    {
        long[] bits = new long[texts.Length];
        bool usesSignBit = false;
        for (int i = 0; i < texts.Length; i++)
        {
            if (texts[i] is ['0', _, ..] || !ulong.TryParse(texts[i], NumberStyles.None, null, out ulong number))
            {
                return WithLevels(name, texts);
            }

            bits[i] = (long)number;
            usesSignBit |= number > long.MaxValue;
        }

        if (usesSignBit)
        {
            return hasIntegers ? new(name, "uint64", bits) : WithLevels(name, texts);
        }

        return FromIntegers(name, bits, hasIntegers);
    }

    private static BinaryColumn WithLevels(string name, string[] texts)
    {
        List<string> levels = [];
        var numbers = new Dictionary<string, int> { [""] = -1 };
        int[] codes = new int[texts.Length];
        for (int i = 0; i < texts.Length; i++)
        {
            if (i > 0 && texts[i] == texts[i - 1])
            {
                codes[i] = codes[i - 1];
            }
            else if (!numbers.TryGetValue(texts[i], out codes[i]))
            {
                codes[i] = numbers[texts[i]] = levels.Count;
                levels.Add(texts[i]);
            }
        }

        return new(name, "int32", codes, levels);
    }
}
