using System.Text.Json;
using Coevo.Import;
using Coevo.Live;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>Answers the calls of one caller, one after another.</summary>
internal sealed class Server(Inbox inbox, Outbox outbox, Func<Call, Terminal, int> runCommand)
{
    private const int BeatMilliseconds = 100;

    /// <summary>A stopped call may go on for so many beats, unless it is on its way to a checkpoint.</summary>
    private const int PatientBeats = 10;

    private const long BytesWorthFreeing = 100_000_000;

    private readonly SimulationCalls simulations = new();
    private readonly List<LiveResult> livePages = [];
    private readonly string home = Environment.CurrentDirectory;
    private readonly Lock turn = new();
    private Reply? current;
    private int beatsSinceStop;
    private long allocatedWhenFreed;

    public void Serve()
    {
        new Thread(Beat) { IsBackground = true }.Start();
        foreach (Call call in inbox.Calls)
        {
            Serve(call);
        }

        livePages.ForEach(page => page.Dispose());
    }

    private void Serve(Call call)
    {
        var reply = new Reply(call, outbox) { Stop = call.Stop };
        current = reply;
        int status = Attempt(call, reply);
        if (reply.LivePage is { } page)
        {
            livePages.Add(page);
        }

        // No line of progress may follow the last line of its call.
        lock (turn)
        {
            current = null;
            reply.Finish(status);
        }
    }

    /// <summary>Jobs inherit the environment, so it must be the caller's of this moment.</summary>
    private static void AdoptEnvironment(JsonProperty[] variables)
    {
        if (variables.Length == 0)
        {
            return;
        }

        foreach (string old in Environment.GetEnvironmentVariables().Keys)
        {
            Environment.SetEnvironmentVariable(old, null);
        }

        foreach (JsonProperty variable in variables.Where(one => one.Name != "" && !one.Name.Contains('=')))
        {
            Environment.SetEnvironmentVariable(variable.Name, CallValues.Text(variable.Name, variable.Value));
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
        if (call.Name is null or ServeCommand.Verb)
        {
            throw new BadInputException("""each line must be a call, such as {"call": "models"}""");
        }

        if (call.Name == Inbox.Stop)
        {
            reply.Output.Write(call.Text("token"));
            return ExitStatus.Done;
        }

        AdoptEnvironment([.. call.Entries("environment")]);
        if (call.Text("directory") is not { } directory)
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

        reply.Values = call.ReadValues();
        reply.Tables = call.ReadTables();
        return runCommand(call, reply);
    }

    /// <summary>Looks at the work ten times a second, on a thread of its own.</summary>
    private void Beat()
    {
        Reply? previous = null;
        while (true)
        {
            Thread.Sleep(BeatMilliseconds);
            lock (turn)
            {
                Reply? reply = current;
                bool isUnchanged = ReferenceEquals(reply, previous);
                if (isUnchanged && reply is not null)
                {
                    reply.SendProgress();
                }

                ExitIfStuck(reply);
                if (isUnchanged && reply is null)
                {
                    FreeMemory();
                }

                previous = reply;
            }
        }
    }

    /// <summary>Ends the process if work ignores its stop, unless a checkpoint or a simulation would be lost.</summary>
    private void ExitIfStuck(Reply? reply)
    {
        bool isOverdue = reply is { Stop.IsCancellationRequested: true, IsSimulating: false };
        beatsSinceStop = isOverdue ? beatsSinceStop + 1 : 0;
        if (beatsSinceStop > PatientBeats && ((simulations.IsEmpty && livePages.Count == 0) || inbox.HasEnded))
        {
            Environment.Exit(ExitStatus.Interrupted);
        }
    }

    /// <summary>A caller may be idle for hours, during which nothing else would free the memory of a large table.</summary>
    private void FreeMemory()
    {
        if (simulations.IsEmpty && livePages.Count == 0 && GC.GetTotalAllocatedBytes() > allocatedWhenFreed + BytesWorthFreeing)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            allocatedWhenFreed = GC.GetTotalAllocatedBytes();
        }
    }
}
