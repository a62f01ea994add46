namespace Coevo.Runs;

/// <summary>Repeats what fails for a reason that passes.</summary>
internal static class Retry
{
    /// <summary>Pauses between the attempts, and lets the error of the last one through.</summary>
    public static T While<T>(Predicate<Exception> isPassing, int attempts, int pauseMilliseconds, Func<T> attempt)
    {
        for (int left = attempts - 1; ; left--)
        {
            try
            {
                return attempt();
            }
            catch (Exception error) when (left > 0 && isPassing(error))
            {
                Thread.Sleep(pauseMilliseconds);
            }
        }
    }
}
