using Coevo.Analysis;
using Coevo.Reports;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.LawCurves;
using static Coevo.Studies.Quantities;

namespace Coevo.Papers;

/// <summary>The parts from which the figures of several papers are made.</summary>
internal static class PaperFigures
{
    public static readonly Axis LogDensity = new("probability density", "density", IsLog: true);
    public static readonly Axis Duration = new("duration (generations)", "duration", IsLog: true);

    /// <summary>Under the paper's number, such as 4 or 4b. Further words tell the parts of one number apart.</summary>
    public static Figure As(this Figure figure, string number, string? title = null, string? caption = null) =>
        figure with
        {
            Name = NameOf(number),
            Title = $"{LabelOf(number)}. {title ?? figure.Title}",
            Caption = caption ?? figure.Caption,
        };

    public static string NameOf(string number) => $"fig{number.Replace(' ', '_')}";

    public static string LabelOf(string number) =>
        number.Split(' ') is [var first, _, ..] words ? $"Fig. {first} ({string.Join(", ", words[1..])})" : $"Fig. {number}";

    public static Figure With(this Figure figure, params IEnumerable<Curve> more) =>
        figure with
        {
            Curves = [.. figure.Curves, .. more],
        };

    /// <summary>It is yet to be numbered.</summary>
    public static Figure Plot(string title, string caption, Axis x, Axis y, params IEnumerable<Curve> curves) =>
        new("", title, caption, x, y, [.. curves]);

    /// <summary>A horizontal line.</summary>
    public static Curve Level(string label, Interval span, double value, Colour colour = Colour.Ink) =>
        Curve.Through(label, Mark.Dashes, colour, [(span.From, value), (span.To, value)]);

    /// <summary>A power law to compare a slope with, a little above the middle of the data.</summary>
    public static Curve Guide(int exponent, string variable, IEnumerable<Bin> bins, Colour colour = Colour.Ink)
    {
        Bin[] shown = [.. bins.Where(bin => bin.Mean > 0)];
        double Height(Bin at) =>
            4 * shown[shown.Length / 2].Mean * Math.Pow(at.Centre / shown[shown.Length / 2].Centre, -exponent);
        return Curve.Through(
            exponent == 1 ? $"1/{variable}" : $"1/{variable}²",
            Mark.Dashes,
            colour,
            shown.Length == 0 ? [] : [(shown[0].Centre, Height(shown[0])), (shown[^1].Centre, Height(shown[^1]))]
        );
    }

    /// <summary>
    /// Quantities along a run. Each dark line joins the means of a thousand slices, and each pale one their extremes.
    /// </summary>
    public static Figure Series(
        Timeline timeline,
        string title,
        string axis,
        params IEnumerable<(string Quantity, string Label, Colour Colour)> lines
    ) =>
        Plot(
            title,
            "This is one run. A dark line joins the means of slices of time, and a pale one their extremes.",
            TimeFigures.Time,
            new Axis(axis, "value"),
            lines
                .SelectMany(line =>
                    TimeFigures.CurvesOf(
                        timeline.Series[line.Quantity].Coarser(TimeFigures.CoarserInPrint),
                        line.Label,
                        line.Colour
                    )
                )
                .OrderBy(curve => curve.Mark != Mark.Extremes)
        ) with
        {
            Span = timeline.Span,
        };

    /// <summary>The diversity or the population of each class of species, along the whole of one run.</summary>
    public static Figure ByClass(ExperimentRuns runs, string quantity) =>
        Series(
            runs.Timeline,
            quantity == Diversity ? "Diversity" : "Population",
            Readable.Name(quantity),
            runs.Spec.Pool.Classes.Select(species => (Within(species, quantity), Readable.Name(species), OfClass(species)))
        );

    /// <summary>The genomes of the producers or the consumers along one run.</summary>
    public static Figure Genomes(ExperimentRuns runs, Timeline timeline, bool producers) =>
        SpeciesFigure.Create(timeline, TimeFigures.Time, runs.Spec, genome =>
            runs.Example.Spec.Landscape.TraitsOf(genome).IsProducer == producers
        ) with
        {
            Title = producers ? "Producers" : "Consumers",
        };

    /// <summary>Draws the distribution with the Gaussian of its central peak.</summary>
    public static Figure EntropyRates(GroupResult runs) =>
        StatisticsFigures.EntropyRates(runs).With(Gaussian(runs, Mark.Line, Colour.Vermillion));

    public static Curve Gaussian(GroupResult runs, Mark mark, Colour colour) =>
        Curve.Through("Gaussian", mark, colour, Density.CentralGaussian(runs.Get<QuietPeriods>().EntropyRates));

    public static Figure QuietPeriodsByCutoff(ExperimentRuns runs, params double[] cutoffs)
    {
        DurationLaw quiet = runs.Analysis.Get<QuietPeriods>().Laws[QuietPeriods.Quiet];
        return Plot(
            "Quiet periods",
            Invariant(
                $"Each curve has one cutoff of |dS/dt|. The active periods and the fit have {runs.Analysis.Conventions.Cutoff}."
            ),
            Duration,
            StatisticsFigures.Share,
            [
                .. cutoffs.Zip(Palette.InTurn, (cutoff, colour) =>
                    Joined(Invariant($"{cutoff:F3}"), colour, runs.QuietDurations(cutoff))
                ),
                Joined("active", Colour.Grey, runs.Analysis.Get<QuietPeriods>().Laws[QuietPeriods.Active].Octaves),
                .. Slope(quiet.Octaves, quiet.Slope),
            ]
        );
    }

    /// <summary>The core of the example, after this share of its run.</summary>
    public static Figure CoreWeb(ExperimentRuns runs, double share)
    {
        (long generation, NamedWeb web) = runs.CoreWebAt(share);
        Figure empty = Plot(
            $"The core in generation {generation:N0}",
            "Areas show populations, and the widths of links their strength.",
            TimeFigures.Time,
            TimeFigures.Time
        );
        return WebDrawing.CanDraw(web.Web) ? empty with { Web = new WebDrawing(web, small: false) } : empty;
    }
}
