namespace Coevo.Runs;

/// <summary>A key in which the parameter sets of a batch differ.</summary>
/// <param name="ValueIn">Gives its checked value in a set. Sets count from 0.</param>
internal sealed record VariedKey(SpecKey Key, Func<int, object> ValueIn)
{
    /// <summary>Finds a key that a batch of this model can vary.</summary>
    public static SpecKey Find(Setting named, ModelDefinition model)
    {
        if (named.Key is SpecKeys.Model or SpecKeys.Replicates)
        {
            throw named.Error($"{named.Key} cannot vary within a batch; make a batch for each value");
        }

        SpecKey key = SpecChecker.KeyOf(named, model.Parameters);
        return key is SpecKey<SpecTable>
            ? throw named.Error($"{key.Name} is a table, which cannot vary within a batch; make a batch for each")
            : key;
    }

    /// <summary>Checks a value, and gives it as a table holds it: as a number, a truth or text.</summary>
    public static object Read(SpecKey key, object value, string place)
    {
        object read = key.Read(new Setting(key.Spelling, value, place));
        return read is long or double or bool ? read : TomlText.Unquoted(read);
    }
}
