namespace Coevo.Tests;

/// <summary>Users' models that this process knows and the coevo executable does not.</summary>
internal static class TestModels
{
    public static void Register() => Array.ForEach([typeof(Tangled), typeof(Feeding), typeof(Faulty)], UserModels.Register);

    [ModelInfo("own-tangled", "The original model", BasedOn = "tangled-nature")]
    public sealed class Tangled : UserModel
    {
        protected override void Evaluate(Residents residents, Span<double> probabilities)
        {
            for (int i = 0; i < residents.Count; i++)
            {
                probabilities[i] = 33 * residents.InteractionSums[i] / residents.Total - residents.Total / 143;
            }

            Logistic(probabilities);
        }
    }

    /// <summary>It uses single elements and the scalar functions, and has a parameter with the name of a column.</summary>
    [ModelInfo("own-feeding", "<b>Model B</b>", BasedOn = "predator-prey")]
    public sealed class Feeding : UserModel
    {
        [Parameter("R")]
        public double Resource { get; init; } = 2000;

        [Parameter("of R")]
        public double Exponent { get; init; } = 1;

        protected override void Evaluate(Residents residents, Span<double> probabilities)
        {
            for (int i = 0; i < residents.Count; i++)
            {
                double gain = residents.Couplings[i] * Exp(Exponent * Log(Resource));
                for (int j = 0; j < residents.Count; j++)
                {
                    gain += residents.Interaction(i, j) * residents.Populations[j];
                }

                probabilities[i] = 1 / (1 + Exp(residents.Costs[i] - gain / residents.Total));
            }
        }
    }

    /// <summary>Every individual breeds until there are more than 1000; then the second species goes wrong.</summary>
    [ModelInfo("faulty", "It fails")]
    public sealed class Faulty : UserModel
    {
        [Parameter("the probability; 2 for NaN, 3 for none at all, and 4 to throw")]
        public double Fault { get; init; }

        protected override void Evaluate(Residents residents, Span<double> probabilities)
        {
            probabilities[0] = 1;
            if (residents.Total <= 1000 || Fault == 2)
            {
                probabilities[1] = residents.Total <= 1000 ? 1000 : double.NaN;
                Logistic(probabilities[1..]);
            }
            else if (Fault != 3)
            {
                probabilities[Fault == 4 ? 2 : 1] = Fault;
            }
        }
    }
}
