namespace Coevo.Analysis;

/// <summary>Positive values, as their distinct values in rising order.</summary>
internal sealed class Sample
{
    /// <summary>Sorts the array, and keeps it.</summary>
    public Sample(double[] values)
    {
        Array.Sort(values);
        Sorted = values;
        int[] firsts = [.. Enumerable.Range(0, Count).Where(i => i == 0 || values[i] != values[i - 1])];
        Distinct = Array.ConvertAll(firsts, first => values[first]);
        AtLeast = [.. firsts.Select(first => Count - first), 0];
    }

    public double[] Sorted { get; }

    public int Count => Sorted.Length;

    public double[] Distinct { get; }

    /// <summary>How many values reach each distinct one, and then a zero.</summary>
    public int[] AtLeast { get; }

    /// <summary>The mean of a function over the values from the distinct one at <paramref name="start"/> on.</summary>
    public double MeanFrom(int start, Func<double, double> function) =>
        Enumerable.Range(start, Distinct.Length - start).Sum(i => (AtLeast[i] - AtLeast[i + 1]) * function(Distinct[i]))
        / AtLeast[start];
}
