namespace Coevo;

/// <summary>
/// A list of steps under construction. Values of single species that follow each other share a loop, and a later loop reads
/// what an earlier one has worked out.
/// </summary>
internal sealed class StepList(Algebra algebra, Func<Term> newArray)
{
    private readonly List<Step> steps = [];
    private readonly Dictionary<Term, Loop> homes = [];
    private readonly Dictionary<Term, Term> stored = [];
    private Loop? open;

    public Step[] Steps => [.. steps.Where(step => step is not Loop { Assignments: [], Alarm: null })];

    /// <summary>The last step if that is a loop over the species, and otherwise a new one.</summary>
    public Loop OpenLoop
    {
        get
        {
            if (open is null)
            {
                open = new Loop(Domain.Slots);
                steps.Add(open);
            }

            return open;
        }
    }

    public void Add(Step step)
    {
        steps.Add(step);
        CloseLoop();
    }

    /// <summary>Adds a loop of its own.</summary>
    public void Add(Domain domain, Assignment assignment) => Add(new Loop(domain) { Assignments = { assignment } });

    public void CloseLoop() => open = null;

    /// <summary>The term that reads a value of each species, which is stored first unless it is in an array already.</summary>
    public Term Store(Term value) =>
        value is { Source: not null, First: 0 } ? value : Store(value, homes.GetValueOrDefault(value));

    public void Assign(Term target, Term value) => Assign(target, value, OpenLoop);

    public void SetAlarm(Term alarm) => OpenLoop.Alarm = Shared(alarm, OpenLoop);

    private Term Store(Term value, Loop? home)
    {
        if (!stored.TryGetValue(value, out Term? array))
        {
            stored[value] = array = newArray();
            Assign(array, value, home ?? OpenLoop);
        }

        return array;
    }

    private void Assign(Term target, Term value, Loop loop) => loop.Assignments.Add(new(target, Shared(value, loop)));

    private Term Shared(Term value, Loop loop) => algebra.Rewrite(value, part =>
        {
            if (part.Arguments is [] || part.Indices == 0)
            {
                return part;
            }

            homes.TryAdd(part, loop);
            return homes[part] == loop ? null : Store(part, homes[part]);
        });
}
