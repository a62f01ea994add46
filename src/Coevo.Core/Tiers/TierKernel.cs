using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The sums of <see cref="TieredSums"/> in single precision. They are rough, so their bits may differ between processors.
/// </summary>
internal sealed class TierKernel
{
    /// <summary>The lanes that are summed at once, in four registers.</summary>
    public const int Width = 32;

    private readonly Community community;
    private readonly Promoter promoter;
    private readonly int lanes;

    // Each has a spare lane for the rare species. Its sum stays 0.
    private readonly float[] lanePopulations;
    private readonly float[] laneSums;

    public TierKernel(Community community, int lanes, TierPlanner planner)
    {
        this.community = community;
        this.lanes = lanes;
        Remembered = new RememberedElements(community, lanes);
        promoter = new Promoter(community, Remembered, planner);
        lanePopulations = new float[lanes + 1];
        laneSums = new float[lanes + 1];
    }

    public RememberedElements Remembered { get; }

    /// <summary>The populations by slot.</summary>
    private RawSpan<float> Populations
    {
        [MethodImpl(AggressiveInlining)]
        get => ((RawSpan<double>)community.Workspace.Terms).As<float>();
    }

    [MethodImpl(AggressiveInlining)]
    public void NoteFullSum(int slot) => promoter.Note(slot, lanePopulations);

    /// <summary>
    /// Writes the sums and doubts of the workspace, and returns their rounding as a share of the limit times N.
    /// </summary>
    /// <param name="perIndividual">The most that one individual can add to Δ, which is W times the limit over N.</param>
    [MethodImpl(AggressiveOptimization)]
    public double Sum(double perIndividual)
    {
        double meanSlot = FillLanes() / community.Total;
        double rare = community.Total - SumForAbundant();

        // What a rare species lacks is at most the limit times the rare individuals, of which it has at least one.
        Finish(perIndividual * double.MaxNative(rare, 1));

        // A term is rounded twice on its way in, and at most four times at the end. In between, the sum of a lane rounds it once
        // for every two residents before it, and that of a row three times for 32 lanes. So does the count of the abundant.
        return Singles.Rounding * (14 + meanSlot / 2 + (lanes >> 2));
    }

    /// <summary>The sum of the lanes of each of four registers.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> SumEach(Vector256<float> a, Vector256<float> b, Vector256<float> c, Vector256<float> d)
    {
        if (!Avx.IsSupported)
        {
            return Vector128.Create(Vector256.Sum(a), Vector256.Sum(b), Vector256.Sum(c), Vector256.Sum(d));
        }

        Vector256<float> halves = Avx.HorizontalAdd(Avx.HorizontalAdd(a, b), Avx.HorizontalAdd(c, d));
        return halves.GetLower() + halves.GetUpper();
    }

    /// <summary>It returns the sum over all individuals of their slot, rounded up to a multiple of four.</summary>
    [MethodImpl(AggressiveInlining)]
    private double FillLanes()
    {
        RawSpan<Bookmark> bookmarks = RememberedElements.BookmarksOf(community);
        RawSpan<double> populations = community.Populations;
        RawSpan<float> bySlot = Populations,
            byLane = lanePopulations;
        for (nint lane = 0; lane < lanes; lane += Width)
        {
            byLane.Write(lane, Vector512<float>.Zero);
            byLane.Write(lane + Width / 2, Vector512<float>.Zero);
        }

        // The padding has the lane 0, so it must come first.
        Vector256<double> later = default,
            blocks = default;
        for (nint i = (community.Count - 1) & -4; i >= 0; i -= 4)
        {
            Vector256<double> four = populations.Read<Vector256<double>>(i);
            Vector128<float> population = Vector256.Narrow(four, four).GetLower();
            nint first = bookmarks[i].Lane,
                second = bookmarks[i + 1].Lane,
                third = bookmarks[i + 2].Lane,
                fourth = bookmarks[i + 3].Lane;
            bySlot.Write(i, population);
            byLane[fourth] = population[3];
            byLane[third] = population[2];
            byLane[second] = population[1];
            byLane[first] = population[0];
            later += four;
            blocks += later;
        }

        return 4 * Vector256.Sum(blocks);
    }

