using System.Numerics;
using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>The runs of a parameter set, and the choices with which they are measured.</summary>
internal sealed class MeasuredSet
{
    private const int MostWindows = 100_000;

    public MeasuredSet(OpenedSet group, Conventions conventions)
    {
        Group = group;
        Conventions = conventions;
        Phases = new Phases(Spec, conventions.DiverseAbove);
        Phase = conventions.Phase is null ? null : Phases.Named(conventions.Phase);
        Stretches = [.. group.Runs.InOrder(run => Stretch.Choose(run, Phases, Phase))];
        Longest = Stretches.Max(stretch => stretch.Length);
        LongestEnd = group.Runs.Max(run => run.Manifest.Generation);
        Origin = Stretches.All(stretch => stretch.Origin == Stretches[0].Origin) ? Stretches[0].Origin : 0;
        Window = conventions.Window ?? Math.Max(1L << BitOperations.Log2((ulong)Longest / 64), Spec.Get(SpecKeys.SnapshotEvery));
        if (Longest / Window > MostWindows)
        {
            throw new BadInputException(
                Wording.Setting("window"),
                Invariant($"this gives {Longest / Window:N0} windows, and the limit is {MostWindows:N0}")
            );
        }
    }

    public OpenedSet Group { get; }

    public RunSpec Spec => Group.Spec;

    public Conventions Conventions { get; }

    public Phases Phases { get; }

    /// <summary>The phase to which the analysis is confined, if any.</summary>
    public string? Phase { get; }

    /// <summary>The generations that count in each run.</summary>
    public Stretch[] Stretches { get; }

    /// <summary>The length of the longest stretch.</summary>
    public long Longest { get; }

    /// <summary>The last generation of the longest run.</summary>
    public long LongestEnd { get; }

    /// <summary>The generation before the first window; 0 if the runs' spells start at different times.</summary>
    public long Origin { get; }

    /// <summary>The length of a window in generations. A run of 2^25 has the papers' 2^19.</summary>
    public long Window { get; }

    /// <summary>
    /// The generations for which a community had to be seen in order to last, in the run that was looked at least often.
    /// </summary>
    public long Lasting => StoredSpells.LastingIn(Group, Conventions.Lasting);

    /// <summary>The runs in which returns are counted. That takes whole runs, so there are none if a phase was chosen.</summary>
    public StoredRun[] WholeRuns => Phase is null ? [.. Group.Runs.Where(run => run.Generations > 0)] : [];

    /// <summary>A run can hold only a few durations that are nearly as long as itself, and cuts many of them short.</summary>
    public DurationLaw FitDurations(Durations[] runs, Interval range) =>
        DurationLaw.Fit(Durations.OverRuns(runs), range with { To = Math.Min(range.To, Longest / 16.0) });
}
