using Coevo.Import;
using Coevo.Runs;
using MathNet.Numerics;

namespace Coevo.Commands;

/// <summary>Turns each kind of error into a message and an exit status.</summary>
internal static class Failures
{
    /// <summary>Does work that returns its exit status.</summary>
    public static int Explain(Terminal terminal, Func<int> work)
    {
        try
        {
            return work();
        }
        catch (RefusalException refusal)
        {
            terminal.Problem(refusal.Marked);
            return ExitStatus.BadInput;
        }
        catch (UnreadException)
        {
            return ExitStatus.Done;
        }
        catch (AggregateException errors) when (errors.Flatten().InnerException is ModelException fault)
        {
            terminal.Problem(fault.Message);
            return ExitStatus.Failed;
        }
        catch (NonConvergenceException)
        {
            terminal.Problem("the eigenvalues of this community's matrix did not converge, so there is no answer");
            return ExitStatus.Failed;
        }
        catch (Exception error) when (IsLackOfMemory(error.GetBaseException()))
        {
            terminal.Problem($"there is not enough memory{AddressLimit.Advice}; a run keeps its last checkpoint");
            return ExitStatus.Failed;
        }
        catch (Exception error)
            when (error is IOException or LimitExceededException or ModelException or UnauthorizedAccessException)
        {
            terminal.Problem(Wording.MessageOf(error));
            return ExitStatus.Failed;
        }
    }

    /// <summary>A library that finds no room in the address space is reported as a file that could not be loaded.</summary>
    private static bool IsLackOfMemory(Exception error) =>
        error is OutOfMemoryException || (error is FileLoadException or BadImageFormatException && AddressLimit.Advice != "");
}
