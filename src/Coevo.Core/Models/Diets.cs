namespace Coevo;

/// <summary>The amount of one species that an individual of another eats. Species go by their slots.</summary>
internal readonly record struct Meal(int Eater, int Prey, double Amount);

/// <summary>What one individual of each species eats in a generation, at the present populations.</summary>
internal sealed record Diets(double[] FromResource, List<Meal> Meals)
{
    /// <summary>An amount of 0 is no meal.</summary>
    public void Add(int eater, int prey, double amount)
    {
        if (amount > 0)
        {
            Meals.Add(new Meal(eater, prey, amount));
        }
    }
}
