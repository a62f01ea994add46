using System.Globalization;
using System.IO.Compression;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Parquet;
using Parquet.Schema;

namespace Coevo.Runs;

/// <summary>One file of a stored table, decoded.</summary>
internal sealed class ParquetPart(string[] names, Array[] columns, int rows) : Table(names, columns, rows)
{
    /// <summary>Encodes the first <paramref name="rows"/> cells of each column as one row group.</summary>
    public static byte[] Encode(Column[] columns, long[][] cells, int rows) =>
        EncodeAsync(columns, cells, rows).GetAwaiter().GetResult();

    /// <summary>The same for a table that is in memory.</summary>
    public static byte[] Encode(Table table)
    {
        static (Column Column, long[] Cells) Stored(string name, Array values) =>
            values switch
            {
                double[] reals => (new(name, Kind: ColumnKind.Real), MemoryMarshal.Cast<double, long>(reals).ToArray()),
                bool[] flags => (new(name, Kind: ColumnKind.Flag), Array.ConvertAll(flags, flag => flag ? 1L : 0)),
                string[] texts => (
                    new(name, Kind: ColumnKind.Name)
                    {
                        Names = texts.Index().ToDictionary(one => (ulong)one.Index, one => one.Item),
                    },
                    [.. Enumerable.Sequence(0L, texts.Length, 1)]
                ),
                _ => (new(name), (long[])values),
            };

        (Column Column, long[] Cells)[] stored = [.. table.Names.Zip(table.Columns, Stored)];
        return Encode([.. stored.Select(one => one.Column)], [.. stored.Select(one => one.Cells)], table.Rows);
    }

    /// <summary>The names of the columns, without decoding any.</summary>
    public static string[] NamesIn(byte[] bytes) => NamesInAsync(bytes).GetAwaiter().GetResult();

    /// <summary>The named columns, or all if none is named.</summary>
    public static ParquetPart Decode(byte[] bytes, params string[] wanted) => DecodeAsync(bytes, wanted).GetAwaiter().GetResult();

    /// <summary>A column of whole numbers, genomes or flags.</summary>
    public long[] CellsOf(string name) => CellsOf(new Column(name));

    /// <summary>The cells from which a column was encoded.</summary>
    public long[] CellsOf(Column column)
    {
        int index = Array.IndexOf(Names, column.Name);
        return Columns[column.Kind == ColumnKind.Name ? index - 1 : index] switch
        {
            double[] reals => MemoryMarshal.Cast<double, long>(reals).ToArray(),
            bool[] flags => Array.ConvertAll(flags, flag => flag ? 1L : 0),
            string[] genomes => Array.ConvertAll(genomes, genome => (long)ulong.Parse(genome, CultureInfo.InvariantCulture)),
            var integers => (long[])integers,
        };
    }

    private static async Task<byte[]> EncodeAsync(Column[] columns, long[][] cells, int rows)
    {
        DataField[] fields =
        [
            .. columns.Select(
                (column, i) => new DataField(column.Name, TypeOf(column.Kind), HasGaps(column, cells[i].AsSpan(0, rows)))
            ),
        ];
        var options = new ParquetOptions
        {
            CompressionMethod = CompressionMethod.Zstd,
            CompressionLevel = CompressionLevel.Fastest,
        };
        foreach ((int i, Column column) in columns.Index())
        {
            if (column.Kind == ColumnKind.Integer && SuitsDeltas(cells[i].AsSpan(0, rows)))
            {
                options.ColumnEncodingHints[column.Name] = EncodingHint.DeltaBinaryPacked;
            }
        }

        using var stream = new MemoryStream();
        await using (
            ParquetWriter writer = await ParquetWriter
                .CreateAsync(new ParquetSchema(fields), stream, options)
                .ConfigureAwait(false)
        )
        {
            using ParquetRowGroupWriter? group = rows > 0 ? writer.CreateRowGroup() : null;
            for (int i = 0; group is not null && i < columns.Length; i++)
            {
                await WriteAsync(group, fields[i], columns[i], new ArraySegment<long>(cells[i], 0, rows)).ConfigureAwait(false);
            }
        }

        return stream.ToArray();
    }

    /// <summary>The readers fastparquet and nanoparquet misread wide differences, so large numbers are stored plainly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool SuitsDeltas(ReadOnlySpan<long> cells)
    {
        const long WidestStep = 1 << 22;
        int i = 1;
        for (; i + Vector<long>.Count <= cells.Length; i += Vector<long>.Count)
        {
            Vector<long> steps = new Vector<long>(cells[i..]) - new Vector<long>(cells[(i - 1)..]);
            if (Vector.GreaterThanOrEqualAny(Vector.Abs(steps), new Vector<long>(WidestStep)))
            {
                return false;
            }
        }

        for (; i < cells.Length; i++)
        {
            if (Math.Abs(cells[i] - cells[i - 1]) >= WidestStep)
            {
                return false;
            }
        }

        return !cells.ContainsAnyExceptInRange(int.MinValue, int.MaxValue);
    }

