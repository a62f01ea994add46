namespace Coevo.Tests;

/// <summary>Seeded damage to valid files.</summary>
internal static class Mangler
{
    private static readonly string[] Pieces =
    [
        "\"",
        ",",
        ";",
        "\t",
        " ",
        "\n",
        "\n\n",
        "#",
        "%",
        "*",
        "[",
        "]",
        "<",
        ">",
        "/",
        "-",
        ".",
        "0",
        "1",
        "99999999999",
        "1e308",
        "1e-320",
        "é",
    ];

    /// <summary>Each has a few stretches cut out, repeated or replaced, or has lost its start or its end.</summary>
    public static IEnumerable<string> Variants(string valid, int count) =>
        Enumerable
            .Range(0, count)
            .Select(seed =>
            {
                var random = new Random(seed);
                string text = valid;
                for (int edits = random.Next(1, 6); edits > 0; edits--)
                {
                    int from = random.Next(Math.Min(text.Length, random.Next(2) == 0 ? 60 : int.MaxValue) + 1);
                    int to = Math.Min(text.Length, from + random.Next(random.Next(2) == 0 ? 2 : 30));
                    text = random.Next(10) switch
                    {
                        0 => text[..from],
                        1 => text[from..],
                        2 or 3 => text[..from] + text[to..],
                        4 => text[..to] + text[from..],
                        _ => text[..from] + Pieces[random.Next(Pieces.Length)] + text[to..],
                    };
                }

                return text;
            });
}
