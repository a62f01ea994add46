using Coevo;

namespace MyModels;

[ModelInfo("model-a", "The mutualistic model, written as a user's")]
internal sealed class ModelA : UserModel
{
    [Parameter("N0, which limits the total population", Least = 1)]
    public double CarryingCapacity { get; init; } = 2000;

    protected override void Evaluate(Residents residents, Span<double> probabilities)
    {
        for (int i = 0; i < residents.Count; i++)
        {
            probabilities[i] = residents.InteractionSums[i] / residents.Total - residents.Total / CarryingCapacity;
        }

        Logistic(probabilities);
    }
}
