using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>Disturbed runs against their controls.</summary>
internal static class ResponseFigures
{
    /// <summary>The figures along the time.</summary>
    public static Figure[] OverTime(ResponseResult[] responses) =>
        responses.Length == 0 ? [] : [.. ResponseResult.Followed.Select(quantity => Ratios(responses, quantity))];

    /// <summary>A bin that ends just before an event stands at its end, or the curve would fall before its cause.</summary>
    private static double TimeOf(TimeBin bin, ResponseResult response)
    {
        long next = bin.Last + bin.Span / bin.Samples;
        bool isBeforeEvent = response.Spec.Events.Any(one => bin.Last < one.At && one.At <= next);
        return isBeforeEvent ? bin.Last : bin.Middle;
    }

    private static Figure Ratios(ResponseResult[] responses, string quantity)
    {
        ResponseResult[] drawn = responses[..Math.Min(responses.Length, Palette.InTurn.Length)];
        var span = new Interval(drawn.Min(one => one.Bins[0].Middle), drawn.Max(one => one.Bins[^1].Last));
        Curve CurveOf(ResponseResult response, Colour colour) =>
            Curve.Through(
                ResponseSummary.NameOf(response),
                Mark.Line,
                colour,
                response.Bins.Zip(response.Drops[quantity].Ratios, (bin, ratio) => (TimeOf(bin, response), AsDrawn(ratio)))
            );
        Estimate? AsDrawn(Estimate? ratio) => drawn.Length > 1 && ratio is not null ? ratio with { Error = null } : ratio;

        // The recovery is the middle of the first bin that is back, so each ring lies on its curve.
        Curve[] curves = [.. drawn.Zip(Palette.InTurn, CurveOf)];
        IEnumerable<Point> RecoveryOn(ResponseResult response, Curve curve) =>
            response.Drops[quantity] is { RecoveryTime: { } time } drop && (drop.IsBackAtOnce || time.Error < time.Value)
                ? curve.Points.Where(point => point.X == response.Disturbed.To + time.Value)
                : [];
        Point[] recoveries = [.. drawn.Zip(curves, RecoveryOn).SelectMany(points => points)];

        // After a blow at the very start, the first generations matter most.
        bool isLog = drawn.All(one => one.Disturbed.To == 0);
        return new(
            $"response_{quantity}",
            $"Response of the {quantity}",
            "This is the mean of the disturbed runs over that of their controls."
                + (curves[0].Points.Any(point => point.Error > 0) ? " The pale band is one standard error." : "")
                + (recoveries.Length > 0 ? Invariant($" A ring marks where {100 * Drop.Remainder}% of the drop is left.") : "")
                + (drawn.Length < responses.Length ? $" The first {drawn.Length} of {responses.Length:N0} are drawn." : ""),
            TimeFigures.Time with
            {
                IsLog = isLog,
            },
            new Axis($"{quantity} / control", "ratio") { HasZero = true },
            [
                .. curves,
                Curve.Through("", Mark.Dashes, Colour.Ink, [(span.From, 1), (span.To, 1)]),
                Curve.Through("recovery", Mark.Rings, Colour.Ink, recoveries.Select(point => (point.X, point.Y))),
            ]
        )
        {
            Events = isLog || drawn[0].KnockedOut is not null ? [] : EventSummary.Marks(drawn[0].Spec, span),
        };
    }

    public static Figure Keystones(ResponseResult[] responses)
    {
        ResponseResult[] ranked =
            responses.Count(one => one.KeystoneRank == 1) == 1 ? [.. responses.Where(one => one.KeystoneRank is not null)] : [];
        return new(
            "keystones",
            "Secondary extinctions",
            "This counts the other species that are lost when one is removed. The table names the species of each rank.",
            new Axis("rank of the removed species", "rank") { Names = [.. ranked.Select(one => $"{one.KeystoneRank}")] },
            new Axis("secondary extinctions", "secondary_extinctions") { HasZero = true },
            [
                Curve.Through(
                    "",
                    Mark.Points,
                    Colour.Blue,
                    ranked.Select((one, place) => ((double)place, one.SecondaryExtinctions))
                ),
            ]
        )
        {
            OwnData = Table.FromRows(
                ranked,
                ("rank", one => one.KeystoneRank),
                ("genome", one => one.KnockedOut),
                ("secondary_extinctions", one => one.SecondaryExtinctions!.Value),
                ("error", one => one.SecondaryExtinctions!.Error)
            ),
        };
    }
}
