using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The responses of a folder as tidy tables.</summary>
internal static class ResponseTables
{
    private static readonly ComputedTable<(ResponseResult Response, string Name, Estimate? Value)> Measures = new(
        "responses",
        "Runs with controls have a row for each measure of the response to each treatment.",
        [
            new("keystone_rank", "In a knock-out scan, the rank of the removed species.", row => row.Response.KeystoneRank),
            new("pairs", "The number of pairs of a disturbed run and its control.", row => row.Response.Pairs),
            new("measure", "The name that the measure has under `response` in the JSON of `analyze`.", row => row.Name),
            new("value", "Its value.", row => row.Value?.Value),
            new("error", "The standard error of that value.", row => row.Value?.Error),
        ]
    );

    private static readonly ComputedTable<(string Quantity, TimeBin Bin, Estimate? Ratio)> Curves = new(
        "response_curves",
        "Runs with controls have a row for each bin of time, for the population and for the diversity.",
        [
            new("quantity", "It is `population` or `diversity`.", row => row.Quantity),
            new("first", "The first generation of the bin.", row => row.Bin.First),
            new("last", "Its last generation.", row => row.Bin.Last),
            new("ratio", "The mean of the disturbed runs, divided by that of their controls.", row => row.Ratio?.Value),
            new("error", "The standard error of the ratio.", row => row.Ratio?.Error),
        ]
    );

    public static TableOf<ResponseResult>[] All { get; } =
    [
        Measures.From((ResponseResult one) => one.Estimates.Select(measure => (one, measure.Name, measure.Value))),
        Curves.From(
            (ResponseResult one) =>
                one.Drops.SelectMany(drop => one.Bins.Zip(drop.Value.Ratios, (bin, ratio) => (drop.Key, bin, ratio)))
        ),
    ];

    public static IEnumerable<Table> Create(TableOf<ResponseResult> table, string folder, ResponseResult[] responses)
    {
        if (responses.Length == 0)
        {
            string advice = $"make some with {Wording.Setting("controls")} or {Wording.Setting("knock_out")}";
            throw new BadInputException(folder, $"there are no runs with events beside controls; {advice}");
        }

        return responses.Select(one => table.Fill(one).Labelled(one.Set.Labels));
    }
}
