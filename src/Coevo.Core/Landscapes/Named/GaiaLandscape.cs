using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The unbounded couplings of Arthur and Nicholson (2017): link(I xor J) x(I xor J) y(J), where x and y are standard normal, and
/// 0 on the diagonal. The key of a species holds its y.
/// </summary>
internal sealed class GaiaLandscape : Landscape
{
    private readonly NamedVariates links;
    private readonly NamedVariates ofPairs;
    private readonly NamedVariates ofActors;
    private readonly double connectance;

    private GaiaLandscape(VariatePool pool, string pairName, string actorName, double connectance)
        : base(pool.Layout.Genes)
    {
        links = pool.OfGenomes("link");
        ofPairs = pool.OfGenomes(pairName);
        ofActors = pool.OfGenomes(actorName);
        this.connectance = connectance;
    }

    /// <summary>The names of the standard normal traits from which K is made.</summary>
    public static string[] HabitatTraits { get; } = ["u", "v"];

    internal override bool HasProducers => false;

    internal override bool HasTraits => false;

    /// <summary>M, the direct effects of species on each other.</summary>
    public static GaiaLandscape Direct(VariatePool pool, double connectance) => new(pool, "x", "y", connectance);

    /// <summary>K, their effects through the habitat, which link every pair.</summary>
    public static GaiaLandscape Habitat(VariatePool pool) => new(pool, HabitatTraits[0], HabitatTraits[1], 1);

    public override double Interaction(ulong affected, ulong acting) =>
        affected != acting && (connectance == 1 || links.Uniform(affected ^ acting) < connectance)
            ? ofPairs.Normal(affected ^ acting) * ofActors.Normal(acting)
            : 0;

    [MethodImpl(AggressiveOptimization)]
    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = BitConverter.DoubleToUInt64Bits(ofActors.Normal(genome));
        return default;
    }

    /// <summary>It does not use the keys of the community, which belong to M, so that it can sum K too.</summary>
    /// <remarks>It rounds as the sums of typed equations do, so the model records the same bits in either form.</remarks>
    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums)
    {
        RawSpan<ulong> genomes = community.Genomes;
        RawSpan<double> effects = community.Workspace.Terms,
            shared = community.Workspace.Row,
            scratch = community.Workspace.LinkVariates,
            totals = sums;

        // A genome xor 0 is itself, so these are the y of the residents.
        ofActors.Normals(0, genomes, community.Count, effects);
        for (nint i = 0; i < community.Count; i++)
        {
            WriteShared(genomes[i], genomes, i, shared, scratch);
            double effect = effects[i] *= community.Populations[i];
            for (nint j = 0; j < i; j += Lanes.Count)
            {
                Lanes.MultiplyAdd(Lanes.Load(shared, j), effect, Lanes.Load(totals, j)).Store(totals, j);
            }

            double sum = 0;
            for (nint j = 0; j < i; j++)
            {
                sum = Math.FusedMultiplyAdd(shared[j], effects[j], sum);
            }

            totals[i] = sum;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Meet(in Meeting meeting, RawSpan<double> onOthers, RawSpan<double> onNewcomer)
    {
        RawSpan<double> actors = ((RawSpan<ulong>)meeting.Keys).As<double>();
        WriteShared(meeting.Genomes[meeting.Newcomer], meeting.Genomes, meeting.Count, onOthers, scratch: onNewcomer);
        Lanes actor = actors[meeting.Newcomer];
        for (nint other = 0, count = meeting.Count; other < count; other += Lanes.Count)
        {
            Lanes shared = Lanes.Load(onOthers, other);
            (shared * actor).Store(onOthers, other);
            (shared * Lanes.Load(actors, other)).Store(onNewcomer, other);
        }

        onOthers[meeting.Newcomer] = 0;
        onNewcomer[meeting.Newcomer] = 0;
    }

    /// <summary>
    /// Writes link(I xor J) x(I xor J), which both directions of a pair share, for a genome and that many others.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private void WriteShared(ulong genome, RawSpan<ulong> others, nint count, RawSpan<double> shared, RawSpan<double> scratch)
    {
        if (connectance == 1)
        {
            ofPairs.Normals(genome, others, count, shared);
            return;
        }

        // Most pairs have no link, and so need no x.
        const int Group = 64;
        links.Uniforms(genome, others, count, scratch);
        for (nint first = 0; first < count; first += Group)
        {
            ulong linked = 0;
            int length = (int)Math.Min(Group, count - first);
            for (int i = 0; i < length; i += Lanes.Count)
            {
                linked |= (Lanes.Load(scratch, first + i) < connectance).Flags << i;
                default(Lanes).Store(shared, first + i);
            }

            for (linked &= Simd.LowBits(length); linked != 0; linked &= linked - 1)
            {
                nint other = first + (nint)ulong.TrailingZeroCount(linked);
                shared[other] = ofPairs.Normal(genome ^ others[other]);
            }
        }
    }
}
