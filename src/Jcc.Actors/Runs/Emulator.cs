using Akka.Actor;
using Jcc.Actors.External;
using Jcc.Actors.Loop;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;

namespace Jcc.Actors.Runs;

/// <summary>Plays scenarios on actors. It has one thread for them, so use one emulator a core, and reuse it.</summary>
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

    private readonly LoopThread thread = new();
    private readonly Task<ActorSystem> system;

    /// <summary>Starts the actor system in the background.</summary>
    public Emulator() => system = Task.Run(() =>
    {
        var started = ActorSystem.Create("jcc", QuietAkka.With(Settings));
        LoopDispatcher.Register(started, thread);
        return started;
    });

    /// <summary>Starts a run, and returns at once.</summary>
    /// <exception cref="ScenarioException">The scenario is not valid.</exception>
    public Run Start(Scenario scenario, RunOptions? options = null)
    {
        options ??= new();
        scenario.Validate();
        if (options.Speed is { } speed && !(speed > 0 && double.IsFinite(speed)))
        {
            throw new ArgumentOutOfRangeException(nameof(options), speed, "The speed must be above 0.");
        }

        var run = new Run(scenario);
        Task.Run(() => LaunchAsync(run, scenario, options)).ContinueWith(
            launch => run.Outcome.TrySetException(launch.Exception!.InnerExceptions),
            CancellationToken.None,
            TaskContinuationOptions.OnlyOnFaulted,
            TaskScheduler.Default);
        return run;
    }

    /// <summary>Plays a scenario to its end.</summary>
    /// <param name="stop">Stops the run at the next slot boundary; it still has a summary.</param>
    /// <exception cref="ScenarioException">The scenario is not valid.</exception>
    public async Task<RunSummary> RunAsync(Scenario scenario, RunOptions? options = null, CancellationToken stop = default)
    {
        var run = Start(scenario, options);
        await using var stopping = stop.Register(run.Stop);
        return await run.Completion;
    }

    /// <summary>Shuts the actors down in the background. A run that has not ended is cancelled.</summary>
    public void Dispose() => _ = ShutDownAsync();

    private async Task ShutDownAsync()
    {
        using (thread)
        {
            await (await system).Terminate();
        }
    }

    private async Task LaunchAsync(Run run, Scenario scenario, RunOptions options)
    {
        var (plan, refusal) = RunPlan.Prepare(scenario, options);
        if (plan is null)
        {
            run.Outcome.SetResult(refusal!);
            return;
        }

        await (options.Speed is null ? options.Ready : Rehearsal.PlayAsync(plan, SpawnAsync));
        await (scenario.HasExternalPeer ? PeerLaunch.PlayAsync(run, plan, SpawnAsync) : SpawnAsync(run, plan));
    }

    private async Task SpawnAsync(Run run, RunPlan plan) =>
        run.Attach((await system).ActorOf(
            Props.Create<SupervisorActor>(plan, thread, run.Outcome).WithDispatcher(LoopDispatcher.Id).WithMailbox(LoopMailbox.Id)));
}
