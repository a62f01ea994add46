using System.Collections.Concurrent;
using Coevo.Analysis;
using Coevo.Runs;
using MathNet.Numerics;

namespace Coevo.Studies;

/// <summary>What the theory says of one core. Its properties are columns of the table stability.</summary>
/// <param name="SpectralRadius">The factor by which its most lasting disturbance changes in a generation.</param>
/// <param name="Invaders">The number of mutants within two flips of a resident that grow when they are rare.</param>
/// <param name="StrongestInvader">
/// The highest multiplication rate among the mutants within two flips. It is below 1 if none can invade.
/// </param>
/// <param name="InvasionHazard">The number of mutants in each generation that found a lasting line.</param>
/// <param name="NearestInvaders">The number of invaders within one flip.</param>
/// <param name="StrongestGenome">The mutant with that highest rate.</param>
internal sealed record CoreOutlook(
    double? SpectralRadius,
    int? Invaders,
    double? StrongestInvader,
    double? InvasionHazard,
    int? NearestInvaders,
    ulong? StrongestGenome
)
{
    /// <summary>The outlook of a core without a fixed point.</summary>
    public static CoreOutlook Unknown { get; } = new(null, null, null, null, null, null);
}

/// <summary>Applies the theory to the snapshots of one run, with the parameters of their time. Threads can share it.</summary>
internal sealed class CoreStability(StoredRun run)
{
    private const int MostRemembered = 1 << 16;

    private readonly StoredEnvironment environment = new(run);
    private readonly MeanField undisturbed = run.Spec.CreateMeanField();

    /// <summary>
    /// The fixed point of a logistic core follows from its genomes alone, and a run meets the same ones again and again.
    /// </summary>
    private readonly ConcurrentDictionary<ulong[], CoreOutlook> known = new(new GenomeListComparer());

    public CoreOutlook Assess(CoredSnapshot snapshot)
    {
        if (snapshot.Core is not [_, ..] core || core.Count > MeanField.MostSpecies)
        {
            return CoreOutlook.Unknown;
        }

        RunSpec now = environment.SpecAt(snapshot.Generation);
        Species[] species = [.. core.OrderBy(one => one.Genome)];
        return now == run.Spec && snapshot.Solution?.Populations is not null && known.Count < MostRemembered
            ? known.GetOrAdd([.. species.Select(one => one.Genome)], _ => Assess(now, species))
            : Assess(now, species);
    }

    /// <summary>
    /// The highest multiplication rate among the species of a snapshot that are not yet established, in that very community. It
    /// is 0 if there are none.
    /// </summary>
    public double? GrowthOfMutants(CoredSnapshot snapshot)
    {
        MeanField field = FieldOf(environment.SpecAt(snapshot.Generation));
        HashSet<ulong> established = [.. snapshot.Lasting.Select(one => one.Genome)];
        var rates = new GrowthRates(field, [.. snapshot.Species.Select(one => one.Genome)]);
        try
        {
            double[] growth = rates.At([.. snapshot.Species.Select(one => (double)one.Population)]).ToArray();
            return growth.Where((_, i) => !established.Contains(rates.Genomes[i])).Select(field.FactorOf).DefaultIfEmpty().Max();
        }
        catch (ModelException)
        {
            return null;
        }
    }

    private MeanField FieldOf(RunSpec now) => now == run.Spec ? undisturbed : now.CreateMeanField();

    private CoreOutlook Assess(RunSpec now, Species[] core)
    {
        try
        {
            Equilibrium point = FieldOf(now).Solve(core);
            InvasionRisk? risk = point.AssessMutants(now.Reproduction);
            return new(
                point.SpectralRadius,
                risk?.Invaders,
                risk?.Strongest?.Rate,
                risk?.Hazard,
                risk?.NearestInvaders,
                risk?.Strongest?.Genome
            );
        }
        catch (Exception error) when (error is NonConvergenceException or ModelException)
        {
            return CoreOutlook.Unknown;
        }
    }
}
