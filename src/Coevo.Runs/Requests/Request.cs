namespace Coevo.Runs;

/// <summary>What one command is asked. Its properties are the command's options, with the same names and defaults.</summary>
public abstract record Request
{
    private protected Request() { }

    /// <summary>Print one JSON object instead of text.</summary>
    [Option]
    internal bool Json { get; init; }

    /// <summary>The seed for a spec that has none, if the caller has drawn one.</summary>
    internal long? SpareSeed { get; init; }

    /// <summary>
    /// Whether a run or a file that is there already is taken if it is the same, so that a cell can be run again.
    /// </summary>
    internal bool MayRepeat { get; init; }

    /// <summary>Does what the command does, and gives what it would print.</summary>
    /// <param name="options">Progress, notices and stopping.</param>
    /// <exception cref="BadInputException">A setting, a spec or a file is wrong. The message names it.</exception>
    /// <exception cref="IOException">A folder could not be written.</exception>
    /// <exception cref="OperationCanceledException">The caller stopped work that has no checkpoints.</exception>
    public Result Run(CallOptions? options = null) => Checked().Answer(options ?? CallOptions.None);

    /// <summary>A copy whose values are all of their declared kinds.</summary>
    internal virtual Request Checked() => RequestOption.Check(this with { });

    /// <summary>Does the work of a request that is checked.</summary>
    internal abstract Result Answer(CallOptions options);

    /// <summary>Refuses the first of these properties that is given.</summary>
    internal void RefuseIdle(string when, params IEnumerable<string> properties)
    {
        if (properties.Select(name => RequestOption.Named(this, name)!).FirstOrDefault(one => one.IsGivenIn(this)) is { } idle)
        {
            throw idle.Idle(when);
        }
    }
}

/// <summary>A request with the type of its result.</summary>
public abstract record Request<TResult> : Request
    where TResult : Result
{
    private protected Request() { }

    /// <inheritdoc cref="Request.Run"/>
    public new TResult Run(CallOptions? options = null) => (TResult)base.Run(options);
}

/// <summary>A request that may read a user's text files.</summary>
public abstract record ReadingRequest<TResult> : Request<TResult>
    where TResult : Result
{
    /// <summary>Read text files in this encoding, such as windows-1252 or shift_jis. The default is UTF-8.</summary>
    [Option("NAME")]
    public string? Encoding { get; init; }

    private protected abstract bool ReadsFile { get; }

    internal override Request Checked()
    {
        var request = (ReadingRequest<TResult>)base.Checked();
        request.RefuseIdle("without a file", request.ReadsFile ? [] : [nameof(Encoding)]);
        return request;
    }
}
