using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Individuals of one species on their way to a patch, which is counted from the start of its strip.</summary>
internal readonly record struct Migrants(Species Group, int Patch);

/// <summary>Those who leave the patches of a strip in one generation, with a list for each strip that they go to.</summary>
internal sealed class Emigrants
{
    private readonly Party[] parties;

    /// <summary>
    /// The list and the patch to which each target of a route belongs. Losses come first, and have the last list.
    /// </summary>
    private readonly (short Party, short Patch)[] addresses;

    public Emigrants((short Party, short Patch)[] addresses)
    {
        this.addresses = addresses;
        parties = new Party[addresses[0].Party + 1];
        Array.Fill(parties, new Party([]));
    }

    public static (short Party, short Patch)[] AddressesIn(Network network)
    {
        int length = network.StripLength;
        return
        [
            ((short)((network.Patches + length - 1) / length), 0),
            .. Enumerable.Range(0, network.Patches).Select(patch => ((short)(patch / length), (short)(patch % length))),
        ];
    }

    /// <summary>Those who go to the strip of this number, in the order in which they left.</summary>
    [MethodImpl(AggressiveInlining)]
    public ReadOnlySpan<Migrants> BoundFor(int strip) => parties[strip].Members.AsSpan(0, parties[strip].Count);

    [MethodImpl(AggressiveInlining)]
    public void Clear()
    {
        foreach (ref Party party in parties.AsSpan())
        {
            party.Count = 0;
        }
    }

    /// <summary>Adding no individuals adds no group.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(int target, ulong genome, long individuals)
    {
        (short strip, short patch) = addresses.At(target - Route.Lost);
        ref Party party = ref parties.At(strip);
        if (party.Count == party.Members.Length)
        {
            party.Members = party.Members.Resized(2 * party.Count + 8);
        }

        party.Members.At(party.Count) = new Migrants(new Species(genome, individuals), patch);
        party.Count += Simd.OneIf(individuals > 0);
    }

    private struct Party(Migrants[] members)
    {
        public Migrants[] Members = members;
        public int Count;
    }
}
