using System.Net;

namespace Coevo.Live;

/// <summary>
/// A page on the disk that sends a browser on to an address. It lies in a new folder that only this user can enter.
/// </summary>
internal sealed class RedirectFile : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("coevo-live-");

    public RedirectFile(string url)
    {
        string address = WebUtility.HtmlEncode(url);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var page = new StreamWriter(Path, options);
        page.Write(
            $"""
            <!doctype html>
            <meta charset="utf-8">
            <meta http-equiv="refresh" content="0; url={address}">
            <title>Coevo</title>
            <p><a href="{address}">Open the live page</a></p>
            """
        );
    }

    public string Path => System.IO.Path.Combine(folder.FullName, "open.html");

    /// <summary>A cleaner of temporary files may have come first.</summary>
    public void Dispose()
    {
        if (Directory.Exists(folder.FullName))
        {
            folder.Delete(recursive: true);
        }
    }
}
