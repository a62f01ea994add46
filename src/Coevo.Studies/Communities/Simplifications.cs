using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>What the theory leaves out of a model, so that a result can say so.</summary>
internal static class Simplifications
{
    /// <summary>A sentence for each. A key that a scan varies is not held.</summary>
    public static IEnumerable<string> In(RunSpec spec, string? scanned = null)
    {
        string[] values =
        [
            .. spec.Environment.Where(one => one.Name != scanned).Select(one => Invariant($"{one.Name} = {one.Value:G6}")),
        ];
        if (values.Length > 0)
        {
            yield return $"The environment is held at {Wording.Join(values, "and")}, although it can change in a run.";
        }

        if (spec.HasImmigrants)
        {
            yield return "Immigrants are left out.";
        }
    }
}
