using System.Diagnostics;
using Coevo.Runs;

namespace Coevo.Benchmarks;

/// <summary>What it costs to follow the quakes at every sample.</summary>
internal static class QuakeCost
{
    private const int Slices = 512;
    private const int Turns = 5;

    /// <summary>
    /// No setting switches the spells off, so two runs of one trajectory take short turns in this process, and one of them is
    /// recorded as a run from before the spells would be. Their tables are encoded, but not written to a disk.
    /// </summary>
    public static void Print()
    {
        Console.WriteLine($"| Work | Time with spells / without, the median of {Turns} | Lowest | Highest |\n|---|--:|--:|--:|");
        foreach (Workload work in HistoryCost.Work)
        {
            var spec = RunSpec.Load(work.Model, ["seed=1", "warmup=0", .. Workload.Words(work.Settings)]);
            double[] ratios = [.. Enumerable.Range(0, Turns).Select(_ => Ratio(spec, work.Generations)).Order()];
            Console.WriteLine($"| {work} | {ratios[Turns / 2]:F3} | {ratios[0]:F3} | {ratios[^1]:F3} |");
        }
    }

    private static double Ratio(RunSpec spec, long generations)
    {
        TimedRun[] runs = [new(spec, hasSpells: true), new(spec, hasSpells: false)];
        for (int slice = 1; slice <= Slices; slice++)
        {
            runs[slice % 2].AdvanceTo(generations * slice / Slices);
            runs[1 - slice % 2].AdvanceTo(generations * slice / Slices);
        }

        return runs[0].Finish() / runs[1].Finish();
    }

    private sealed class TimedRun
    {
        private readonly Stopwatch clock = new();
        private readonly Simulation simulation;
        private readonly Recorder recorder;

        public TimedRun(RunSpec spec, bool hasSpells)
        {
            simulation = spec.CreateSimulation();
            var tables = new TableFactory(spec, new CallOptions().CellsPerPart, (_, _) => { }) { IsOlder = !hasSpells };
            recorder = new Recorder(spec, simulation, tables);
            recorder.Start();
        }

        public void AdvanceTo(long generation)
        {
            clock.Start();
            while (simulation.Generation < generation && !simulation.HasEnded)
            {
                simulation.StepTowards(Math.Min(generation, recorder.Due));
                recorder.Observe();
            }

            clock.Stop();
        }

        public TimeSpan Finish()
        {
            clock.Start();
            recorder.Stage(ended: true);
            return clock.Elapsed;
        }
    }
}
