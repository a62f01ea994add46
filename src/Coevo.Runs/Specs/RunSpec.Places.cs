using static System.FormattableString;

namespace Coevo.Runs;

// The values of a spec that differ from patch to patch, and from generation to generation.
public sealed partial class RunSpec
{
    /// <summary>It is null for a plain run.</summary>
    internal Geography? Geography
    {
        get => field ??= Geography.Of(Values);
        private init;
    }

    internal int Patches => Geography?.Patches ?? 1;

    /// <summary>Whether the whole system is more than one community.</summary>
    internal bool IsSpatial => Patches > 1;

    internal Drivers Drivers
    {
        get => field ??= new(Values, Patches);
        private init;
    }

    /// <summary>The parameters and the environment variables for which the table of patches has a column.</summary>
    internal SpecKey[] LocalKeys =>
        field ??= Geography?.Table is { } table
            ? [.. Values.Keys.Where(key => key.Role != KeyRole.Start && table.Values.ContainsKey(key.Spelling))]
            : [];

    /// <summary>The keys that do not have the value of the spec everywhere and always.</summary>
    internal SpecKey[] VaryingKeys => [.. LocalKeys.Union(Drivers.Keys).Union(Changes.Keys)];

    /// <summary>Whether the tables leave no patch with the value that the spec gives a key.</summary>
    internal bool TablesReplace(SpecKey key) =>
        Enumerable
            .Range(0, Patches)
            .All(patch => Drivers.CourseOf(key, patch) is not null || Geography?.Table?.ValueOf(key.Spelling, patch) is not null);

    /// <summary>The value of a key in a patch, before any event or driver.</summary>
    internal object StatedValue(SpecKey key, int patch) =>
        Geography?.Table?.ValueOf(key.Spelling, patch) is { } own ? key.ValueNear(own) : Values[key];

    internal object ValueIn(SpecKey key, long generation, int patch) => ValueIn(key, generation, patch, Changes);

    /// <summary>
    /// Gives the spec with the values by which a generation reproduces in a patch, or with their means over all.
    /// </summary>
    internal RunSpec At(long generation, int? patch = null) => At(generation, patch, Changes);

    internal RunSpec At(long generation, int? patch, ChangeLog changes)
    {
        Dictionary<SpecKey, object>? values = null;
        foreach (SpecKey key in LocalKeys.Union(Drivers.Keys).Union(changes.Keys))
        {
            object[] local =
            [
                .. Enumerable
                    .Range(patch ?? 0, patch is null ? Patches : 1)
                    .Select(one => ValueIn(key, generation, one, changes)),
            ];
            object value =
                local[0] is string || local.All(local[0].Equals) ? local[0] : key.ValueNear(local.Average(Numbers.Real));
            if (!value.Equals(Values[key]))
            {
                (values ??= new(Values))[key] = value;
            }
        }

        return values is null ? this : InSamePool(values);
    }

    /// <summary>
    /// Gives the spec whose generation 0 is a later one of this, for one patch or for all. The patches keep the values that
    /// events have given them, and the drivers go on from there.
    /// </summary>
    internal RunSpec ContinuedFrom(long generation, int? patch)
    {
        Dictionary<SpecKey, object> values = new(At(generation, patch).Values);
        var drivers = Values.GetValueOrDefault(SpecKeys.Drivers) as DriverTable;
        if (patch is { } only)
        {
            drivers = drivers?.OfOnePatch(only);
            Array.ForEach([.. SpecKeys.OfSpace, .. drivers is null ? SpecKeys.OfTables : []], key => values.Remove(key));
        }
        else if (Geography is { } geography)
        {
            Array.ForEach(Drivers.Keys, key => values[key] = Values[key]);
            var table = new PatchTable(Patches, geography.Names, geography.Places, LocalValuesIn(generation));
            values.Remove(SpecKeys.Patches);
            if (table.Names is not null || table.Places is not null || table.Values.Count > 0)
            {
                values[SpecKeys.Patches] = table;
            }
        }

        if (drivers is not null)
        {
            values[SpecKeys.Drivers] = drivers;
            values[SpecKeys.DriversStart] = generation + (Values.GetValueOrDefault(SpecKeys.DriversStart) as long? ?? 0);
        }

        return new(Definition, values, NamedSpecies, Matrix, null, Landscape);
    }

    /// <summary>The generations that breed need values, and the last one does not breed.</summary>
    internal void RefuseIfDriversEnd(string place)
    {
        if (Drivers.LastKnown is { } last && End > last + 1)
        {
            throw new BadInputException(
                place,
                Invariant($"the drivers last for {Math.Max(0, last + 1):N0} generations, and the run takes {End:N0}")
                    + (Warmup > 0 ? Invariant($", of which {Warmup:N0} are its warm-up") : "")
                    + "; shorten it, or let drivers_after be hold or repeat"
            );
        }
    }

    private object ValueIn(SpecKey key, long generation, int patch, ChangeLog changes)
    {
        Change? change = changes.InForce(key, generation, patch);
        return (Drivers.CourseOf(key, patch) ?? change?.CourseIn(generation, patch)) is { } course
            ? key.ValueNear(course.In(generation))
            : change?.To ?? StatedValue(key, patch);
    }

    /// <summary>The columns of a table of patches, for the parameters in which they differ in a generation.</summary>
    private OrderedDictionary<string, double[]> LocalValuesIn(long generation)
    {
        OrderedDictionary<string, double[]> columns = [];
        foreach (SpecKey key in VaryingKeys.Where(key => key.Role != KeyRole.Environment))
        {
            object ValueOf(int patch) => Drivers.Keys.Contains(key) ? StatedValue(key, patch) : ValueIn(key, generation, patch);
            object[] local = [.. Enumerable.Range(0, Patches).Select(ValueOf)];
            if (!local.All(Drivers.Keys.Contains(key) ? Values[key].Equals : local[0].Equals))
            {
                columns[key.Spelling] = Array.ConvertAll(local, Numbers.Real);
            }
        }

        return columns;
    }
}
