using Akka.Actor;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Runs;

/// <summary>Plays scenarios on actors. It has one thread for them, so use one per core, and reuse it.</summary>
public sealed class Emulator : IDisposable
{
    private const string Settings = """
        akka {
          actor.guardian-supervisor-strategy = "Akka.Actor.StoppingSupervisorStrategy"
          scheduler.tick-duration = 1s
          scheduler.shutdown-timeout = 1ms
        }
        jcc-mailbox.mailbox-type = "Jcc.Actors.Timing.LoopMailbox, Jcc.Actors"
        """;

    // How long a stop waits for the first design. A quick one still gives its run the usual summary.
    private static readonly TimeSpan DesignGrace = TimeSpan.FromSeconds(0.5);

    private static readonly TimeSpan InterruptGrace = TimeSpan.FromSeconds(0.4);

    private readonly LoopThread thread = new();
    private readonly CancellationTokenSource disposal = new();
    private readonly Task<ActorSystem> system;

    /// <summary>Starts the actor system in the background.</summary>
    public Emulator() => system = Task.Run(() =>
    {
        var started = ActorSystem.Create("jcc", AkkaConfig.With(Settings));
        LoopDispatcher.Register(started, thread);
        return started;
    });

    /// <summary>Starts a run, and returns at once.</summary>
    /// <remarks>It has metrics and traces if something listens to the meter or the source "Jcc" by now.</remarks>
    /// <exception cref="ScenarioException">The scenario is not valid.</exception>
    public Run Start(Scenario scenario, RunOptions? options = null)
    {
        ObjectDisposedException.ThrowIf(disposal.IsCancellationRequested, this);
        ArgumentNullException.ThrowIfNull(scenario);
        options ??= new();
        scenario.Validate();
        ResultRequirements.Check(scenario);
        if (options.Speed is { } speed && !(speed > 0 && double.IsFinite(speed)))
        {
            throw new ArgumentOutOfRangeException(nameof(options), speed, "The speed must be above 0.");
        }

        ArgumentOutOfRangeException.ThrowIfNegative(options.TraceEverySlots ?? 0, nameof(options.TraceEverySlots));
        var run = new Run(scenario);
        var observers = new ObserverSetup(run, scenario, options);
        PlayAsync(run.Inbox, scenario, observers).ContinueWith(
            run.Finished.SetFromTask, CancellationToken.None, TaskContinuationOptions.None, TaskScheduler.Default);
        return run;
    }

    /// <summary>Plays a scenario to its end.</summary>
    /// <param name="stop">Stops the run at the next slot boundary; it still has a summary.</param>
    /// <exception cref="ScenarioException">The scenario is not valid.</exception>
    public async Task<RunSummary> RunAsync(
        Scenario scenario, RunOptions? options = null, CancellationToken stop = default)
    {
        var run = Start(scenario, options);
        await using var stopping = stop.Register(run.Stop);
        return await run.Completion;
    }

    /// <summary>Shuts the actors down in the background. A run that has not ended is cancelled.</summary>
    public void Dispose()
    {
        if (!disposal.IsCancellationRequested)
        {
            disposal.Cancel();
            _ = ShutDownAsync();
        }
    }

    private async Task ShutDownAsync()
    {
        using (thread)
        {
            await (await system).Terminate();
        }
    }

    private async Task<RunSummary> PlayAsync(RunInbox inbox, Scenario scenario, ObserverSetup observers)
    {
        using (observers)
        using (disposal.Token.Register(inbox.Cancel))
        {
            // An emulator that is shut down during the launch may never finish it, so only the outcome is awaited.
            _ = Task.Run(() => LaunchAsync(inbox, scenario, observers)).ContinueWith(
                launch => inbox.Outcome.TrySetException(launch.Exception!.InnerExceptions),
                CancellationToken.None,
                TaskContinuationOptions.OnlyOnFaulted,
                TaskScheduler.Default);
            using var patience = new CancellationTokenSource();
            using var interruption = observers.Options.Interrupt.Register(() => patience.CancelAfter(InterruptGrace));
            using var abandoning = patience.Token.Register(inbox.AbandonSlot);
            var summary = await inbox.Outcome.Task;
            await observers.FinishAsync();
            return await summary.CompleteAsync(patience.Token);
        }
    }

    private async Task LaunchAsync(RunInbox inbox, Scenario scenario, ObserverSetup observers)
    {
        var preparing = Task.Run(() => RunPlan.Prepare(scenario, observers.Options));
        if (await Task.WhenAny(preparing, inbox.StopAsked) != preparing
            && await Task.WhenAny(preparing, Task.Delay(DesignGrace)) != preparing)
        {
            // The design cannot be interrupted. It ends by itself, and nobody reads it.
            inbox.Outcome.TrySetResult(RunSummary.Unplayed(scenario, RunStatus.Stopped));
            return;
        }

        var (plan, refusal) = await preparing;
        if (plan is null)
        {
            inbox.Outcome.TrySetResult(refusal!);
            return;
        }

        if (plan.Options.Speed is not null)
        {
            await RuntimeWarmup.PlayAsync(plan, observers.WarmupObservers, SpawnAsync, inbox.StopAsked);
        }

        await plan.Options.Ready;
        await (scenario.HasExternalPeer ? PeerLaunch.PlayAsync(inbox, plan, SpawnAsync) : SpawnAsync(inbox, plan));
    }

    private async Task SpawnAsync(RunInbox inbox, RunPlan plan)
    {
        var supervisor = Props.Create<SupervisorActor>(plan, thread, inbox)
            .WithDispatcher(LoopDispatcher.Id)
            .WithMailbox(LoopMailbox.Id);
        inbox.Attach((await system).ActorOf(supervisor));
    }
}
