using System.Diagnostics.CodeAnalysis;

namespace Coevo.Runs;

/// <summary>Paths as people type them.</summary>
internal static class UserPath
{
    /// <summary>Gives the absolute path without a separator at its end, so that it has a name and a parent.</summary>
    public static string Whole(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>
    /// Puts the home folder in place of a leading tilde. A shell does that only for a whole word without quotes, and Python, R
    /// and a web page never do.
    /// </summary>
    /// <exception cref="BadInputException">The path starts with the home folder of another user, as ~NAME/ does.</exception>
    [return: NotNullIfNotNull(nameof(path))]
    public static string? Expand(string? path)
    {
        if (path is not ['~', ..])
        {
            return path;
        }

        string[] parts = path.Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], 2);
        if (parts[0] == "~" || parts[0] == $"~{Environment.UserName}")
        {
            string home = Environment.GetFolderPath(
                Environment.SpecialFolder.UserProfile,
                Environment.SpecialFolderOption.DoNotVerify
            );
            return Path.Join(home, parts.ElementAtOrDefault(1));
        }

        return parts.Length == 1 || Directory.Exists(parts[0])
            ? path
            : throw new BadInputException(path, "write the home folder of another user in full");
    }
}
