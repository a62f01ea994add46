using Coevo.Import;
using Coevo.Live;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>Answers the calls of one caller, one after another.</summary>
/// <param name="runCommandLine">It prints the help that a call may ask for.</param>
internal sealed class Server(Inbox inbox, Outbox outbox, Func<string[], Terminal, int> runCommandLine)
{
    public const string Command = "serve";

    private const string FolderPrefix = "folder.";

    private readonly SimulationCalls simulations = new();
    private readonly List<LiveResult> livePages = [];
    private readonly KeptFigures figures = new();
    private readonly string home = Environment.CurrentDirectory;

    public void Serve()
    {
        var watchdog = new Watchdog(inbox, () => !simulations.IsEmpty || livePages.Count > 0);
        watchdog.Start();
        foreach (Call call in inbox.Calls)
        {
            var reply = new Reply(call, outbox, livePages.Add, figures) { Stop = call.Stop };
            watchdog.Watch(reply, () => Attempt(call, reply));
        }

        livePages.ForEach(page => page.Dispose());
    }

    /// <summary>Jobs inherit the environment, so it must be the caller's of this moment.</summary>
    private static void AdoptEnvironment(IDictionary<string, object> variables)
    {
        if (variables.Count == 0)
        {
            return;
        }

        foreach (string old in Environment.GetEnvironmentVariables().Keys)
        {
            Environment.SetEnvironmentVariable(old, null);
        }

        foreach ((string name, object value) in variables.Where(one => one.Key != "" && !one.Key.Contains('=')))
        {
            Environment.SetEnvironmentVariable(name, TomlText.Unquoted(value));
        }
    }

    /// <summary>Even a fault of Coevo's own ends only this call, so that the caller keeps its simulations.</summary>
    private int Attempt(Call call, Reply reply)
    {
        try
        {
            return Failures.Explain(reply, () => Answer(call, reply));
        }
        catch (Exception error) when (error.GetBaseException() is OperationCanceledException)
        {
            return ExitStatus.Interrupted;
        }
        catch (Exception error)
        {
            reply.Problem($"this is a fault of {Wording.Program}; please report it\n{error}");
            return ExitStatus.Failed;
        }
    }

    private int Answer(Call call, Reply reply)
    {
        if (call.Name is null or Command)
        {
            throw new BadInputException("""each line must be a call, such as {"call": "models"}""");
        }

        if (call.Name == Inbox.Stop)
        {
            reply.Output.Write(call["token"]?.Text);
            return ExitStatus.Done;
        }

        AdoptEnvironment(call.Entries("environment"));
        if (call["directory"]?.Text is not { } directory)
        {
            return Dispatch(call, reply);
        }

        // The process leaves the caller's folder again, as Windows cannot delete a folder that a process is in.
        Environment.CurrentDirectory = directory;
        try
        {
            return Dispatch(call, reply);
        }
        finally
        {
            Environment.CurrentDirectory = home;
        }
    }

    private int Dispatch(Call call, Reply reply)
    {
        if (call.Name!.StartsWith(SimulationCalls.Prefix, StringComparison.Ordinal))
        {
            simulations.Answer(call, reply);
            return ExitStatus.Done;
        }

        if (call.Name.StartsWith(FolderPrefix, StringComparison.Ordinal))
        {
            Describe(UserPath.Expand($"{call.Arguments.FirstOrDefault()}"), call.Name[FolderPrefix.Length..], reply);
            return ExitStatus.Done;
        }

        if (call.Entries("options").TryGetValue("help", out object? help) && help is true)
        {
            return runCommandLine([call.Name, .. call.Arguments.OfType<string>(), "--help"], reply);
        }

        (Verb verb, object[] arguments) = CallBinder.Find(Verb.All, call.Name, call.Arguments);
        Request request = CallBinder.Bind(verb, arguments, call);
        if (call["simulation"] is { } number)
        {
            IGivenSimulation asked = request is not EscapeRequest && request is IGivenSimulation theory
                ? theory
                : throw new BadInputException($"{verb.Name} takes no simulation; give its spec to run, which stores it");
            asked.Simulation = simulations.Find(number.Text);
        }

        return new Foreground(reply).Answer(request);
    }

    private void Describe(string folder, string part, Reply reply)
    {
        switch (part)
        {
            case "contents":
                reply.Add("result", FolderContents.Of(folder));
                break;
            case "figures":
                reply.AddFigures(figures.Of(folder, new Foreground(reply).Options));
                break;
            default:
                throw new BadInputException($"a folder has no call {Wording.Quote(part)}; it has contents and figures");
        }
    }
}
