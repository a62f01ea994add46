using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>All that equations read of a genome or a pair: their own traits and matrices, and what the landscape gives.</summary>
internal sealed class ModelVariates
{
    private readonly Drawn[] traits;
    private readonly Drawn[] matrices;

    public ModelVariates(EquationSet equations, double[] parameters, VariatePool pool)
    {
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
        var translator = new Translator(equations, new Algebra(), Array.ConvertAll(parameters, value => (double?)value), false);
        double[] arguments = [.. declaration.Arguments.Select(argument => translator.Translate(argument).Value!.Value)];
        return new Distribution(declaration.Kind, arguments[0], arguments.Length > 1 ? arguments[1] : 0);
    }

    [MethodImpl(AggressiveInlining)]
    public double Trait(int number, ulong genome) => traits[number].Distribution.ValueOf(traits[number].Variates, genome);

    /// <summary>The value for one ordered pair. What belongs to one species takes that as both.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double ValueOf(Source source, ulong affected, ulong acting, Community community) =>
        source.Kind switch
        {
            SourceKind.Trait => Trait(source.Number, affected),
            SourceKind.TraitOfDifference => Trait(source.Number, affected ^ acting),
            SourceKind.Matrix when affected != acting => matrices[source.Number]
                .Distribution.ValueOf(matrices[source.Number].Variates, affected, acting),
            SourceKind.Ones => BitOperations.PopCount(affected),
            SourceKind.Hamming => BitOperations.PopCount(affected ^ acting),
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
            case SourceKind.TraitOfDifference:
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

    private sealed record Drawn(Distribution Distribution, NamedVariates Variates);
}
