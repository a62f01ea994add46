namespace Coevo.Runs;

/// <summary>
/// What one command is asked. Its properties are the command's options, with the same names and the same defaults.
/// </summary>
public abstract record Request
{
    private protected Request() { }

    /// <summary>Does what the command does, and gives what it would print.</summary>
    /// <param name="options">Progress, notices and stopping.</param>
    /// <exception cref="BadInputException">A setting, a spec or a file is wrong. The message names it.</exception>
    /// <exception cref="IOException">A folder could not be written.</exception>
    /// <exception cref="OperationCanceledException">The caller stopped work that has no checkpoints.</exception>
    public abstract Result Run(CallOptions? options = null);
}

/// <summary>What a <see cref="Request"/> gives. Its properties are the fields of the command's JSON.</summary>
public abstract record Result
{
    private protected Result() { }

    /// <summary>The object whose properties are written.</summary>
    internal virtual object JsonContent => this;

    /// <summary>Writes what the command prints when it is asked for JSON.</summary>
    public void WriteJson(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        ResultJson.Write(JsonContent, output);
    }

    /// <summary>The same as a string.</summary>
    public string ToJson()
    {
        var text = new StringWriter();
        WriteJson(text);
        return text.ToString();
    }
}
