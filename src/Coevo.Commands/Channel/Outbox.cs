using System.Buffers;
using System.Text.Json;

namespace Coevo.Commands;

/// <summary>Writes whole messages, from any thread: one line of JSON each, which the bytes of columns may follow.</summary>
internal sealed class Outbox(Stream output)
{
    private readonly Lock turn = new();
    private readonly ArrayBufferWriter<byte> line = new();

    public void Send(Action<Utf8JsonWriter> writeFields, Action<Stream>? writeBytes = null)
    {
        lock (turn)
        {
            line.ResetWrittenCount();
            using (var json = new Utf8JsonWriter(line))
            {
                json.WriteStartObject();
                writeFields(json);
                json.WriteEndObject();
            }

            line.Write("\n"u8);
            output.Write(line.WrittenSpan);
            writeBytes?.Invoke(output);
        }
    }
}
