using System.Collections.Concurrent;
using Coevo.Runs;

namespace Coevo.Live;

/// <summary>
/// The thread that simulates. Orders reach it through a queue, and it keeps only its latest frame, so a page that has stopped
/// reading costs nothing.
/// </summary>
internal sealed class Session : IDisposable
{
    private readonly BlockingCollection<Action> orders = [];
    private readonly CancellationTokenSource closing = new();
    private readonly Action<string> notice;
    private readonly Player player;
    private readonly Saver saver;
    private readonly Keeper keeper;
    private readonly Thread thread;
    private volatile CancellationTokenSource interruption = new();
    private volatile LatestFrame latest;

    public Session(RunSpec spec, long reached, Action<string> notice)
    {
        this.notice = notice;
        player = new Player(new Ecosystem(spec));
        if (reached > 0)
        {
            player.TravelTo(reached);
        }

        keeper = new Keeper(player, Environment.CurrentDirectory, notice);

        // News of the saving is not urgent, so it does not interrupt a generation.
        saver = new Saver(Environment.CurrentDirectory, () => orders.Add(Publish));
        latest = new LatestFrame(player.TakeFrame(saving: null, kept: null));
        thread = new Thread(Work) { IsBackground = true, Name = "live simulation" };
        thread.Start();
    }

    public Frame Frame => latest.Frame;

    /// <summary>Gives the latest frame once it is a later one than this, or the time is up.</summary>
    public async Task<Frame> FrameAfter(long number, TimeSpan patience, CancellationToken stop)
    {
        LatestFrame seen = latest;
        if (seen.Frame.Number == number)
        {
            await seen.Outdated.Task.WaitAsync(patience, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return Frame;
    }

    /// <summary>Ends when a frame shows the order, or with the exception that refused it.</summary>
    public Task Give(Order order)
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        orders.Add(() =>
        {
            try
            {
                order.CarryOut(player, saver, closing.Token);
                keeper.Keep(atOnce: true);
                Publish();
                done.SetResult();
            }
            catch (Exception error)
            {
                done.SetException(error);
            }
        });
        interruption.Cancel();
        return done.Task;
    }

    public void Dispose()
    {
        closing.Cancel();
        orders.Add(() => { });
        interruption.Cancel();
        thread.Join();
        keeper.Keep(atOnce: true);
        if (saver.Finish() is { } outcome)
        {
            notice(outcome);
        }

        orders.Dispose();
        interruption.Dispose();
        closing.Dispose();
    }

    private void Work()
    {
        while (!closing.IsCancellationRequested)
        {
            // It is renewed before the queue is looked at, so that no order is left waiting for a long generation.
            if (interruption.IsCancellationRequested)
            {
                interruption = new CancellationTokenSource();
            }

            if (orders.TryTake(out Action? order, player.IdleTime))
            {
                order();
            }
            else if (player.Tick(interruption.Token))
            {
                keeper.Keep(atOnce: player.IdleTime == Timeout.InfiniteTimeSpan);
                Publish();
            }
        }
    }

    private void Publish()
    {
        LatestFrame earlier = latest;
        latest = new LatestFrame(player.TakeFrame(saver.Status, keeper.Status));
        earlier.Outdated.SetResult();
    }

    private sealed record LatestFrame(Frame Frame)
    {
        public TaskCompletionSource Outdated { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
