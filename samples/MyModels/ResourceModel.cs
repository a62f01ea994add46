using System.Numerics;
using Coevo;

namespace MyModels;

[ModelInfo("with-resource", "Model A with a resource, which each set gene helps to take up", BasedOn = "mutualistic")]
internal sealed class ResourceModel : UserModel
{
    [Parameter("R, renewed in each generation", Least = 0, Most = 1e15)]
    public double Supply { get; init; } = 2000;

    [Parameter("b, what the uptake costs with all genes set", Least = 0, Most = 100)]
    public double Upkeep { get; init; } = 0.5;

    [Parameter("N0, which limits the total population", Least = 1)]
    public double CarryingCapacity { get; init; } = 2000;

    protected override void Evaluate(Residents residents, Span<double> probabilities)
    {
        double total = residents.Total;
        for (int i = 0; i < residents.Count; i++)
        {
            double uptake = (double)BitOperations.PopCount(residents.Genomes[i]) / residents.GenomeLength;
            double gain = (uptake * Supply + residents.InteractionSums[i]) / total;
            probabilities[i] = gain - Upkeep * uptake * uptake - total / CarryingCapacity;
        }

        Logistic(probabilities);
    }
}
