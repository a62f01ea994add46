namespace Coevo.Runs;

/// <summary>A command of Slurm is missing, has refused, or gave no answer.</summary>
/// <param name="message">Which command, and what it said.</param>
public sealed class SlurmException(string message) : Exception(message);
