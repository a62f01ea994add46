using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Takes the emigrants out of a brood, with the exact distribution of one trial and one choice of route for each individual. As
/// with mutations, few are found one by one and many in bulk.
/// </summary>
internal sealed class Migrator(Network network, ulong seed)
{
    /// <summary>A uniform variate holds this many random bits.</summary>
    private const int Bits = 52;

    /// <summary>Up to this many individuals, it is quicker to toss a coin for each than to draw a binomial variate.</summary>
    private const int MostTossed = 8 * Bits;

    private readonly ExponentialStream gaps = new(seed, SeedUse.MigrationGaps);
    private readonly BinomialSampler choices = new(seed, SeedUse.Migrants);
    private readonly int[] firstRoutes = network.FirstRoutes;
    private readonly int[] targets = network.Targets;
    private readonly double[] sharesBefore = network.SharesBefore;

    // A bulk draw takes the individuals and the rate of each species, and gives the number that leave.
    private double[] individuals = [];
    private double[] rates = [];
    private double[] leavers = [];

    /// <summary>The emigrants whose routes are yet to be chosen, of which there are <see cref="waiting"/>.</summary>
    private Loner[] loners = new Loner[16];
    private int waiting;
    private double rate;
    private Geometric spacing;

    /// <summary>The model, if it gives each species its rate.</summary>
    private EquationModel? equations;

    public RandomStream[] Streams => [gaps, choices];

    public void Adopt(Rules rules)
    {
        spacing = rate == rules.MigrationRate ? spacing : new Geometric(rules.MigrationRate);
        rate = rules.MigrationRate;
        equations = rules.Model is EquationModel { Equations.SetsMigrationRate: true } typed ? typed : null;
    }

    [MethodImpl(AggressiveInlining)]
    public void Emigrate(Brood brood, Emigrants emigrants)
    {
        var routes = new Routes(firstRoutes.At(brood.Patch), firstRoutes.At(brood.Patch + 1));
        if (routes.First == routes.End || brood.Total == 0)
        {
            return;
        }

        if (equations is not null)
        {
            EmigrateInBulk(brood, emigrants, routes, equations.MigrationRates(brood.Community, brood.Count));
        }
        else if (brood.Total * rate > 3.0 * brood.Count)
        {
            EmigrateInBulk(brood, emigrants, routes, null);
        }
        else if (rate > 0)
        {
            EmigrateOneByOne(brood, routes);
        }
    }

    /// <summary>Forgets those who were waiting when a generation was refused or stopped.</summary>
    public void Begin() => waiting = 0;

    /// <summary>
    /// Sends those who have left alone on their ways, once a strip has bred. Some processors hold back every load until they know
    /// where all earlier stores go, so all routes are chosen before any emigrant is put into a list.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void End(Emigrants emigrants)
    {
        Span<Loner> all = loners.AsSpan(0, waiting);
        foreach (ref Loner loner in all)
        {
            loner.Target = TargetAt(choices.Next(), loner.Routes);
        }

        foreach (ref readonly Loner loner in all)
        {
            emigrants.Add(loner.Target, loner.Genome, 1);
        }
    }

    /// <summary>Lets an emigrant wait for its route. A count of 0 adds none, which saves the caller a branch.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Await(ulong genome, Routes routes, int count)
    {
        if (waiting == loners.Length)
        {
            loners = loners.Resized(2 * waiting);
        }

        loners.At(waiting) = new Loner(genome, routes);
        waiting += count;
    }

    /// <summary>All individuals form one line, and the gaps between emigrants are geometric.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void EmigrateOneByOne(Brood brood, Routes routes)
    {
        brood.LineUp();
        Placer line = brood.Open();
        RawSpan<ulong> genomes = brood.Genomes;
        long total = brood.Total;
        for (long place = spacing.From(gaps.Next()); place < total; place += 1 + spacing.From(gaps.Next()))
        {
            int slot = (int)line.ParentOf(place);
            brood.Remove(slot, 1);
            Await(genomes[slot], routes, 1);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void EmigrateInBulk(Brood brood, Emigrants emigrants, Routes routes, double[]? ownRates)
    {
        int count = brood.Count;
        if (individuals.Length < brood.Counts.Length)
        {
            individuals = new double[brood.Counts.Length];
            rates = new double[brood.Counts.Length];
            leavers = new double[brood.Counts.Length];
        }

        for (int slot = 0; slot < count; slot++)
        {
            individuals[slot] = brood.Counts[slot];
            rates[slot] = rate;
        }

        individuals.AsSpan(count, Simd.Padding).Clear();
        choices.Draw(individuals, brood.Total, new KnownChances(ownRates ?? rates), leavers, count);
        for (int slot = 0; slot < count; slot++)
        {
            long leaving = Simd.Truncate(leavers[slot]);
            brood.Remove(slot, leaving);
            if (leaving > 1)
            {
                Divide(emigrants, brood.Genomes[slot], leaving, routes, 0, 1);
            }
            else
            {
                Await(brood.Genomes[slot], routes, (int)leaving);
            }
        }
    }

    /// <summary>
    /// Divides emigrants between the two halves of some routes by a binomial draw, and then each half in the same way. Together
    /// these routes cover the shares from low to high.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void Divide(Emigrants emigrants, ulong genome, long leaving, Routes routes, double low, double high)
    {
        (int first, int end) = routes;
        while (end - first > 1)
        {
            int middle = (first + end) >> 1;
            double border = sharesBefore.At(middle);
            long before =
                border - low == high - border
                    ? Half(leaving)
                    : (long)BinomialQuantile.At(leaving, (border - low) / (high - low), choices.Next());
            if (middle - first == 1)
            {
                emigrants.Add(targets.At(first), genome, before);
            }
            else if (before > 0)
            {
                Divide(emigrants, genome, before, new Routes(first, middle), low, border);
            }

            leaving -= before;
            if (leaving == 0)
            {
                return;
            }

            (first, low) = (middle, border);
        }

        emigrants.Add(targets.At(first), genome, leaving);
    }

    /// <summary>Finds the route of a uniform variate by bisection, without a branch that depends on it.</summary>
    [MethodImpl(AggressiveInlining)]
    private int TargetAt(double variate, Routes routes)
    {
        int route = routes.First;
        for (int left = routes.End - route; left > 1; left -= left >> 1)
        {
            route += (left >> 1) & -Simd.OneIf(sharesBefore.At(route + (left >> 1)) <= variate);
        }

        return targets.At(route);
    }

    /// <summary>The heads among that many tosses of a coin.</summary>
    [MethodImpl(AggressiveInlining)]
    private long Half(long tosses)
    {
        if (tosses > MostTossed)
        {
            return (long)BinomialQuantile.At(tosses, 0.5, choices.Next());
        }

        long heads = 0;
        for (; tosses > Bits; tosses -= Bits)
        {
            heads += BitOperations.PopCount(NextBits());
        }

        return heads + BitOperations.PopCount(NextBits() >> (Bits - (int)tosses));
    }

    [MethodImpl(AggressiveInlining)]
    private ulong NextBits() => (ulong)Simd.Truncate(choices.Next() * (1L << Bits));

    /// <summary>Routes with consecutive numbers.</summary>
    private readonly record struct Routes(int First, int End);

    /// <summary>An emigrant that chooses its route by itself, and not in a draw for its whole species.</summary>
    private record struct Loner(ulong Genome, Routes Routes, int Target = 0);
}
