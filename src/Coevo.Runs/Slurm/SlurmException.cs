namespace Coevo.Runs;

/// <summary>A command of Slurm is missing, has refused, or gave no answer.</summary>
/// <param name="message">Which command, and what it said.</param>
public sealed class SlurmException(string message) : RefusalException(message)
{
    /// <summary>Whether no clear answer came, so that the command may or may not have taken effect.</summary>
    internal bool IsUnanswered { get; init; }
}
