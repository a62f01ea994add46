using System.Reflection;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>
/// Makes a request of the values that a user has given. The command line has them as text, and the channel as what JSON holds:
/// text, numbers, truths, arrays and dictionaries. The request itself checks them.
/// </summary>
internal static class RequestBinder
{
    /// <param name="arguments">They stand in their order.</param>
    /// <param name="options">They are all among those of the command.</param>
    public static Request Bind(Verb verb, IReadOnlyList<object> arguments, IReadOnlyDictionary<string, object> options)
    {
        Dictionary<string, object> given = new(options);
        RequestOption[] wanted = verb.Arguments;
        for (int i = 0; i < Math.Min(wanted.Length, arguments.Count); i++)
        {
            given[wanted[i].Name] = wanted[i].IsList ? arguments.Skip(i).ToArray() : arguments[i];
        }

        if (arguments.Count > wanted.Length && wanted is not [.., { IsList: true }])
        {
            throw new BadInputException($"{Wording.Quote(TomlText.Unquoted(arguments[wanted.Length]))} is one argument too many");
        }

        RequestOption? Lacking(Type request) =>
            RequestOption.AllIn(request).FirstOrDefault(option => IsNeeded(request, option) && !given.ContainsKey(option.Name));
        Type[] requests = verb.Requests();
        Type chosen = requests.LastOrDefault(request => Lacking(request) is null)
            ?? throw new BadInputException($"{verb.Name} needs {Lacking(requests[0])!.Kind.Placeholder}");

        var request = (Request)Create(chosen, given);
        if (verb.Options.FirstOrDefault(option => given.GetValueOrDefault(option.Name) is not (null or false)) is { } idle)
        {
            // What is left belongs to a switch that is off, or to the other request of the command.
            RequestOption cause = verb.Options.FirstOrDefault(option => option.Inner.Contains(idle))
                ?? verb.Options.First(option => IsNeeded(requests[^1], option));
            throw idle.Idle(
                $"{(options.GetValueOrDefault(cause.Name) is null or false ? "without" : "with")} {Wording.Setting(cause.Name)}"
            );
        }

        return request;
    }

    private static ConstructorInfo ConstructorOf(Type type) => type.GetConstructors().Single();

    private static bool IsNeeded(Type request, RequestOption option) =>
        ConstructorOf(request).GetParameters().Any(parameter => parameter.Name == option.Property.Name && !parameter.IsOptional);

    /// <summary>It takes the values that it uses out of <paramref name="given"/>.</summary>
    public static object Create(Type type, Dictionary<string, object> given)
    {
        ConstructorInfo constructor = ConstructorOf(type);
        object created = constructor.Invoke([
            .. constructor.GetParameters().Select(one => one.IsOptional ? one.DefaultValue : null),
        ]);
        foreach (RequestOption option in RequestOption.AllIn(type))
        {
            if (given.Remove(option.Name, out object? value))
            {
                option.Property.SetValue(created, Held(option, option.SettingOf(value), given));
            }
        }

        return created;
    }

    /// <summary>Gives a value the type of its property.</summary>
    private static object? Held(RequestOption option, Setting value, Dictionary<string, object> given)
    {
        object[] items = value.Value as object[] ?? [value.Value];
        bool IsOn() => value.Value as bool? ?? value.OneOf("yes", "no") == "yes";
        if (items.Contains(""))
        {
            throw value.Error("the value is empty");
        }

        return option.Type switch
        {
            var type when type == typeof(SettingValue) => SettingValue.Of(value.Value),
            var type when type == typeof(SettingList) => new SettingList(items),
            var type when type == typeof(string) => string.Join(',', items.Select(TomlText.Unquoted)),
            _ when option.IsList => Array.ConvertAll(items, TomlText.Unquoted),
            _ when option.Inner is [] => IsOn(),
            var type => IsOn() ? Create(type, given) : null,
        };
    }
}
