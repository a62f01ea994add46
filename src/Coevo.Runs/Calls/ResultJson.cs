using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Coevo.Analysis;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// Writes any result as JSON. A number that is not finite is null, a genome is
/// text, and a missing estimate still has its two fields.
/// </summary>
internal sealed class ResultJson
{
    /// <summary>A long list is passed on in pieces of this size, so that its text is never in memory as a whole.</summary>
    private const int PieceBytes = 1 << 16;

    private readonly ArrayBufferWriter<byte> bytes;
    private readonly Utf8JsonWriter json;
    private readonly TextWriter output;

    private ResultJson(ArrayBufferWriter<byte> bytes, Utf8JsonWriter json, TextWriter output)
    {
        this.bytes = bytes;
        this.json = json;
        this.output = output;
    }

    /// <summary>Gives the JSON as a single line without spaces.</summary>
    public static string OneLine(object result)
    {
        var text = new StringWriter();
        Write(result, text, isIndented: false);
        return text.ToString().TrimEnd();
    }

    public static void Write(object result, TextWriter output, bool isIndented = true)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = isIndented });
        var writer = new ResultJson(bytes, json, output);
        writer.WriteValue(result);
        writer.PassOn();
        output.WriteLine();
    }

    private void WriteValue(object? value)
    {
        switch (value)
        {
            case null or double.NaN or double.PositiveInfinity or double.NegativeInfinity:
                json.WriteNullValue();
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case double real:
                json.WriteNumberValue(real);
                break;
            case int or long:
                json.WriteNumberValue(Convert.ToInt64(value, null));
                break;
            case string or ulong:
                json.WriteStringValue(Convert.ToString(value, CultureInfo.InvariantCulture));
                break;
            case Enum choice:
                json.WriteStringValue(Wording.SnakeCase(choice.ToString()));
                break;
            case JsonNode node:
                node.WriteTo(json);
                break;
            case IEnumerable items and not IDictionary:
                WriteList(items);
                break;
            default:
                json.WriteStartObject();
                WriteFields(value);
                json.WriteEndObject();
                break;
        }
    }

    private void WriteList(IEnumerable items)
    {
        json.WriteStartArray();
        foreach (object? item in items)
        {
            WriteValue(item);
            if (bytes.WrittenCount + json.BytesPending > PieceBytes)
            {
                PassOn();
            }
        }

        json.WriteEndArray();
    }

    private void WriteFields(object? value)
    {
        if (value is IDictionary entries)
        {
            Type declared = entries.GetType().GenericTypeArguments[^1];
            foreach (DictionaryEntry entry in entries)
            {
                WriteField((string)entry.Key, entry.Value, declared);
            }

            return;
        }

        foreach (ResultField field in value is null ? [] : ResultField.AllIn(value.GetType()))
        {
            object? content = field.ValueIn(value!);
            if (field.IsInline)
            {
                WriteFields(content);
            }
            else if (content is not null || !field.IsLeftOutIfNull)
            {
                WriteField(field.Name, content, field.Property.PropertyType);
            }
        }
    }

    private void WriteField(string name, object? value, Type declared)
    {
        json.WritePropertyName(name);
        WriteValue(value is null && declared == typeof(Estimate) ? new Estimate(double.NaN, null) : value);
    }

    private void PassOn()
    {
        json.Flush();
        output.Write(Encoding.UTF8.GetString(bytes.WrittenSpan));
        bytes.ResetWrittenCount();
    }
}