    /// <summary>Every resident adds its effects on the abundant species. It returns the number of their individuals.</summary>
    [MethodImpl(AggressiveOptimization)]
    private double SumForAbundant()
    {
        RawSpan<Bookmark> bookmarks = RememberedElements.BookmarksOf(community);
        RawSpan<float> n = Populations,
            sums = laneSums;
        Vector256<float> individuals = default,
            sign = Vector256.Create(Remembered.Opposite == 0 ? -1f : 1f);
        for (nint lane = 0, count = community.Count; lane < lanes; lane += Width)
        {
            // Two sums take turns, so that neither waits for its last term. The small terms come first, to round less.
            RawSpan<float> elements = ((RawSpan<float>)Remembered.Elements).From(Remembered.Opposite + lane);
            Group even = default,
                odd = default;
            for (nint i = (count - 1) & -4; i >= 0; i -= 4)
            {
                even = even.Add(elements.From(bookmarks[i].Start), Vector256.Create(n[i]));
                odd = odd.Add(elements.From(bookmarks[i + 1].Start), Vector256.Create(n[i + 1]));
                even = even.Add(elements.From(bookmarks[i + 2].Start), Vector256.Create(n[i + 2]));
                odd = odd.Add(elements.From(bookmarks[i + 3].Start), Vector256.Create(n[i + 3]));
            }

            sums.Write(lane, (even.A + odd.A) * sign);
            sums.Write(lane + 8, (even.B + odd.B) * sign);
            sums.Write(lane + 16, (even.C + odd.C) * sign);
            sums.Write(lane + 24, (even.D + odd.D) * sign);
            var abundant = Group.Read(lanePopulations, lane);
            individuals += abundant.A + abundant.B + (abundant.C + abundant.D);
        }

        return Vector128.Sum(individuals.GetLower() + individuals.GetUpper());
    }

    /// <summary>
    /// An abundant species takes the sum of its lane, and a rare one the effects of all lanes. Each adds its own term.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void Finish(double doubt)
    {
        RawSpan<Bookmark> bookmarks = RememberedElements.BookmarksOf(community);
        RawSpan<double> n = community.Populations,
            selfInteractions = community.SelfInteractions,
            sums = community.Workspace.Sums,
            doubts = community.Workspace.Doubts;
        RawSpan<float> elements = Remembered.Elements,
            abundant = lanePopulations,
            byLane = laneSums;
        var lastAbundant = Vector256.Create((long)lanes << 32);
        var ofRare = Vector256.Create(doubt);
        for (nint i = 0, count = community.Count, width = lanes; i < count; i += 4)
        {
            Vector256<double> isRare = Vector256.GreaterThan(bookmarks.Read<Vector256<long>>(i), lastAbundant).AsDouble();
            Vector256<double> others = Widen(
                Vector128.Create(
                    byLane[bookmarks[i].Lane],
                    byLane[bookmarks[i + 1].Lane],
                    byLane[bookmarks[i + 2].Lane],
                    byLane[bookmarks[i + 3].Lane]
                )
            );

            // The abundant species are mostly the oldest, and so come first.
            if (isRare.ExtractMostSignificantBits() != 0)
            {
                Vector256<float> first = default,
                    second = default,
                    third = default,
                    fourth = default;
                nint lane = 0;
                do
                {
                    var group = Group.Read(abundant, lane);
                    RawSpan<float> part = elements.From(lane);
                    first = group.Dot(part.From(bookmarks[i].Start), first);
                    second = group.Dot(part.From(bookmarks[i + 1].Start), second);
                    third = group.Dot(part.From(bookmarks[i + 2].Start), third);
                    fourth = group.Dot(part.From(bookmarks[i + 3].Start), fourth);
                } while ((lane += Width) < width);

                others += Widen(SumEach(first, second, third, fourth)) & isRare;
            }

            Vector256<double> self = selfInteractions.Read<Vector256<double>>(i);
            sums.Write(i, Vector256.MultiplyAddEstimate(self, n.Read<Vector256<double>>(i), others));
            doubts.Write(i, ofRare & isRare);
        }

        [MethodImpl(AggressiveInlining)]
        static Vector256<double> Widen(Vector128<float> four) => Vector256.WidenLower(four.ToVector256Unsafe());
    }

    /// <summary>One number for each of <see cref="Width"/> lanes.</summary>
    private readonly record struct Group(Vector256<float> A, Vector256<float> B, Vector256<float> C, Vector256<float> D)
    {
        [MethodImpl(AggressiveInlining)]
        public static Group Read(RawSpan<float> values, nint lane) =>
            new(At(values, lane), At(values, lane + 8), At(values, lane + 16), At(values, lane + 24));

        /// <summary>Adds a row times a population.</summary>
        [MethodImpl(AggressiveInlining)]
        public Group Add(RawSpan<float> row, Vector256<float> population) =>
            new(
                Vector256.MultiplyAddEstimate(At(row, 0), population, A),
                Vector256.MultiplyAddEstimate(At(row, 8), population, B),
                Vector256.MultiplyAddEstimate(At(row, 16), population, C),
                Vector256.MultiplyAddEstimate(At(row, 24), population, D)
            );

        /// <summary>Adds its products with a row to a sum.</summary>
        [MethodImpl(AggressiveInlining)]
        public Vector256<float> Dot(RawSpan<float> row, Vector256<float> sum) =>
            Vector256.MultiplyAddEstimate(At(row, 8), B, Vector256.MultiplyAddEstimate(At(row, 0), A, sum))
            + Vector256.MultiplyAddEstimate(At(row, 24), D, At(row, 16) * C);

        [MethodImpl(AggressiveInlining)]
        private static Vector256<float> At(RawSpan<float> values, nint lane) => values.Read<Vector256<float>>(lane);
    }
}
