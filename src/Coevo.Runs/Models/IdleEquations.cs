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

    public static void Refuse(EquationDraft draft, EquationSet equations, ModelDefinition basis)
    {
        const string HidesPi = "pi is the number 3.14159...; choose another name";
        if (draft.Parameters.Concat(draft.Environment).FirstOrDefault(one => one.Key == Pi) is { } declared)
        {
            throw declared.Error(HidesPi);
        }

        if (equations.Definitions.TryGetValue(Pi, out Definition? defined) && defined.Indices is [])
        {
            throw draft.Text!.Error(defined.Position, HidesPi);
        }

        if (equations.Definitions.Values.Where(one => !equations.Uses(one.Name)).ToArray() is [Definition first, .. var others])
        {
            string rest = Wording.OneLine(Wording.Join([.. others.Select(one => one.Name)], "or"), 100);
            throw draft.Text!.Error(
                first.Position,
                $"{Wording.OneLine(first.Name, 60)} has no effect, as no rate, record or next uses it"
                    + LikelyMeaning(first, basis)
                    + (others is [] ? "" : $"\nNor does any use {rest}.")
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

    private static string LikelyMeaning(Definition idle, ModelDefinition basis)
    {
        string name = idle.Name.ToLowerInvariant();
        // The key mutation takes a word, so a formula of that name is meant as the rate.
        if (SpecKeys.All.Any(key => key.Name == name && key.Role != KeyRole.Probabilities && key != SpecKeys.Mutation))
        {
            string perSpecies = name == SpecKeys.DeathProbability.Name && basis.Overlaps ? ", or define death[i]" : "";
            return $"; to set the key {name}, write that line above the equations{perSpecies}";
        }

        string remedy = idle.Indices switch
        {
            [] => "; use it, list it under record, or remove it",
            [_] => "; use it or remove it",
            _ => "; use it, name it as the interactions, or remove it",
        };
        return Wording.Hint(name, [$"{EquationSet.Birth}[i]", $"{EquationSet.Death}[i]", EquationSet.MutationRate], remedy);
    }
}
