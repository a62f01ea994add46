using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>
/// Makes the request of a call. A keyword is an option if the command has one of that name, and otherwise a key of the spec.
/// </summary>
internal static class CallBinder
{
    private const string Set = "set";

    /// <summary>The command of a call, and the arguments that follow the name of its topic.</summary>
    public static (Verb Verb, object[] Arguments) Find(Verb[] verbs, string name, object[] arguments)
    {
        Verb verb = verbs.FirstOrDefault(verb => verb.Name == name) ?? throw NoSuchCommand(name, verbs);
        return verb.Topics is [] ? (verb, arguments) : Find(verb.Topics, $"{arguments.FirstOrDefault()}", [.. arguments.Skip(1)]);
    }

    public static Request Bind(Verb verb, object[] arguments, Call call)
    {
        string[] known = [.. verb.Options.Select(option => option.Name)];
        Dictionary<string, object> options = [];
        List<object> keys = [];
        if (arguments is [IDictionary<string, object> given, ..] && known.Contains(Set))
        {
            // A table of patches, routes or drivers can be a data frame, and so goes the way of a keyword.
            string[] tables = [.. SpecKeys.Tables.Select(key => key.Name)];
            ILookup<bool, KeyValuePair<string, object>> isTable = given.ToLookup(entry => tables.Contains(entry.Key));
            arguments = [SpecDictionary.ToToml(isTable[false].ToDictionary()), .. arguments.Skip(1)];
            keys.AddRange(
                isTable[true]
                    .ExceptBy(call.Entries("options").Keys, entry => entry.Key)
                    .Select(entry => Setting.Named(entry.Key, entry.Value))
            );
        }

        foreach ((string keyword, object value) in call.Entries("options"))
        {
            string name = keyword.Replace('-', '_');
            if (value is bool isOn && known.Contains($"no_{name}"))
            {
                options[$"no_{name}"] = !isOn;
            }
            else if (name == Set && known.Contains(Set))
            {
                keys.AddRange(value as object[] ?? [value]);
            }
            else if (known.Contains(name))
            {
                options[name] = name == "spec" && value is IDictionary<string, object> spec ? SpecDictionary.ToToml(spec) : value;
            }
            else
            {
                keys.Add(
                    known.Contains(Set)
                        ? Setting.Named(name.ToLowerInvariant(), value)
                        : throw new BadInputException($"there is no option {Wording.Quote(name)}{Wording.Hint(name, known)}")
                );
            }
        }

        if (keys.Count > 0)
        {
            options[Set] = keys.ToArray();
        }

        Request request = RequestBinder.Bind(verb, arguments, options) with
        {
            Json = true,
            MayRepeat = true,
            SpareSeed = call["spare_seed"] is { } seed ? (long)SpecKeys.Seed.Read(seed) : null,
        };
        (request as IGivenTables)?.Tables = call.ReadTables();
        return request;
    }

    private static BadInputException NoSuchCommand(string name, Verb[] verbs)
    {
        string[] names = [.. verbs.Select(verb => verb.Name)];
        string others = Wording.Hint(name, names, $"; there are {Wording.Join(names, "and")}");
        return new($"there is no command {Wording.Quote(name)}{others}");
    }
}
