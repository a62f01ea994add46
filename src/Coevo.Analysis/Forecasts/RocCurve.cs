namespace Coevo.Analysis;

/// <summary>The value of an indicator in one window of time.</summary>
/// <param name="Age">Only windows of the same age class are compared.</param>
/// <param name="PrecedesQuake">False for a control.</param>
/// <param name="Value">The higher it is, the more it warns.</param>
internal readonly record struct ScoredWindow(int Age, bool PrecedesQuake, double Value);

/// <summary>
/// The share of quakes that an indicator announces, against the share of controls in which it gives a false alarm. Each age has
/// its own threshold, so an indicator gains nothing by merely drifting with age. Ties are broken at random.
/// </summary>
internal sealed class RocCurve
{
    /// <summary>For each quake, the shares of the controls that lie above its window, without and with those that tie.</summary>
    private readonly List<(double Above, double NotBelow)> places = [];

    /// <summary>A quake without a control of its age is left out.</summary>
    public RocCurve(IEnumerable<ScoredWindow> windows)
    {
        foreach (IGrouping<int, ScoredWindow> age in windows.GroupBy(window => window.Age))
        {
            double[] controls = [.. age.Where(window => !window.PrecedesQuake).Select(window => window.Value)];
            Array.Sort(controls);
            foreach (ScoredWindow quake in age.Where(window => window.PrecedesQuake && controls.Length > 0))
            {
                places.Add((ShareFrom(controls, Math.BitIncrement(quake.Value)), ShareFrom(controls, quake.Value)));
            }
        }
    }

    public int Quakes => places.Count;

    /// <summary>The chance that a window before a quake scores higher than a control of its age.</summary>
    public double? Area => Quakes == 0 ? null : 1 - places.Average(place => (place.Above + place.NotBelow) / 2);

    public double? HitRateAt(double falseAlarms) =>
        Quakes == 0
            ? null
            : places.Average(place =>
                falseAlarms >= place.NotBelow ? 1 : Math.Max(0, (falseAlarms - place.Above) / (place.NotBelow - place.Above))
            );

    /// <summary>The share of some sorted values that are at least this high.</summary>
    private static double ShareFrom(double[] sorted, double least)
    {
        int below = 0;
        for (int end = sorted.Length; below < end;)
        {
            int middle = (below + end) / 2;
            if (sorted[middle] < least)
            {
                below = middle + 1;
            }
            else
            {
                end = middle;
            }
        }

        return (double)(sorted.Length - below) / sorted.Length;
    }
}
