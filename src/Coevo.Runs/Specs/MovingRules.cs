namespace Coevo.Runs;

/// <summary>Makes the rules of a patch in which some parameters follow a course, as drivers and ramps do.</summary>
internal static class MovingRules
{
    /// <param name="spec">It has the values of the patch.</param>
    /// <param name="courses">Those of the keys that move.</param>
    public static LocalRules Create(RunSpec spec, (SpecKey Key, Course Course)[] courses)
    {
        SpecKey[] moving = [.. courses.Select(one => one.Key)];
        Model model = spec.Definition.Create(spec.Inputs with { Moving = moving });
        Dictionary<SpecKey, object> values = new(spec.Values);
        RunSpec current = spec.InSamePool(values);
        MovingParameter Follow(SpecKey key, Course course)
        {
            Action<double>? set = InPlace(key, (model as AdaptiveForagingModel)?.Response ?? model);
            Rules Renew(Rules rules, double value)
            {
                values[key] = key.ValueNear(value);
                return key == SpecKeys.MigrationRate ? rules with { MigrationRate = value }
                    : key == SpecKeys.ImmigrationRate ? rules with { ImmigrationRate = value }
                    : key == SpecKeys.MutationRate
                        ? rules with
                        {
                            Reproduction = rules.Reproduction with { MutationRate = value },
                        }
                    : current.RulesWith(set is null && key.Role == KeyRole.Probabilities ? current.CreateModel() : rules.Model);
            }

            // A breeder copies the rates of mutation, and where generations overlap it copies the parameters too.
            bool isCopied = spec.Definition.Overlaps || spec.Definition.Equations?.Set.TraitRatesUse(key.Spelling) == true;
            return new(course, set, set is null || isCopied ? Renew : null);
        }

        return new LocalRules(spec.RulesWith(model), [.. courses.Select(one => Follow(one.Key, one.Course))])
        {
            HasImmigrants = moving.Contains(SpecKeys.ImmigrationRate),
        };
    }

    /// <summary>Gives null unless the model can change this key without being made anew.</summary>
    private static Action<double>? InPlace(SpecKey key, Model model) =>
        model switch
        {
            EquationModel typed when Array.IndexOf(typed.Equations.Parameters, key.Spelling) is >= 0 and int place => value =>
                typed.Parameters[place] = value,
            LogisticModel logistic when key == SpecKeys.Resource => value => logistic.Resource = value,
            LogisticModel logistic when key == SpecKeys.CarryingCapacity => value => logistic.Crowding = 1 / value,
            LogisticModel logistic when key == SpecKeys.InteractionStrength => value => logistic.Strength = value,
            GaiaModel gaia when key == SpecKeys.CarryingCapacity => value => gaia.Crowding = 1 / value,
            GaiaModel gaia when key == SpecKeys.InteractionStrength => value => gaia.Strength = value,
            GaiaModel gaia when key == SpecKeys.HabitatStrength => value => gaia.HabitatStrength = value,
            GaiaModel gaia when key == SpecKeys.Damping => value => gaia.Damping = value,
            FunctionalResponseModel web when key == SpecKeys.Resource => value => web.Resource = value,
            FunctionalResponseModel web when key == SpecKeys.Efficiency => value => web.Efficiency = value,
            _ => null,
        };
}
