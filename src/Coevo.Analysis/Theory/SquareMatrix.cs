using System.Numerics;
using System.Runtime.CompilerServices;

namespace Coevo.Analysis;

/// <summary>A matrix that can lose a row with its column in place. It works on whole vectors, which MathNet does not.</summary>
internal sealed class SquareMatrix(int size)
{
    private readonly double[][] rows = [.. Enumerable.Range(0, size).Select(_ => new double[size])];

    public int Size { get; private set; } = size;

    public Span<double> this[int row] => rows[row].AsSpan(0, Size);

    public static double Length(ReadOnlySpan<double> values) => Math.Sqrt(Dot(values, values));

    /// <summary>The Frobenius norm, which bounds how much the matrix stretches any vector.</summary>
    public double Norm()
    {
        double sum = 0;
        for (int row = 0; row < Size; row++)
        {
            sum += Dot(this[row], this[row]);
        }

        return Math.Sqrt(sum);
    }

    public double[] Times(double[] vector)
    {
        double[] product = new double[Size];
        for (int row = 0; row < Size; row++)
        {
            product[row] = Dot(this[row], vector);
        }

        return product;
    }

    /// <summary>
    /// Gauss-Jordan elimination, with the largest pivot of each column. A singular matrix gives no finite numbers.
    /// </summary>
    public SquareMatrix Inverse()
    {
        var inverse = new SquareMatrix(Size);
        int[] origins = [.. Enumerable.Range(0, Size)];
        for (int row = 0; row < Size; row++)
        {
            this[row].CopyTo(inverse[row]);
        }

        for (int step = 0; step < Size; step++)
        {
            int best = step;
            for (int row = step; row < Size; row++)
            {
                best = Math.Abs(inverse.rows[row][step]) > Math.Abs(inverse.rows[best][step]) ? row : best;
            }

            (inverse.rows[step], inverse.rows[best]) = (inverse.rows[best], inverse.rows[step]);
            (origins[step], origins[best]) = (origins[best], origins[step]);
            inverse.Eliminate(step);
        }

        // Exchanging the rows of a matrix exchanges the columns of its inverse.
        foreach (double[] row in inverse.rows)
        {
            double[] shuffled = [.. row];
            for (int column = 0; column < Size; column++)
            {
                row[origins[column]] = shuffled[column];
            }
        }

        return inverse;
    }

    /// <summary>
    /// One step of Gauss and Jordan, in place. If the matrix is the inverse of A, its other rows and columns then hold the
    /// inverse of A without this row and column, which is the Schur complement.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Eliminate(int pivot)
    {
        Span<double> own = this[pivot];
        double scale = 1 / own[pivot];
        own[pivot] = 1;
        foreach (ref double element in own)
        {
            element *= scale;
        }

        for (int index = 0; index < Size; index++)
        {
            if (index != pivot)
            {
                Span<double> row = this[index];
                double factor = -row[pivot];
                row[pivot] = 0;
                AddMultiple(row, own, factor);
            }
        }
    }

    /// <summary>The last row and the last column take the place of these.</summary>
    public void Remove(int index)
    {
        Size--;
        rows[index] = rows[Size];
        for (int row = 0; row < Size; row++)
        {
            rows[row][index] = rows[row][Size];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiple(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        int i = 0;
        for (; i <= target.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(target[i..]) + new Vector<double>(source[i..]) * factor).CopyTo(target[i..]);
        }

        for (; i < target.Length; i++)
        {
            target[i] += source[i] * factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Vector<double> parts = default;
        int i = 0;
        for (; i <= left.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            parts += new Vector<double>(left[i..]) * new Vector<double>(right[i..]);
        }

        double sum = Vector.Sum(parts);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }
}
