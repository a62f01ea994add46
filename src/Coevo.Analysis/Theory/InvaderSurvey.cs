using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>One thread's share of the search for invaders. The result does not depend on how the work is divided.</summary>
internal sealed class InvaderSurvey(ulong[] residents, int length, Func<ulong, double> invasion)
{
    private const int ExhaustiveBits = 21;
    private const int TriesPerShell = 1 << 15;
    private const int Listed = 10;

    private readonly long[] candidates = new long[length + 1];
    private readonly long[] invading = new long[length + 1];
    private List<Invader> strongest = [];
    private double rateToBeListed;

    public static ProtectionZone Survey(MeanField field, Linearization point)
    {
        ulong[] residents = [.. point.Present.Select(i => point.Genomes[i])];
        int length = field.Landscape.GenomeLength;
        InvaderSurvey[] parts =
        [
            .. Enumerable
                .Range(1, length)
                .AsParallel()
                .Select(part =>
                {
                    var survey = new InvaderSurvey(residents, length, field.InvasionOf(point.Genomes, point.Populations));
                    survey.Run(part);
                    return survey;
                }),
        ];

        IEnumerable<Shell> shells = Enumerable
            .Range(1, length)
            .Select(distance => new Shell(
                distance,
                parts.Sum(part => part.candidates[distance]),
                parts.Sum(part => part.invading[distance]),
                parts[0].IsSampled(distance)
            ));
        return new ProtectionZone(
            [.. shells.Where(shell => shell.Candidates > 0)],
            [.. Best(parts.SelectMany(part => part.strongest))]
        );
    }

    /// <summary>A sample can meet a genome twice.</summary>
    private static IEnumerable<Invader> Best(IEnumerable<Invader> invaders) =>
        invaders
            .Distinct()
            .OrderByDescending(one => one.MultiplicationRate)
            .ThenBy(one => one.Distance)
            .ThenBy(one => one.Genome)
            .Take(Listed);

    private bool IsSampled(int distance) =>
        length > ExhaustiveBits && residents.Length * SpecialFunctions.Binomial(length, distance) > 1 << ExhaustiveBits;

    /// <summary>There are L parts: slices of a small pool, or the shells of a large one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Run(int part)
    {
        if (length <= ExhaustiveBits)
        {
            for (ulong genome = (ulong)part - 1; genome >> length == 0; genome += (ulong)length)
            {
                Try(genome, Nearest(genome).Distance);
            }
        }
        else if (IsSampled(part))
        {
            Sample(part);
        }
        else
        {
            for (int resident = 0; resident < residents.Length; resident++)
            {
                Enumerate(resident, residents[resident], part, part, length);
            }
        }
    }

    /// <summary>Flips each choice of <paramref name="flips"/> more genes, among those below <paramref name="genes"/>.</summary>
    private void Enumerate(int resident, ulong genome, int distance, int flips, int genes)
    {
        if (flips == 0)
        {
            TryIfReachedFrom(resident, genome, distance);
        }

        for (int gene = flips - 1; flips > 0 && gene < genes; gene++)
        {
            Enumerate(resident, genome ^ (1UL << gene), distance, flips - 1, gene);
        }
    }

    private void Sample(int distance)
    {
        var random = new RandomStream((ulong)distance, SeedUse.InvaderSample);
        int[] genes = [.. Enumerable.Range(0, length)];
        for (int trial = 0; trial < TriesPerShell; trial++)
        {
            int resident = (int)(random.Next() * residents.Length);
            ulong genome = residents[resident];
            for (int i = 0; i < distance; i++)
            {
                int other = i + (int)(random.Next() * (length - i));
                (genes[i], genes[other]) = (genes[other], genes[i]);
                genome ^= 1UL << genes[i];
            }

            TryIfReachedFrom(resident, genome, distance);
        }
    }

    /// <summary>Each genome counts only from the first of its nearest residents, so all in a shell are equally likely.</summary>
    private void TryIfReachedFrom(int resident, ulong genome, int distance)
    {
        if (Nearest(genome) == (distance, resident))
        {
            Try(genome, distance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Distance, int Resident) Nearest(ulong genome)
    {
        // The index in the low bits makes the first of equals the least.
        int least = int.MaxValue;
        for (int i = 0; i < residents.Length; i++)
        {
            least = Math.Min(least, (BitOperations.PopCount(genome ^ residents[i]) << 16) | i);
        }

        return (least >> 16, least & 0xFFFF);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(ulong genome, int distance)
    {
        candidates[distance]++;
        double rate = distance > 0 ? invasion(genome) : 0;
        if (ProtectionZone.Invades(rate))
        {
            invading[distance]++;
            if (rate >= rateToBeListed)
            {
                List(new Invader(genome, rate, distance));
            }
        }
    }

    private void List(Invader invader)
    {
        strongest.Add(invader);
        if (strongest.Count > 1000)
        {
            strongest = [.. Best(strongest)];
            rateToBeListed = strongest.Count == Listed ? strongest[^1].MultiplicationRate : 0;
        }
    }
}
