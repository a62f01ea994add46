namespace Coevo.Runs;

/// <summary>What a request gives. Its properties are the fields of the command's JSON.</summary>
public abstract record Result
{
    private protected Result() { }

    /// <summary>The object whose properties are written.</summary>
    internal virtual object JsonContent => this;

    /// <summary>Writes what the command prints when it is asked for JSON.</summary>
    public void WriteJson(TextWriter output) => ResultJson.Write(JsonContent, output);

    /// <summary>The same as a string.</summary>
    public string ToJson()
    {
        var text = new StringWriter();
        WriteJson(text);
        return text.ToString();
    }
}
