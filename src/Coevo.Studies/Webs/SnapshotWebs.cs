using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Which species of a snapshot make up a web (Rikvold and Sevim 2007, Sec. IV A).</summary>
internal enum WebScope
{
    /// <summary>Those that a chain of links, in either direction, joins to a producer, or all in a model without those.</summary>
    Full,

    /// <summary>Those that have lasted.</summary>
    Core,

    /// <summary>Every species.</summary>
    All,
}

internal sealed class SnapshotWebs(RunSpec spec, IReadOnlyList<Species> species, IReadOnlyList<Species>? core)
{
    private readonly FoodWeb whole = spec.WebOf(species);
    private readonly Traits[] traits = [.. species.Select(one => spec.Landscape.TraitsOf(one.Genome))];

    public static void RefuseIfNotFeeding(StoredRun run)
    {
        if (!run.Spec.Pool.FormsFoodWebs)
        {
            throw new BadInputException(
                run.Folder,
                (
                    run.Spec.Definition.Pool.FormsFoodWebs
                        ? "the rates of this model do not use M"
                        : $"the {run.Spec.Model} model has no feeding links"
                ) + ", so it has no food web; 'coevo community' shows its interactions"
            );
        }
    }

    public (FoodWeb Web, TraitTally Traits) Measurable(WebScope scope)
    {
        int[] members = MembersOf(scope);
        FoodWeb web = whole.Among(members);
        return (
            web,
            TraitTally.Collect(Array.ConvertAll(members, i => traits[i]), Array.ConvertAll(web.Links, link => link.Weight))
        );
    }

    public IEnumerable<Species> SpeciesOf(WebScope scope) => MembersOf(scope).Select(i => species[i]);

    public NamedWeb Named(WebScope scope)
    {
        string[] names = TaxonNames.Unique(species.Select(one => spec.NameOf(one.Genome)));
        return new NamedWeb(whole, [.. names.Zip(species, (name, one) => new Taxon(name, one.Population))]).Among(
            MembersOf(scope)
        );
    }

    private int[] MembersOf(WebScope scope)
    {
        HashSet<ulong>? lasting = scope == WebScope.Core ? [.. (core ?? []).Select(one => one.Genome)] : null;
        return scope == WebScope.Full && spec.Pool.HasProducers
            ? whole.ConnectedTo(i => traits[i].IsProducer)
            : [.. Enumerable.Range(0, species.Count).Where(i => lasting?.Contains(species[i].Genome) ?? true)];
    }
}
