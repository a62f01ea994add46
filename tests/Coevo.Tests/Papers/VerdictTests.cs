using Coevo.Papers;

namespace Coevo.Tests.Papers;

public class VerdictTests
{
    [Theory]
    [InlineData(10.9, 0.01, "agrees")]
    [InlineData(9.1, 5.0, "agrees")]
    [InlineData(10.9, null, "agrees")]
    [InlineData(11.1, 0.06, "undecided")]
    [InlineData(11.1, 0.04, "differs")]
    [InlineData(8.9, 0.04, "differs")]
    [InlineData(11.001, 0.0, "differs")]
    [InlineData(50.0, null, "undecided")]
    [InlineData(double.NaN, 1.0, "undecided")]
    public void A_value_differs_beyond_the_tolerance_by_two_errors(double value, double? error, string verdict) =>
        Assert.All((Tolerance[])[Tolerance.Percent(10), Tolerance.Within(1), Tolerance.Between(9, 11)], tolerance =>
            Assert.Equal(verdict, Judge(10, tolerance, value, error))
        );

    [Theory]
    [InlineData(114.9, 4.0, "agrees")]
    [InlineData(115.1, 4.0, "differs")]
    [InlineData(84.9, 4.0, "differs")]
    [InlineData(100.0, null, "undecided")]
    public void A_printed_error_allows_three_combined_errors(double value, double? error, string verdict) =>
        Assert.Equal(verdict, Judge(100, Tolerance.Printed(3), value, error));

    [Theory]
    [InlineData(3.1, "agrees", "undecided")]
    [InlineData(2.9, "undecided", "agrees")]
    [InlineData(-1.9, "undecided", "agrees")]
    [InlineData(-2.1, "differs", "agrees")]
    [InlineData(5.1, "agrees", "differs")]
    public void A_rise_needs_three_errors_and_no_trend_allows_them(double value, string rises, string stays)
    {
        Assert.Equal(rises, Judge(0, Tolerance.ClearlyAbove, value, 1));
        Assert.Equal(rises, Judge(0, Tolerance.ClearlyBelow, -value, 1));
        Assert.Equal(stays, Judge(0, Tolerance.ThreeErrors, value, 1));
    }

    [Fact]
    public void Factors_and_bounds_end_where_they_say()
    {
        Assert.Equal(
            ["differs", "agrees", "agrees", "differs"],
            ((double[])[4.9, 5, 20, 20.1]).Select(value => Judge(10, Tolerance.Factor(2), value, 0))
        );
        Assert.Equal(["differs", "agrees"], ((double[])[0, 1]).Select(times => Judge(1, Tolerance.AtLeast, times, 0)));
        Assert.NotEqual("agrees", Judge(0, Tolerance.Above, 0, 0));
        Assert.NotEqual("agrees", Judge(0, Tolerance.Below, 0, 0));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(99)]
    public void A_doubt_leaves_any_value_undecided(double value)
    {
        var judged = new ClaimVerdict(
            new Claim("x", "", 10, Tolerance.Within(1)),
            new Finding("x", new(value, 0.1), "too short")
        );
        Assert.Equal(("undecided", "too short"), (judged.Verdict, judged.Reason));
    }

    private static string Judge(double published, Tolerance tolerance, double value, double? error) =>
        new ClaimVerdict(new Claim("x", "", published, tolerance), new Finding("x", new(value, error))).Verdict;
}