    /// <summary>A number that does not exist is stored as null, which other programs leave out of their sums.</summary>
    private static bool HasGaps(Column column, ReadOnlySpan<long> cells) =>
        column.Kind == ColumnKind.Real && MemoryMarshal.Cast<long, double>(cells).Contains(double.NaN);

    private static bool[] FlagsOf(ReadOnlySpan<long> cells)
    {
        bool[] flags = new bool[cells.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            flags[i] = cells[i] != 0;
        }

        return flags;
    }

    private static Type TypeOf(ColumnKind kind) =>
        kind switch
        {
            ColumnKind.Real => typeof(double),
            ColumnKind.Flag => typeof(bool),
            ColumnKind.LongGenome or ColumnKind.Name => typeof(string),
            _ => typeof(long),
        };

    private static Task WriteAsync(ParquetRowGroupWriter group, DataField field, Column column, ArraySegment<long> cells) =>
        column.Kind switch
        {
            ColumnKind.Real when field.IsNullable => group.WriteAsync<double>(
                field,
                cells.Select(BitConverter.Int64BitsToDouble).Select(real => double.IsNaN(real) ? null : (double?)real).ToArray()
            ),
            ColumnKind.Real => group.WriteAsync<double>(field, MemoryMarshal.Cast<long, double>(cells.AsSpan()).ToArray()),
            ColumnKind.Flag => group.WriteAsync<bool>(field, FlagsOf(cells)),
            ColumnKind.LongGenome => group.WriteAsync(
                field,
                cells.Select(cell => ((ulong)cell).ToString(CultureInfo.InvariantCulture)).ToArray()
            ),
            ColumnKind.Name => group.WriteAsync(
                field,
                cells.Select(cell => column.Names!.GetValueOrDefault((ulong)cell, "")).ToArray()
            ),
            _ => group.WriteAsync<long>(field, (ReadOnlyMemory<long>)cells),
        };

    private static async Task<string[]> NamesInAsync(byte[] bytes)
    {
        await using ParquetReader reader = await ParquetReader.CreateAsync(new MemoryStream(bytes)).ConfigureAwait(false);
        return [.. reader.Schema.DataFields.Select(field => field.Name)];
    }

    private static async Task<ParquetPart> DecodeAsync(byte[] bytes, string[] wanted)
    {
        await using ParquetReader reader = await ParquetReader.CreateAsync(new MemoryStream(bytes)).ConfigureAwait(false);
        using ParquetRowGroupReader? group = reader.RowGroupCount > 0 ? reader.OpenRowGroupReader(0) : null;
        DataField[] fields = [.. reader.Schema.DataFields.Where(field => wanted.Length == 0 || wanted.Contains(field.Name))];
        int rows = (int)(group?.RowCount ?? 0);
        var columns = new Array[fields.Length];
        for (int i = 0; i < fields.Length; i++)
        {
            Type type = fields[i].ClrType;
            columns[i] = Array.CreateInstance(
                type == typeof(long) || type == typeof(double) || type == typeof(bool) ? type : typeof(string),
                rows
            );
            if (group is not null)
            {
                await ReadAsync(group, fields[i], columns[i]).ConfigureAwait(false);
            }
        }

        return new ParquetPart([.. fields.Select(field => field.Name)], columns, rows);
    }

    private static ValueTask ReadAsync(ParquetRowGroupReader group, DataField field, Array values) =>
        values switch
        {
            long[] integers => group.ReadAsync(field, integers.AsMemory()),
            double[] reals when field.IsNullable => ReadWithGapsAsync(group, field, reals),
            double[] reals => group.ReadAsync(field, reals.AsMemory()),
            bool[] flags => group.ReadAsync(field, flags.AsMemory()),
            _ => group.ReadAsync(field, ((string?[])values).AsMemory()),
        };

    private static async ValueTask ReadWithGapsAsync(ParquetRowGroupReader group, DataField field, double[] reals)
    {
        double?[] stored = new double?[reals.Length];
        await group.ReadAsync(field, stored.AsMemory()).ConfigureAwait(false);
        for (int i = 0; i < reals.Length; i++)
        {
            reals[i] = stored[i] ?? double.NaN;
        }
    }
}
