using System.Collections.Concurrent;
using System.Reflection;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Marks a property whose own fields, or entries, stand in its place in JSON.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class InlineAttribute : Attribute;

/// <summary>Marks a property that JSON has only if it has a value.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class LeftOutIfNullAttribute : Attribute;

/// <summary>A public property of a result, which is a field of its JSON and a column of its table under one name.</summary>
internal sealed record ResultField(string Name, PropertyInfo Property, bool IsInline, bool IsLeftOutIfNull)
{
    private static readonly ConcurrentDictionary<Type, ResultField[]> ByType = new();

    /// <summary>Gives the fields in the order in which they are declared.</summary>
    public static ResultField[] AllIn(Type type) => ByType.GetOrAdd(type, Find);

    public object? ValueIn(object result) => Property.GetValue(result, BindingFlags.DoNotWrapExceptions, null, null, null);

    private static ResultField[] Find(Type type) =>
        [
            .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .OrderBy(property => property.MetadataToken)
                .Select(property => new ResultField(
                    Wording.SnakeCase(property.Name),
                    property,
                    property.IsDefined(typeof(InlineAttribute)),
                    property.IsDefined(typeof(LeftOutIfNullAttribute))
                )),
        ];
}
