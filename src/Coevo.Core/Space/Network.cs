namespace Coevo;

/// <summary>A way out of a patch, which those who leave it choose by its weight.</summary>
internal readonly record struct Route(int From, int To, double Weight)
{
    /// <summary>Where a route leads on which migrants are lost.</summary>
    public const int Lost = -1;
}

/// <summary>Patches, numbered from 0, and the directed routes between them. Threads can share it.</summary>
internal sealed class Network
{
    /// <param name="patches">Their number.</param>
    /// <param name="routes">Those of one patch keep their order, on which trajectories depend.</param>
    public Network(int patches, IEnumerable<Route> routes)
    {
        Route[] used = [.. routes.Where(route => route.Weight > 0)];
        FirstRoutes = new int[patches + 1];
        double[] heaviest = new double[patches];
        foreach (Route route in used)
        {
            FirstRoutes[route.From + 1]++;
            heaviest[route.From] = Math.Max(heaviest[route.From], route.Weight);
        }

        for (int patch = 0; patch < patches; patch++)
        {
            FirstRoutes[patch + 1] += FirstRoutes[patch];
        }

        Targets = new int[used.Length];
        SharesBefore = new double[used.Length];
        int[] next = [.. FirstRoutes];
        double[] totals = new double[patches];
        foreach (Route route in used)
        {
            Targets[next[route.From]] = route.To;
            SharesBefore[next[route.From]++] = totals[route.From];

            // As a share of the heaviest, no weight can make the sum overflow.
            totals[route.From] += route.Weight / heaviest[route.From];
        }

        for (int patch = 0; patch < patches; patch++)
        {
            for (int route = FirstRoutes[patch]; route < FirstRoutes[patch + 1]; route++)
            {
                SharesBefore[route] /= totals[patch];
            }
        }
    }

    public int Patches => FirstRoutes.Length - 1;

    /// <summary>The patches of a <see cref="Strip"/>, which is a row on a square grid. Trajectories depend on it.</summary>
    public int StripLength => (int)Math.Sqrt(Patches);

    /// <summary>Where the routes of each patch begin, and then where the last of them end.</summary>
    public int[] FirstRoutes { get; }

    /// <summary>The patch to which each route leads.</summary>
    public int[] Targets { get; }

    /// <summary>For each route, the share of those who leave its patch that take an earlier one.</summary>
    public double[] SharesBefore { get; }

    /// <summary>Those of all patches, as <see cref="RoutesFrom"/> gives them.</summary>
    public IEnumerable<Route> Routes => Enumerable.Range(0, Patches).SelectMany(RoutesFrom);

    /// <summary>What messages call a patch.</summary>
    public Func<int, string> NameOf { get; init; } = patch => FormattableString.Invariant($"{patch}");

    /// <summary>Patch 0 has the seed itself, so a network of one patch is the plain simulation.</summary>
    public static ulong SeedOf(int patch, ulong seed) => patch == 0 ? seed : new Seeds(seed, SeedUse.Patches).Draw((ulong)patch);

    /// <summary>The species of all patches together, in the order in which they first come.</summary>
    public static IEnumerable<Species> Sum(IEnumerable<IEnumerable<Species>> patches) =>
        patches
            .SelectMany(patch => patch)
            .GroupBy(one => one.Genome, (genome, local) => new Species(genome, local.Sum(one => one.Population)));

    /// <summary>The routes of a patch, with weights that add up to 1.</summary>
    public IEnumerable<Route> RoutesFrom(int patch)
    {
        int end = FirstRoutes[patch + 1];
        for (int route = FirstRoutes[patch]; route < end; route++)
        {
            yield return new Route(patch, Targets[route], (route + 1 < end ? SharesBefore[route + 1] : 1) - SharesBefore[route]);
        }
    }
}
