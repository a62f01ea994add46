using System.Text;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Reads a user's text file, which is in UTF-8 unless a byte-order mark or the user says otherwise.</summary>
internal static class TextFile
{
    /// <summary>No text has this character, so it can mark the place of bytes that are none.</summary>
    private const string Undecodable = "\uFDD1";

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static string Read(string path, int mostMegabytes, string? encoding) =>
        Decode(path, ReadBytes(path, mostMegabytes), encoding);

    /// <summary>Pipes are read too.</summary>
    public static byte[] ReadBytes(string path, int mostMegabytes)
    {
        if (!File.Exists(path))
        {
            throw new BadInputException(path, Directory.Exists(path) ? "this is a folder; name a file" : "there is no such file");
        }

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var bytes = new MemoryStream(file.CanSeek && file.Length <= (long)mostMegabytes << 20 ? (int)file.Length : 0);
            byte[] chunk = new byte[1 << 16];
            for (int read; (read = file.Read(chunk)) > 0;)
            {
                bytes.Write(chunk, 0, read);
                if ((file.CanSeek ? file.Length : bytes.Length) > (long)mostMegabytes << 20)
                {
                    throw new BadInputException(path, Invariant($"the file is larger than the limit of {mostMegabytes} MB"));
                }
            }

            return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(path, $"the file cannot be read ({error.Message})");
        }
    }

    /// <summary>The text, with "\n" for every kind of line end, and without the Ctrl-Z that ends a file of DOS.</summary>
    public static string Decode(string path, byte[] bytes, string? encoding)
    {
        using var reader = new StreamReader(
            new MemoryStream(bytes),
            Named(encoding ?? "utf-8"),
            detectEncodingFromByteOrderMarks: true
        );

        // The reader only looks for a byte-order mark, as reading through it would hold the text twice.
        _ = reader.Peek();
        Encoding found = reader.CurrentEncoding;
        string text = found
            .GetString(bytes.AsSpan(bytes.AsSpan().StartsWith(found.Preamble) ? found.Preamble.Length : 0))
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n')
            .Replace("\x1A", "", StringComparison.Ordinal);
        int wrong = text.AsSpan().IndexOfAny('\0', Undecodable[0]);
        return wrong < 0
            ? text
            : throw new BadInputException(
                Invariant($"{path}, line {text.AsSpan(0, wrong).Count('\n') + 1}"),
                $"this is not text in {encoding ?? "UTF-8"}; save the file as plain text in UTF-8, "
                    + $"or name its encoding, as in {Wording.Setting("encoding")} windows-1252"
            );
    }

    /// <summary>Python and R write the code pages of Windows as cp1250.</summary>
    private static Encoding Named(string name)
    {
        DecoderFallback marked = new DecoderReplacementFallback(Undecodable);
        try
        {
            return name is ['c' or 'C', 'p' or 'P', .. string digits] && int.TryParse(digits, out int page)
                ? Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, marked)
                : Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, marked);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new BadInputException(
                Wording.Setting("encoding"),
                $"there is no encoding {Wording.Quote(name)}; "
                    + "usual ones are windows-1252, windows-1250, iso-8859-1, shift_jis and utf-16"
            );
        }
    }
}
