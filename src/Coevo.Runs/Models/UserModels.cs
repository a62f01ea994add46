using System.Reflection;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Makes your own models known to this process.</summary>
public static class UserModels
{
    private static readonly Lock Gate = new();
    private static ModelDefinition[] registered = [];

    internal static IReadOnlyList<ModelDefinition> All => Volatile.Read(ref registered);

    /// <summary>From now on specs can name the model, and its stored runs can be resumed.</summary>
    /// <param name="model">A class that derives from <see cref="UserModel"/> and has a <see cref="ModelInfoAttribute"/>.</param>
    /// <exception cref="BadInputException">The class is not declared as it must be; the message says how.</exception>
    public static void Register(Type model)
    {
        lock (Gate)
        {
            if (!registered.Any(known => known.Code == model))
            {
                ModelDefinition definition = Define(model);
                registered = registered.All(known => known.Name != definition.Name)
                    ? [.. registered, definition]
                    : throw new BadInputException(model.Name, $"there is a model {definition.Name} already; choose another name");
            }
        }
    }

    /// <summary>
    /// The model that a spec describes. The stored defaults hold, as the seeds of an ensemble follow from them. Without code that
    /// fits, it can still be analysed.
    /// </summary>
    internal static ModelDefinition Resolve(ModelDescription stored)
    {
        ModelDefinition? present = All.FirstOrDefault(model => model.Name == stored.Name);
        if (present is not null && present.Description!.Fits(stored))
        {
            return stored.Define(present.Parameters, present.Create) with { Code = present.Code };
        }

        string missing = present is null
            ? $"the model {stored.Name} is not part of {Wording.Program}. Its code is the class {stored.Class} of the program "
                + $"{stored.Program}; use that program for this command. Without it, analyze, report and export still work"
            : $"the model {stored.Name} was {stored.Signature} when this was stored, "
                + $"and is now {present.Description!.Signature}. "
                + "Use the earlier code, or start a new run from a spec without the [[user_model]] block";
        SpecKey[] keys = [.. stored.Defaults.Select(one => ModelDescription.KeyWithoutCode(one.Key))];
        return stored.Define(keys, _ => new AbsentModel(missing)) with { Missing = missing };
    }

    private static ModelDefinition Define(Type type)
    {
        if (
            !type.IsSubclassOf(typeof(UserModel))
            || type.IsAbstract
            || type.ContainsGenericParameters
            || type.GetConstructor([]) is null
            || type.GetCustomAttribute<ModelInfoAttribute>() is not { } info
        )
        {
            throw new BadInputException(
                type.Name,
                "a model derives from UserModel, has a [ModelInfo] attribute, and has a public constructor without arguments"
            );
        }

        (PropertyInfo Property, SpecKey<double> Key)[] parameters =
        [
            .. type.GetProperties(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static)
                .Where(property => property.IsDefined(typeof(ParameterAttribute)))
                .OrderBy(property => property.MetadataToken)
                .Select(property => (property, KeyOf(property))),
        ];
        object usual = Activator.CreateInstance(type)!;
        var description = ModelDescription.Checked(
            type.Name,
            info.Name,
            info.Summary,
            info.BasedOn,
            type.Name,
            type.Assembly.GetName().Name!,
            [.. parameters.Select(one => (one.Key, new Setting(one.Key.Name, one.Property.GetValue(usual)!, type.Name)))]
        );
        return description.Define([.. parameters.Select(one => one.Key)], Create) with { Code = type };

        Model Create(ModelInputs inputs)
        {
            var model = (UserModel)Activator.CreateInstance(type)!;
            Array.ForEach(parameters, one => one.Property.SetValue(model, inputs.Get(one.Key)));
            model.NameOf = genome => Wording.OneLine(inputs.NameOf(genome), 60);
            return model;
        }
    }

    private static SpecKey<double> KeyOf(PropertyInfo property)
    {
        ParameterAttribute parameter = property.GetCustomAttribute<ParameterAttribute>()!;
        return property is { CanWrite: true, GetMethod.IsStatic: false } && property.PropertyType == typeof(double)
            ? SpecKey.Parameter(
                Wording.SnakeCase(property.Name),
                Math.Max(parameter.Least, double.MinValue),
                parameter.Most,
                Wording.OneLine(parameter.Meaning, 200)
            )
            : throw new BadInputException(
                property.DeclaringType!.Name,
                $"a parameter is declared as: public double {property.Name} {{ get; init; }}"
            );
    }

    /// <summary>Stands in for code that is missing. An analysis then leaves out the fixed points.</summary>
    private sealed class AbsentModel(string missing) : UserModel
    {
        protected override void Evaluate(Residents residents, Span<double> probabilities) => throw new ModelException(missing);
    }
}
