using System.Collections.Concurrent;
using System.Reflection;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>An option or an argument of a request, as an <see cref="OptionAttribute"/> declares it.</summary>
/// <param name="Name">It is in snake case, as Python and R have it.</param>
/// <param name="Property">It holds the value, and may be that of an interface.</param>
/// <param name="Kind">It checks the value.</param>
/// <param name="Parameter">For an argument, its place in the constructor.</param>
internal sealed record RequestOption(string Name, PropertyInfo Property, OptionAttribute Kind, ParameterInfo? Parameter)
{
    private const BindingFlags Own =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, RequestOption[]> ByType = new();

    public Type Type => Property.PropertyType;

    /// <summary>The key of a spec for which it stands, if it does.</summary>
    public SpecKey? Key => Kind is KeyAttribute ? SpecKeys.All.First(key => key.Name == Name) : null;

    public bool IsList => Type == typeof(SettingList) || Type == typeof(IReadOnlyList<string>);

    public bool IsSwitch => Type == typeof(bool) || Inner.Length > 0;

    /// <summary>The options that this switch brings along, as that of Slurm does.</summary>
    public RequestOption[] Inner => Kind.Placeholder is null && Type.IsClass ? AllIn(Type) : [];

    /// <summary>Gives the arguments, and then the options from the most particular to the most general.</summary>
    public static RequestOption[] AllIn(Type type) => ByType.GetOrAdd(type, Find);

    /// <summary>Checks each value of a copy of a request, and puts it back in the form in which it is used.</summary>
    public static T Check<T>(T copy)
        where T : notnull
    {
        foreach (RequestOption option in AllIn(copy.GetType()).Where(option => option.IsGivenIn(copy)))
        {
            RequestOption? needed = Named(copy, option.Kind.Needs);
            RequestOption? rival = Named(copy, option.Kind.NotWith);
            if (needed?.IsGivenIn(copy) == false || rival?.IsGivenIn(copy) == true)
            {
                throw option.Idle($"{(needed is null ? "with" : "without")} {Wording.Setting((needed ?? rival)!.Name)}");
            }

            option.Property.SetValue(copy, option.Read(option.Property.GetValue(copy)!));
        }

        return copy;
    }

    /// <summary>The option of the property of this name.</summary>
    public static RequestOption? Named(object request, string? property) =>
        property is null ? null : AllIn(request.GetType()).First(option => option.Property.Name == property);

    public bool IsGivenIn(object request) =>
        Property.GetValue(request) switch
        {
            null or IReadOnlyList<string> { Count: 0 } => false,
            false => Type == typeof(bool?),
            _ => true,
        };

    /// <summary>A value of this option. Its errors begin with the option's name, and so call it only "the value".</summary>
    public Setting SettingOf(object value) => Setting.Named(Name, value) with { Key = "the value" };

    /// <summary>An option that would have no effect is refused, because its user expects one.</summary>
    public BadInputException Idle(string when) => new(Wording.Setting(Name), $"this option has no effect {when}");

    private static RequestOption[] Find(Type type)
    {
        List<RequestOption> options = [];
        foreach (ParameterInfo parameter in type.GetConstructors().SelectMany(constructor => constructor.GetParameters()))
        {
            Add(type.GetProperty(parameter.Name!)!, parameter.GetCustomAttribute<OptionAttribute>(), parameter);
        }

        for (Type level = type; level != typeof(object); level = level.BaseType!)
        {
            foreach (Type part in level.GetInterfaces().Except(level.BaseType!.GetInterfaces()).Prepend(level))
            {
                Array.ForEach(part.GetProperties(Own), one => Add(one, one.GetCustomAttribute<OptionAttribute>(), null));
            }
        }

        return [.. options];

        void Add(PropertyInfo property, OptionAttribute? kind, ParameterInfo? parameter)
        {
            if (kind is not null)
            {
                options.Add(new(kind.Name ?? Wording.SnakeCase(property.Name), property, kind, parameter));
            }
        }
    }

    private object Read(object held) =>
        held switch
        {
            SettingValue value => new SettingValue(Setting.Named(Name, Kind.Read(SettingOf(value.Setting.Value)))),
            SettingList list => new SettingList(list.Items.SelectMany(item => Kind.ReadEach(Setting.Named(Name, item)))),
            IReadOnlyList<string> words => words.Select(word => (string)Kind.Read(SettingOf(word))).ToArray(),
            _ => Kind.Read(SettingOf(held)),
        };
}
