using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>All that equations read of a genome or a pair: their own traits and matrices, and what the landscape gives.</summary>
internal sealed class ModelVariates
{
    private readonly Drawn[] traits;
    private readonly Drawn[] matrices;
    private readonly GenomeLayout layout;

    public ModelVariates(EquationSet equations, double[] parameters, VariatePool pool)
    {
        layout = pool.Layout;
        traits =
        [
            .. equations.Traits.Select(one => new Drawn(DistributionOf(one, equations, parameters), pool.OfGenomes(one.Name))),
        ];
        matrices =
        [
            .. equations.Matrices.Select(one => new Drawn(DistributionOf(one, equations, parameters), pool.OfPairs(one.Name))),
        ];
    }

    public static Distribution DistributionOf(RandomDeclaration declaration, EquationSet equations, double[] parameters)
    {
        double[] arguments = [.. declaration.Arguments.Select(argument => Translator.ValueOf(argument, equations, parameters))];
        return new Distribution(declaration.Kind, arguments[0], arguments.Length > 1 ? arguments[1] : 0);
    }

    [MethodImpl(AggressiveInlining)]
    public double Trait(int number, ulong genome) =>
        traits[number].Distribution.ValueOf(traits[number].Variates, genome & layout.GeneMask);

    /// <summary>The value for one ordered pair. What belongs to one species takes that as both.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double ValueOf(Source source, ulong affected, ulong acting, Community community) =>
        source.Kind switch
        {
            SourceKind.Trait => Trait(source.Number, affected),
            SourceKind.TraitOfDifference => Trait(source.Number, affected ^ acting),
            SourceKind.Inherited => layout.Traits[source.Number].ValueIn(affected),
            SourceKind.Matrix => Element(source.Number, affected & layout.GeneMask, acting & layout.GeneMask),
            SourceKind.Gene => (affected >> source.Number) & 1,
            SourceKind.Ones => BitOperations.PopCount(affected & layout.GeneMask),
            SourceKind.Hamming => BitOperations.PopCount((affected ^ acting) & layout.GeneMask),
            SourceKind.Identity => Simd.OneIf(affected == acting),
            SourceKind.Interaction => community.Elements[affected, acting],
            SourceKind.Coupling => community.Landscape.TraitsOf(affected).Coupling,
            SourceKind.Cost => community.Landscape.TraitsOf(affected).Cost,
            _ => 0,
        };

    /// <summary>
    /// Works as <see cref="Landscape.Meet"/> does. What is the same in both directions is only written for the first.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Meet(Source source, in Meeting meeting, Community community, RawSpan<double> onOthers, RawSpan<double> onNewcomer)
    {
        RawSpan<ulong> genomes = meeting.Genomes;
        ulong genome = genomes[meeting.Newcomer];
        switch (source.Kind)
        {
            case SourceKind.Interaction:
                community.Landscape.Meet(meeting, onOthers, onNewcomer);
                break;
            case SourceKind.Identity:
                for (nint other = 0; other < meeting.Count; other += Lanes.Count)
                {
                    default(Lanes).Store(onOthers, other);
                }

                onOthers[meeting.Newcomer] = 1;
                break;
            case SourceKind.TraitOfDifference when !layout.HasTraits:
                (Distribution distribution, NamedVariates variates) = traits[source.Number];
                distribution.ValuesOf(variates, genome, genomes, meeting.Count, onOthers);
                break;
            default:
                for (nint other = 0; other < meeting.Count; other++)
                {
                    onOthers[other] = ValueOf(source, genomes[other], genome, community);
                    onNewcomer[other] = source.IsSymmetric ? 0 : ValueOf(source, genome, genomes[other], community);
                }

                break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private double Element(int number, ulong affected, ulong acting) =>
        affected == acting ? 0 : matrices[number].Distribution.ValueOf(matrices[number].Variates, affected, acting);

    private sealed record Drawn(Distribution Distribution, NamedVariates Variates);
}
