using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Which species of a snapshot make up a web (Rikvold and Sevim 2007, Sec. IV A).</summary>
internal enum WebScope
{
    /// <summary>Those that a chain of links, in either direction, joins to a producer, or all in a model without those.</summary>
    Full,

    /// <summary>Those that have lasted. With inherited traits they are the morphs.</summary>
    Core,

    /// <summary>Every species.</summary>
    All,
}

/// <summary>The food webs of one snapshot.</summary>
/// <param name="spec">It has the parameters and the environment of that time.</param>
/// <param name="leastShare">If it is given, only the links that carry this much of a diet are kept.</param>
internal sealed class SnapshotWebs(
    RunSpec spec,
    IReadOnlyList<Species> species,
    IReadOnlyList<Species>? core,
    double? leastShare = null
)
{
    private readonly Traits[] traits = [.. species.Select(one => spec.Landscape.TraitsOf(one.Genome))];

    /// <summary>Who eats whom among all the species. A diet that the model names goes before its matrix.</summary>
    public FoodWeb Whole => field ??= FindWhole();

    private bool NamesDiet => spec.Definition.Equations?.Set.NamesDiet == true;

    private RealisedDiets? Diets =>
        field ??= HasDiets(spec) && spec.CreateMeanField().DietsAmong(species) is { } eaten ? new(eaten, species) : null;

    /// <summary>Morphs are no species of the snapshot, so they form a community of their own.</summary>
    private SnapshotWebs OfCore => field ??= spec.Inherited is [] ? this : new(spec, core ?? [], core, leastShare);

    public static bool HasDiets(RunSpec spec) => spec.Definition.Missing is null && spec.CreateMeanField().HasDiets;

    public static void RefuseIfNotFeeding(StoredRun run, Setting? leastShare)
    {
        RunSpec spec = run.Spec;
        if (!spec.HasWeb)
        {
            string reason = spec.Definition.Pool.FormsFoodWebs
                ? "the rates of this model do not use M"
                : $"the {spec.Model} model has no feeding links";
            string remedy = spec.Definition.Equations is null ? "" : ", and a spec can name its diet";
            throw new BadInputException(
                run.Folder,
                $"{reason}, so it has no food web; 'coevo community' shows its interactions{remedy}"
            );
        }

        if (leastShare is not null && !HasDiets(spec))
        {
            throw leastShare.Error(
                $"{spec.Model} does not say how much is eaten; the models of 2009 do, and so do equations that name a diet"
            );
        }
    }

    /// <summary>Gives a web with the traits of its members, and with the measures of their diets if they have any.</summary>
    public (FoodWeb Web, TraitTally Traits, double[]? Diets) Measurable(WebScope scope)
    {
        (SnapshotWebs webs, int[] members) = MembersOf(scope);
        FoodWeb web = webs.Whole.Among(members);
        var tally = TraitTally.Collect(
            Array.ConvertAll(members, i => webs.traits[i]),
            Array.ConvertAll(web.Links, link => link.Weight)
        );
        return (web, tally, webs.Diets?.Measure(members));
    }

    public IEnumerable<Species> SpeciesOf(WebScope scope)
    {
        (SnapshotWebs webs, int[] members) = MembersOf(scope);
        return members.Select(webs.SpeciesAt);
    }

    public NamedWeb Named(WebScope scope)
    {
        (SnapshotWebs webs, int[] members) = MembersOf(scope);
        return webs.NamedWhole().Among(members);
    }

    private Species SpeciesAt(int place) => species[place];

    private NamedWeb NamedWhole()
    {
        string[] names = TaxonNames.Unique(species.Select(one => spec.NameOf(one.Genome)));
        return new NamedWeb(Whole, [.. names.Zip(species, (name, one) => new Taxon(name, one.Population))]);
    }

    private FoodWeb FindWhole()
    {
        FoodWeb web = NamesDiet ? Diets!.ToWeb() : FoodWeb.FromLandscape(spec.Landscape, species, spec.Pool.HasProducers);
        return leastShare is { } least && Diets is not null ? Diets.Thin(web, least) : web;
    }

    private (SnapshotWebs Webs, int[] Members) MembersOf(WebScope scope)
    {
        if (scope == WebScope.Core)
        {
            HashSet<ulong> lasting = [.. (core ?? []).Select(one => one.Genome)];
            return (
                OfCore,
                [.. Enumerable.Range(0, OfCore.traits.Length).Where(i => lasting.Contains(OfCore.SpeciesAt(i).Genome))]
            );
        }

        bool hasProducers = NamesDiet ? spec.Definition.Equations!.Set.ResourceDiet is not null : spec.Pool.HasProducers;
        return (
            this,
            scope == WebScope.Full && hasProducers
                ? Whole.ConnectedTo(i => Whole.Producers![i])
                : [.. Enumerable.Range(0, species.Count)]
        );
    }
}
