using System.Text;
using System.Text.Unicode;

namespace Coevo.Import.Text;

/// <summary>Reads a user's text file however it was saved.</summary>
internal static class TextFile
{
    public static string Read(string path, int mostMegabytes) => Decode(path, ReadBytes(path, mostMegabytes));

    /// <summary>Pipes are read too.</summary>
    public static byte[] ReadBytes(string path, int mostMegabytes)
    {
        if (!File.Exists(path))
        {
            throw new ImportException(path, Directory.Exists(path) ? "this is a folder; name a file" : "there is no such file");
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
                    throw new ImportException(path, Invariant($"the file is larger than the limit of {mostMegabytes} MB"));
                }
            }

            return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ImportException(path, $"the file cannot be read ({error.Message})");
        }
    }

    /// <summary>The text, with "\n" for every kind of line end, and without the Ctrl-Z that ends a file of DOS.</summary>
    public static string Decode(string path, byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
        string text = encoding.GetString(bytes).TrimStart('\uFEFF');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new ImportException(path, "this is not a text file; save it as plain text")
            : text.Replace("\r\n", "\n", StringComparison.Ordinal)
                .Replace('\r', '\n')
                .Replace("\x1A", "", StringComparison.Ordinal);
    }
}
