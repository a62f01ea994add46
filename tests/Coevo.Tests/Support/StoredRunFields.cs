namespace Coevo.Tests;

/// <summary>Short names for the fields of a manifest that many tests read.</summary>
internal static class StoredRunFields
{
    extension(StoredRun run)
    {
        public string Model => run.Manifest.Model;

        public long Seed => run.Manifest.Seed;

        public long LandscapeSeed => run.Manifest.LandscapeSeed;

        public string Failure => run.Manifest.Failure;

        public string StateHash => run.Manifest.StateHash;

        public double? MeanPopulation => run.Means?.Population;

        public double? MeanDiversity => run.Means?.Diversity;

        public double? MeanRichness => run.Means?.Richness;
    }

    /// <summary>Its file, in the format that it names.</summary>
    public static byte[] Encode(this Manifest manifest) =>
        (Manifest.Json with { Format = manifest.FormatVersion }).Encode(manifest);
}
