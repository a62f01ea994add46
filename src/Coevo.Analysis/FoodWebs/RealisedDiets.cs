namespace Coevo.Analysis;

/// <summary>What the species of a community really eat, as against the links that they could use.</summary>
internal sealed class RealisedDiets
{
    private readonly Diets diets;
    private readonly IReadOnlyList<Species> species;

    /// <summary>All that one individual of each species eats.</summary>
    private readonly double[] totals;

    public RealisedDiets(Diets diets, IReadOnlyList<Species> species)
    {
        this.diets = diets;
        this.species = species;
        totals = [.. diets.FromResource];
        diets.Meals.ForEach(meal => totals[meal.Eater] += meal.Amount);
    }

    /// <summary>The measures by the names that they have in tables and JSON.</summary>
    public static string[] Names { get; } = ["resource_share", "mean_level_by_diet"];

    /// <summary>
    /// The level of each species, which is 1 plus the mean level of its food, weighted by the amounts. The resource has level 0,
    /// and a species that eats nothing level 1.
    /// </summary>
    public double[] Levels => field ??= FindLevels();

    /// <summary>The measures of some of the species, in the order of the <see cref="Names"/>.</summary>
    public double[] Measure(int[] members)
    {
        double Sum(IEnumerable<int> some, Func<int, double> value) => some.Sum(i => species[i].Population * value(i));

        int[] levelled = [.. members.Where(i => double.IsFinite(Levels[i]))];
        return
        [
            Sum(members, i => diets.FromResource[i]) / Sum(members, i => totals[i]),
            Sum(levelled, i => Levels[i]) / Sum(levelled, _ => 1),
        ];
    }

    /// <summary>The web of all that is eaten, with the amounts as weights.</summary>
    public FoodWeb ToWeb() =>
        new(species.Count, [.. diets.Meals.Select(meal => new Feeding(meal.Eater, meal.Prey, meal.Amount))])
        {
            Producers = [.. diets.FromResource.Select(amount => amount > 0)],
        };

    /// <summary>Keeps the links of a web, and the uses of the resource, that carry at least this share of a diet.</summary>
    public FoodWeb Thin(FoodWeb web, double leastShare)
    {
        bool Carries(int eater, double amount) => amount > 0 && amount >= leastShare * totals[eater];

        HashSet<(int, int)> kept =
        [
            .. diets.Meals.Where(meal => Carries(meal.Eater, meal.Amount)).Select(meal => (meal.Eater, meal.Prey)),
        ];
        return new(web.Count, [.. web.Links.Where(link => kept.Contains((link.Consumer, link.Resource)))])
        {
            Producers = [.. diets.FromResource.Select((amount, i) => Carries(i, amount))],
        };
    }

    private double[] FindLevels()
    {
        int resource = species.Count;
        IEnumerable<Feeding> grazing = Enumerable
            .Range(0, species.Count)
            .Where(i => diets.FromResource[i] > 0 || totals[i] == 0)
            .Select(i => new Feeding(i, resource, totals[i] == 0 ? 1 : diets.FromResource[i] / totals[i]));
        IEnumerable<Feeding> hunting = diets.Meals.Select(meal => new Feeding(
            meal.Eater,
            meal.Prey,
            meal.Amount / totals[meal.Eater]
        ));
        var web = new FoodWeb(species.Count + 1, [.. grazing, .. hunting.Where(link => link.Weight > 0)]);
        return [.. new TrophicLevels(web, byDiet: true).Levels.Take(species.Count).Select(level => level - 1)];
    }
}
