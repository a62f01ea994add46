using System.Text.Json;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>The table of a reply. Its last line describes the columns, whose bytes follow it or are in a file by then.</summary>
internal sealed class Attachment
{
    private readonly BinaryColumn[] columns;
    private readonly long rows;

    public Attachment(Call call, IReadOnlyList<(string Name, Array[] Pieces)> table, Dictionary<string, GenomeColumn> genomes)
    {
        bool hasIntegers = call["integers"]?.Value is not false;
        columns =
        [
            .. table.Select(one => BinaryColumn.From(one.Name, one.Pieces, genomes.GetValueOrDefault(one.Name), hasIntegers)),
        ];
        rows = table is [var first, ..] ? first.Pieces.Sum(piece => piece.LongLength) : 0;
        WriteBytes = output => Array.ForEach(columns, column => column.WriteTo(output));
        if (call["columns_file"] is { } path)
        {
            using var file = new FileStream(path.Text, FileMode.CreateNew);
            WriteBytes(file);
            WriteBytes = null;
        }
    }

    public Action<Stream>? WriteBytes { get; }

    public void Describe(Utf8JsonWriter json)
    {
        json.WriteNumber("rows", rows);
        json.WriteStartArray("columns");
        Array.ForEach(columns, column => column.Describe(json));
        json.WriteEndArray();
    }
}
