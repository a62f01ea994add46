namespace Coevo.Analysis;

/// <summary>Golden-section search. Unlike MathNet's, it accepts a maximum at an end, where likelihoods can have theirs.</summary>
internal static class Maximum
{
    private const double GoldenShare = 0.6180339887498949;

    /// <summary>Finds the maximum of a function that has only one, to 1e-8 of the interval.</summary>
    public static (double At, double Value) Find(Func<double, double> function, double from, double to)
    {
        double left = to - GoldenShare * (to - from);
        double right = from + GoldenShare * (to - from);
        double atLeft = function(left);
        double atRight = function(right);
        for (int step = 0; step < 38; step++)
        {
            if (atLeft >= atRight)
            {
                to = right;
                right = left;
                atRight = atLeft;
                left = to - GoldenShare * (to - from);
                atLeft = function(left);
            }
            else
            {
                from = left;
                left = right;
                atLeft = atRight;
                right = from + GoldenShare * (to - from);
                atRight = function(right);
            }
        }

        return atLeft >= atRight ? (left, atLeft) : (right, atRight);
    }
}
