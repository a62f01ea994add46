namespace Coevo.Live;

/// <summary>A generation after all that was done in it, from which the simulation and the search for quakes can go on.</summary>
internal sealed record Moment(SimulationState State, Spell? OpenSpell, QuakesSoFar Quakes)
{
    public long Generation => State.Generation;
}

/// <summary>
/// A bounded number of moments, which lie further apart the older they are. Any generation is reached by simulating again from
/// the one before it, which then takes a small part of the time that has passed since.
/// </summary>
internal sealed class Moments
{
    private const int Most = 96;
    private const int Fewest = 8;

    /// <summary>This many species, over all patches and moments, take about 100 MB.</summary>
    private const int MostResidents = 3_000_000;

    private readonly List<Moment> moments = [];

    public int Count => moments.Count;

    public void Add(Moment moment, int residents)
    {
        ForgetFrom(moment.Generation);
        moments.Add(moment);
        while (moments.Count > Math.Clamp(MostResidents / (residents + 1), Fewest, Most))
        {
            double GapWithout(int i) =>
                (double)(moments[i + 1].Generation - moments[i - 1].Generation) / (moment.Generation - moments[i].Generation);
            moments.RemoveAt(Enumerable.Range(1, moments.Count - 2).MinBy(GapWithout));
        }
    }

    /// <summary>Forgets those from this generation on, and gives the last that is left.</summary>
    public Moment? ForgetFrom(long generation)
    {
        moments.RemoveAll(moment => moment.Generation >= generation);
        return moments.LastOrDefault();
    }
}
