using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Coevo.Analysis;

/// <summary>The solutions of linear equations with one unknown too many: a point, and a direction of length 1.</summary>
/// <param name="Point">Any one solution.</param>
/// <param name="Direction">The difference between two.</param>
/// <param name="Condition">The factor by which rounding errors grow.</param>
internal sealed record SolutionLine(Vector<double> Point, Vector<double> Direction, double Condition)
{
    /// <summary>Elimination is trusted up to this ratio of pivots, which only estimates the condition.</summary>
    private const double TrustedCondition = 1e4;

    public static SolutionLine BySvd(Matrix<double> matrix, Vector<double> right)
    {
        int size = matrix.RowCount;
        Svd<double> svd = matrix.Svd();
        Vector<double> weights = svd.U.TransposeThisAndMultiply(right).PointwiseDivide(svd.S);
        return new SolutionLine(
            svd.VT.SubMatrix(0, size, 0, size + 1).TransposeThisAndMultiply(weights),
            svd.VT.Row(size),
            svd.S[0] / svd.S[size - 1]
        );
    }

    /// <summary>
    /// Ten times as fast, by adding an equation for the sum of all unknowns but the last. Null unless that leaves the system
    /// well conditioned.
    /// </summary>
    public static SolutionLine? ByElimination(Matrix<double> matrix, Vector<double> right)
    {
        int size = matrix.RowCount;
        double[] elements = matrix.AsColumnMajorArray();
        LU<double> lu = Matrix<double>
            .Build.Dense(
                size + 1,
                size + 1,
                (i, j) =>
                    i < size ? elements[j * size + i]
                    : j < size ? 1
                    : 0
            )
            .LU();
        Vector<double> pivots = lu.U.Diagonal();
        if (!(pivots.AbsoluteMaximum() < TrustedCondition * pivots.AbsoluteMinimum()))
        {
            return null;
        }

        Vector<double> direction = lu.Solve(Vector<double>.Build.Dense(size + 1, i => i < size ? 0 : 1));
        Vector<double> point = lu.Solve(Vector<double>.Build.Dense(size + 1, i => i < size ? right[i] : 0));
        return new SolutionLine(point, direction / direction.L2Norm(), TrustedCondition);
    }
}
