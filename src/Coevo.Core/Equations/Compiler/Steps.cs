using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

// The steps that are the same for all equations, and so are not compiled from them. Their numbers name arrays of the memory.

/// <summary>Looks up what belongs to each new species.</summary>
internal sealed class DescribeSpecies(Source source, int target) : Step
{
    [MethodImpl(AggressiveOptimization)]
    public override void Run(PlanMemory memory)
    {
        RawSpan<double> values = memory.Arrays[target].Span;
        for (int slot = memory.First; slot < memory.End; slot++)
        {
            values[slot] = memory.Variates.ValueOf(source, memory.Genomes[slot], memory.Genomes[slot], memory.Community);
        }
    }
}

/// <summary>Looks up what belongs to a newcomer and each other species, in both directions.</summary>
internal sealed class DescribePairs(Source source, int onOthers, int onNewcomer) : Step
{
    [MethodImpl(AggressiveOptimization)]
    public override void Run(PlanMemory memory)
    {
        var meeting = new Meeting(memory.Genomes, memory.Keys, memory.End, memory.Held, memory.Community.Workspace);
        memory.Variates.Meet(source, meeting, memory.Community, memory.Arrays[onOthers].Span, memory.Arrays[onNewcomer].Span);
    }
}

/// <summary>Looks up what belongs to the two species of each link, with the predator or the prey as the first.</summary>
internal sealed class DescribeLinks(Source source, bool predatorFirst, int target) : Step
{
    [MethodImpl(AggressiveOptimization)]
    public override void Run(PlanMemory memory)
    {
        FeedingLinks links = memory.FitLinks();
        RawSpan<double> values = memory.Arrays[target].Span;
        for (int k = 0; k < links.Count; k++)
        {
            ulong predator = memory.Genomes[links.Pairs[k].Predator];
            ulong prey = memory.Genomes[links.Pairs[k].Prey];
            values[k] = memory.Variates.ValueOf(
                source,
                predatorFirst ? predator : prey,
                predatorFirst ? prey : predator,
                memory.Community
            );
        }
    }
}

/// <summary>Copies a value of its predator, or of its prey, to each link.</summary>
internal sealed class CopyToLinks(int source, bool ofPredator, int target) : Step
{
    [MethodImpl(AggressiveOptimization)]
    public override void Run(PlanMemory memory)
    {
        FeedingLinks links = memory.FitLinks();
        RawSpan<FeedingPair> pairs = links.Pairs;
        RawSpan<double> ofSpecies = memory.Arrays[source].Span,
            ofLinks = memory.Arrays[target].Span;
        for (nint k = 0, count = links.Count; k < count; k++)
        {
            ofLinks[k] = ofSpecies[ofPredator ? pairs[k].Predator : pairs[k].Prey];
        }
    }
}

/// <summary>Adds, for each link, its weight times a value of one of its species to the sum of the other.</summary>
internal sealed class AddOverLinks(int weights, int values, bool toPredators, int sums) : Step
{
    [MethodImpl(AggressiveOptimization)]
    public override void Run(PlanMemory memory)
    {
        FeedingLinks links = memory.FitLinks();
        RawSpan<double> ofLinks = memory.Arrays[weights].Span;
        ofLinks.Write(links.Count, Vector256<double>.Zero);
        if (toPredators)
        {
            links.AddToPredators(memory.Arrays[sums].Span, ofLinks, memory.Arrays[values].Span);
        }
        else
        {
            links.AddToPrey(memory.Arrays[sums].Span, ofLinks, memory.Arrays[values].Span);
        }
    }
}

/// <summary>Σ_J M_IJ n_J, for which each landscape has a kernel of its own.</summary>
internal sealed class SumInteractions(int sums) : Step
{
    [MethodImpl(AggressiveOptimization)]
    public override void Run(PlanMemory memory) =>
        memory.Community.Landscape.SumInteractions(memory.Community, memory.Arrays[sums].Values);
}

/// <summary>Adds up one value of each species, in their order.</summary>
internal sealed class AddUp(int source, int target) : Step
{
    [MethodImpl(AggressiveOptimization)]
    public override void Run(PlanMemory memory)
    {
        RawSpan<double> values = memory.Arrays[source].Span;
        double sum = 0;
        for (nint slot = 0, end = memory.End; slot < end; slot++)
        {
            sum += values[slot];
        }

        memory.Arrays[target].Span[0] = sum;
    }
}
