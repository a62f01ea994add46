using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Finds what a spec's equations seem to say and do not do, as its writer would otherwise never learn of it.</summary>
internal static class IdleEquations
{
    private const string Pi = "pi";

    /// <summary>The keys that would change nothing if they were set.</summary>
    public static SpecKey[] KeysIn(EquationSet equations, IEnumerable<SpecKey> parameters)
    {
        bool usesMatrix = equations.Uses("M");
        bool drawsAnything =
            usesMatrix
            || equations.Traits.Length + equations.Matrices.Length > 0
            || equations.Uses("eta")
            || equations.Uses("cost");
        return
        [
            .. parameters.Where(key => !equations.Uses(key.Spelling)),
            .. usesMatrix ? [] : (SpecKey[])[SpecKeys.Connectance, SpecKeys.InteractionShape, SpecKeys.InteractionLimit],
            .. drawsAnything ? [] : (SpecKey[])[SpecKeys.Landscape, SpecKeys.Epistasis],
        ];
    }

    public static void Refuse(EquationDraft draft, EquationSet equations, ModelDefinition model)
    {
        ModelDefinition basis = model.Basis;
        const string HidesPi = "pi is the number 3.14159...; choose another name";
        if (draft.Parameters.Concat(draft.Environment).FirstOrDefault(one => one.Key == Pi) is { } declared)
        {
            throw declared.Error(HidesPi);
        }

        if (equations.Definitions.TryGetValue(Pi, out Definition? defined) && defined.Indices is [])
        {
            throw draft.Text!.Error(defined.Position, HidesPi);
        }

        string[] unreplaced = [.. EquationDraft.Replaceable.Select(key => key.Name).Except(equations.ReplacedKeys)];
        if (equations.Definitions.Values.FirstOrDefault(one => unreplaced.Contains(one.TypedName)) is { } rate)
        {
            string indices = rate.TypedName == EquationSet.MigrationRate ? "no index, or one for the species" : "no index";
            throw draft.Text!.Error(rate.Position, $"{rate.TypedName} replaces the key of that name, so it has {indices}");
        }

        // A list has an effect if any of its elements has.
        Definition[] idle =
        [
            .. equations
                .Definitions.Values.GroupBy(one => one.TypedName)
                .Where(list => !list.Any(one => equations.Uses(one.Name)))
                .Select(list => list.First() with { Name = list.Key }),
        ];
        if (idle is [Definition first, .. var others])
        {
            string rest = Wording.OneLine(Wording.Join([.. others.Select(one => one.Name)], "or"), 100);
            throw draft.Text!.Error(
                first.Position,
                $"{Wording.OneLine(first.Name, 60)} has no effect, as no rate, record or next uses it"
                    + LikelyMeaning(first, equations)
                    + (others is [] ? "" : $"\nNor does any use {rest}.")
            );
        }

        IEnumerable<SpecKey> keys = model
            .Defaults.Keys.Except(model.Parameters)
            .Concat([SpecKeys.Seed, SpecKeys.LandscapeSeed, .. SpecKeys.Optional.Except(SpecKeys.OfTables)]);
        string[] taken = [.. keys.Select(key => key.Name).Except(equations.ReplacedKeys)];
        if (equations.Definitions.Values.FirstOrDefault(one => taken.Contains(one.TypedName)) is { } twin)
        {
            throw draft.Text!.Error(
                twin.Position,
                $"{twin.TypedName} is a key of this model, which a definition does not replace; "
                    + "set it above the equations, or choose another name"
            );
        }

        RefuseIfNotDrawn("eta", TraitKind.Coupling);
        RefuseIfNotDrawn("cost", TraitKind.Cost);

        void RefuseIfNotDrawn(string name, TraitKind trait)
        {
            if (equations.Uses(name) && !basis.Pool.Has(trait))
            {
                string[] bases = [.. ModelCatalog.BuiltIn.Where(model => model.Pool.Has(trait)).Select(model => model.Name)];
                throw draft.Text!.Error(
                    draft.Text.Find(name),
                    $"{name}[i] would be 0 for every species of {basis.Name}; let based_on be {Wording.Join(bases, "or")}, "
                        + "or draw a trait of another name under [traits]"
                );
            }
        }
    }

    private static string LikelyMeaning(Definition idle, EquationSet equations)
    {
        string name = idle.Name.ToLowerInvariant();
        // The key mutation takes a word, so a formula of that name is meant as the rate.
        if (
            SpecKeys.All.Any(key =>
                key.Name == name
                && key.Role != KeyRole.Probabilities
                && key != SpecKeys.Mutation
                && !SpecKeys.OfTables.Contains(key)
                && !EquationDraft.Replaceable.Contains(key)
            )
        )
        {
            string perSpecies = name == SpecKeys.DeathProbability.Name && equations.Overlaps ? ", or define death[i]" : "";
            return $"; to set the key {name}, write that line above the equations{perSpecies}";
        }

        string remedy = idle.Indices switch
        {
            [_] when name == EquationSet.Death && equations.HasOffspring => "; beside offspring[i], define survival[i] instead",
            [_] when name is EquationSet.Offspring or EquationSet.Survival => "; it is a rate only in a model without birth[i]",
            [] or [_] => "; use it, list it under record, or remove it",
            _ => "; use it, name it as the interactions, or remove it",
        };
        return Wording.Hint(
            name,
            [.. equations.Rates.Select(rate => $"{rate}[i]"), .. EquationDraft.Replaceable.Select(key => key.Name)],
            remedy
        );
    }
}
