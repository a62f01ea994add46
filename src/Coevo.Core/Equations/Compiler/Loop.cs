using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>What index 0 of a loop runs over.</summary>
internal enum Domain
{
    Slots,
    Links,

    /// <summary>Nothing, for results without an index.</summary>
    Once,

    /// <summary>The slots, once for each slot as index 1.</summary>
    Pairs,
}

/// <summary>A step that is compiled on its first use.</summary>
internal sealed class Loop(Domain domain) : Step
{
    private readonly Lock gate = new();
    private Kernel? kernel;

    /// <summary>Each can read what those before it have stored.</summary>
    public List<Assignment> Assignments { get; } = [];

    public Term? Alarm { get; set; }

    [MethodImpl(AggressiveOptimization)]
    public override void Run(PlanMemory memory)
    {
        Kernel run = kernel ?? Compile();
        if (domain == Domain.Slots)
        {
            memory.Alarm = run(memory.Arrays, memory.First, memory.End, memory.Held, memory.Tables.Stride);
        }
        else if (domain == Domain.Pairs)
        {
            for (int row = 0; row < memory.End; row++)
            {
                memory.Stop.ThrowIfCancellationRequested();
                run(memory.Arrays, 0, memory.End, row, memory.Tables.Stride);
            }
        }
        else
        {
            run(memory.Arrays, 0, domain == Domain.Links ? memory.FitLinks().Count : 1, 0, 0);
        }
    }

    private Kernel Compile()
    {
        lock (gate)
        {
            return kernel ??= KernelEmitter.Compile(Assignments, Alarm);
        }
    }
}
