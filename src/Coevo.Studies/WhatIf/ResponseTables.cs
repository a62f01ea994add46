namespace Coevo.Studies.WhatIf;

/// <summary>The responses of a folder as tidy tables.</summary>
internal static class ResponseTables
{
    public static string[] Names { get; } = ["responses", "response_curves"];

    public static IEnumerable<Table> Create(string name, string folder, Response[] responses)
    {
        if (responses.Length == 0)
        {
            string advice = $"make some with {Wording.Setting("controls")} or {Wording.Setting("knock_out")}";
            throw BadInputException.At(folder, $"there are no runs with events beside controls; {advice}");
        }

        return responses.SelectMany(
            one => name == Names[0] ? [Measures(one)] : Curves(one),
            (one, part) => part.Labelled(one.Set.Labels)
        );
    }

    private static Table Measures(Response response) =>
        Table
            .FromRows(
                response.Measures,
                ("measure", row => row.Name),
                ("value", row => row.Value?.Value),
                ("error", row => row.Value?.Error)
            )
            .Labelled([("keystone_rank", response.KeystoneRank), ("pairs", response.Pairs)]);

    private static IEnumerable<Table> Curves(Response response) =>
        Response.Followed.Select(quantity =>
            Table.FromRows(
                response.Bins.Zip(response.Drops.GetValueOrDefault(quantity)?.Ratios ?? []),
                ("quantity", _ => quantity),
                ("first", row => row.First.First),
                ("last", row => row.First.Last),
                ("ratio", row => row.Second?.Value),
                ("error", row => row.Second?.Error)
            )
        );
}
