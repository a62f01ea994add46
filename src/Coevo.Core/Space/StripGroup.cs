using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The strips of one thread, and the sum of their communities.</summary>
internal sealed class StripGroup(Strip[] strips, Network network)
{
    public SpeciesTally Tally { get; } = new();

    public long Total { get; private set; }

    /// <summary>The richness of its patches, added up.</summary>
    public int LocalPopulations { get; private set; }

    /// <summary>Why the first patch that could not breed could not. The others still settle.</summary>
    public ExceptionDispatchInfo? Refusal { get; set; }

    /// <summary>What kept the patches from settling.</summary>
    public ExceptionDispatchInfo? Crash { get; set; }

    /// <summary>The tally begins with the species of <paramref name="elders"/>, if any are given.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Work(long? settled, IReadOnlyList<Disturbance>? disturbances, long? bred, Community? elders)
    {
        Tally.Clear();
        if (elders is not null && settled is not null)
        {
            Tally.Add<double>(elders.Genomes, elders.Populations, elders.Count, 0);
        }

        double total = 0;
        int richness = 0;
        foreach (Strip strip in strips)
        {
            RandomStream.Mark(strip.Streams);
            if (settled is not null)
            {
                strip.Receive(settled.Value);
            }

            for (int patch = 0; patch < strip.Length; patch++)
            {
                if (settled is not null)
                {
                    Community community = strip.Settle(patch, settled.Value, disturbances);
                    Tally.Add<double>(community.Genomes, community.Populations, community.Count, 1);
                    total += community.Total;
                    richness += community.Count;
                }

                if (bred is not null && Refusal is null)
                {
                    Breed(strip, patch, bred.Value);
                }
            }
        }

        Total = (long)total;
        LocalPopulations = richness;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Breed(Strip strip, int patch, long generation)
    {
        try
        {
            strip.Breed(patch, generation);
        }
        catch (OperationCanceledException stop)
        {
            Refusal = ExceptionDispatchInfo.Capture(stop);
        }
        catch (Exception error) when (error is LimitExceededException or ModelException)
        {
            string message = $"{error.Message}, in patch {network.NameOf(strip.First + patch)}";
            Refusal = ExceptionDispatchInfo.Capture(
                error is ModelException ? new ModelException(message, error) : new LimitExceededException(message)
            );
        }
    }
}
