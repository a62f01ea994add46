using System.Collections.Concurrent;
using System.Net;
using System.Reflection;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>The help of commands and options, which is the documentation comments of their requests.</summary>
internal static class OptionHelp
{
    private static readonly ConcurrentDictionary<Assembly, string> Comments = new();

    public static string SummaryOf(Type request) => Find(request, "T", "", "summary");

    /// <summary>The meaning, the range and the default. Other options in it are marked as settings.</summary>
    /// <param name="option">An option or an argument.</param>
    /// <param name="usual">Its value when it is not given.</param>
    public static string Describe(RequestOption option, object? usual)
    {
        Type owner = option.Parameter?.Member.DeclaringType ?? option.Property.DeclaringType!;
        string meaning = option.Parameter is null
            ? Find(owner, "P", $".{option.Property.Name}", "summary")
            : Find(owner, "T", "", $"param name=\"{option.Parameter.Name}\"");
        object? more = option.Kind.MoreHelp is { } name
            ? owner.GetProperty(name, BindingFlags.Static | BindingFlags.NonPublic)!.GetValue(null)
            : null;
        (double Least, double Most)? range = option.Kind.Range ?? option.Key?.Range;
        return meaning
            + (more is null ? "" : $" {more}")
            + (
                range is (double least, < long.MaxValue and double most)
                    ? $" It lies between {Numbers.Show(least)} and {Numbers.Show(most)}."
                    : ""
            )
            + (usual is SettingValue or string ? $" The default is {usual}." : "");
    }

    /// <summary>It searches the text, because XML and patterns both take as long to start as the whole help.</summary>
    private static string Find(Type owner, string kind, string member, string element)
    {
        string comments = Comments.GetOrAdd(owner.Assembly, Load);
        Type declared = owner.IsGenericType ? owner.GetGenericTypeDefinition() : owner;
        int start = comments.IndexOf($"\"{kind}:{declared.FullName}{member}\">", StringComparison.Ordinal);
        start = comments.IndexOf($"<{element}>", start, StringComparison.Ordinal) + element.Length + 2;
        string[] pieces = comments[start..comments.IndexOf("</", start, StringComparison.Ordinal)]
            .Split(["<see cref=\"P:", "\"/>", "\" />"], StringSplitOptions.None);
        string text = string.Concat(
            pieces.Select((piece, i) => i % 2 == 0 ? piece : Wording.Setting(Wording.SnakeCase(piece.Split('.')[^1])))
        );
        return WebUtility.HtmlDecode(
            string.Join(' ', text.Split((char[])[' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        );
    }

    private static string Load(Assembly assembly)
    {
        using var reader = new StreamReader(
            typeof(OptionHelp).Assembly.GetManifestResourceStream($"{assembly.GetName().Name}.xml")!
        );
        return reader.ReadToEnd();
    }
}
