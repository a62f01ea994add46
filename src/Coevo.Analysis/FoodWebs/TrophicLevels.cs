using System.Runtime.Intrinsics;

namespace Coevo.Analysis;

/// <summary>
/// The heights of species in a web. A basal species has level 1, and any other is one above the mean of its prey. Cannibalism
/// does not count, and neither do species from which no chain leads down to a basal one.
/// </summary>
internal sealed class TrophicLevels
{
    private const int MostSteps = 600;
    private const int Width = 4;
    private const double Tolerance = 1e-12;

    private readonly FoodWeb web;
    private readonly bool byDiet;

    /// <summary>The consumers that have a level, each after its prey as far as loops allow, and how many prey count.</summary>
    private readonly List<(int Species, int Prey)> order = [];

    /// <param name="byDiet">Whether prey count by the weights of their links, a cannibal's own kind included.</param>
    public TrophicLevels(FoodWeb web, bool byDiet = false)
    {
        this.byDiet = byDiet;
        this.web = web;
        Chains = web.StepsFrom(species => web.Prey[species].IsEmpty, web.Predators);
        OrderPreyFirst();
        Levels = Solve()[..web.Count];
        for (int species = 0; species < web.Count; species++)
        {
            Levels[species] = Chains[species] < 0 ? double.NaN : Levels[species] + 1;
        }
    }

    /// <summary>The links of the shortest chain down to a basal species; -1 if there is none.</summary>
    public int[] Chains { get; }

    /// <summary>NaN for a species without a chain, and for all if the equations of a huge web did not converge.</summary>
    public double[] Levels { get; }

    /// <summary>Whether a species eats others of different levels.</summary>
    public bool IsOmnivore(int species)
    {
        double lowest = double.PositiveInfinity;
        double highest = 0;
        foreach (int prey in web.Prey[species])
        {
            if (Counts(species, prey))
            {
                lowest = Math.Min(lowest, Levels[prey]);
                highest = Math.Max(highest, Levels[prey]);
            }
        }

        return highest > lowest * (1 + 1e-8);
    }

    /// <summary>The vectors have a fixed width, so that the sum has the same bits on every processor.</summary>
    private static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        Vector256<double> sums = default;
        for (int i = 0; i < one.Length; i += Width)
        {
            sums += Vector256.Create(one[i..]) * Vector256.Create(other[i..]);
        }

        return sums[0] + sums[1] + sums[2] + sums[3];
    }

    private static void AddMultiple(Span<double> target, double factor, ReadOnlySpan<double> other)
    {
        for (int i = 0; i < target.Length; i += Width)
        {
            (Vector256.Create<double>(target[i..]) + factor * Vector256.Create(other[i..])).CopyTo(target[i..]);
        }
    }

    private bool Counts(int species, int prey) => prey != species && Chains[prey] >= 0;

    /// <summary>Depth first, without recursion, as a chain can be as long as the web.</summary>
    private void OrderPreyFirst()
    {
        bool[] entered = new bool[web.Count];
        Stack<(int Species, int Next, int Counted)> path = [];
        for (int root = 0; root < web.Count; root++)
        {
            Enter(root);
            while (path.TryPop(out (int Species, int Next, int Counted) place))
            {
                (int species, int next, int counted) = place;
                ReadOnlySpan<int> diet = web.Prey[species];
                int waiting = -1;
                for (; next < diet.Length && waiting < 0; next++)
                {
                    counted += Counts(species, diet[next]) ? 1 : 0;
                    waiting = IsWaiting(diet[next]) ? diet[next] : -1;
                }

                if (waiting < 0)
                {
                    order.Add((species, counted));
                }
                else
                {
                    path.Push((species, next, counted));
                    Enter(waiting);
                }
            }
        }

        bool IsWaiting(int species) => Chains[species] > 0 && !entered[species];

        void Enter(int species)
        {
            if (IsWaiting(species))
            {
                entered[species] = true;
                path.Push((species, 0, 0));
            }
        }
    }

    /// <summary>Sets each height above the basal species to <paramref name="step"/> plus the mean of its prey's.</summary>
    private double[] Sweep(double[] heights, double step)
    {
        double[] next = [.. heights];
        foreach ((int species, int counted) in order)
        {
            // Prey that do not count add nothing: those without a chain stay at zero, and so is a cannibal for now.
            double sum = next[species] = 0;
            if (byDiet)
            {
                next[species] = HeightByDiet(species, next, step);
                continue;
            }

            foreach (int prey in web.Prey[species])
            {
                sum += next[prey];
            }

            next[species] = step + sum / counted;
        }

        return next;
    }

    /// <summary>Solves h = step + the weighted mean height of the food, in which a cannibal's own h stands too.</summary>
    private double HeightByDiet(int species, double[] heights, double step)
    {
        ReadOnlySpan<int> prey = web.Prey[species];
        ReadOnlySpan<double> weights = web.Prey.WeightsOf(species);
        double sum = 0;
        double ofOthers = 0;
        for (int i = 0; i < prey.Length; i++)
        {
            sum += Chains[prey[i]] >= 0 ? weights[i] * (step + heights[prey[i]]) : 0;
            ofOthers += Counts(species, prey[i]) ? weights[i] : 0;
        }

        return sum / ofOthers;
    }

    /// <summary>
    /// One sweep solves a web without loops. Loops that hardly leak would need millions, so each step minimises the change that a
    /// further sweep would make, over all directions so far (GMRES in its simpler form).
    /// </summary>
    private double[] Solve()
    {
        double[] heights = Sweep(new double[(web.Count + Width - 1) / Width * Width], 1);
        double[] change = Sweep(heights, 1);
        AddMultiple(change, -1, heights);
        List<(double[] Direction, double[] Effect)> basis = [];
        for (
            double before = double.PositiveInfinity, left;
            (left = Dot(change, change)) > Tolerance * Tolerance * Dot(heights, heights);
            before = left
        )
        {
            if (basis.Count == MostSteps)
            {
                return [.. heights.Select(_ => double.NaN)];
            }

            // A residual that has hardly moved is no new direction.
            double[] direction = [.. left < 0.8 * before ? change : basis[^1].Effect];
            double[] effect = [.. direction];
            AddMultiple(effect, -1, Sweep(direction, 0));
            foreach ((double[] earlier, double[] earlierEffect) in basis)
            {
                double overlap = Dot(effect, earlierEffect);
                AddMultiple(effect, -overlap, earlierEffect);
                AddMultiple(direction, -overlap, earlier);
            }

            double size = Math.Sqrt(Dot(effect, effect));
            for (int i = 0; i < effect.Length; i++)
            {
                effect[i] = effect[i] / size;
                direction[i] = direction[i] / size;
            }

            double length = Dot(change, effect);
            AddMultiple(heights, length, direction);
            AddMultiple(change, -length, effect);
            basis.Add((direction, effect));
        }

        return heights;
    }
}
