using Akka.Actor;
using Jcc.Actors.Loop;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Runs;

/// <summary>A handle on a run in progress. Every member may be used from any thread.</summary>
public sealed class Run
{
    private readonly Scenario scenario;
    private readonly Lock gate = new();
    private readonly List<object> earlyRequests = [];
    private readonly TaskCompletionSource stopAsked = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private IActorRef? supervisor;

    internal Run(Scenario scenario) => this.scenario = scenario;

    /// <summary>The summary, once the run has ended.</summary>
    public Task<RunSummary> Completion => Outcome.Task;

    internal TaskCompletionSource<RunSummary> Outcome { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>For what comes before the first slot, and has no boundary to stop at.</summary>
    internal Task StopAsked => stopAsked.Task;

    /// <summary>Ends the run at the next slot boundary.</summary>
    public void Stop() => Request(new CommandSent(new Steer(Steering.Stop)));

    /// <summary>The figures so far.</summary>
    public async Task<RunSummary> StatusAsync()
    {
        if (Volatile.Read(ref supervisor) is null && !Completion.IsCompleted)
        {
            return RunPlan.Refuse(scenario, RunStatus.Running, null);
        }

        var answer = new TaskCompletionSource<RunSummary>(TaskCreationOptions.RunContinuationsAsynchronously);
        Request(new StatusRequested(answer));
        return await await Task.WhenAny(Completion, answer.Task);
    }

    /// <param name="command">A fault in it must have been checked against the scenario.</param>
    internal async Task<CommandResult> SendAsync(LiveCommand command)
    {
        var answer = new TaskCompletionSource<CommandResult>(TaskCreationOptions.RunContinuationsAsynchronously);
        Request(new CommandSent(command, answer));
        await Task.WhenAny(answer.Task, Completion);
        return answer.Task.IsCompleted ? await answer.Task : CommandResult.Refused(RefusalKind.Ended, "the run has ended");
    }

    internal void Attach(IActorRef started)
    {
        lock (gate)
        {
            earlyRequests.ForEach(request => started.Tell(request, ActorRefs.NoSender));
            earlyRequests.Clear();
            supervisor = started;
        }
    }

    private void Request(object request)
    {
        if (request is CommandSent { Command: Steer { Action: Steering.Stop } })
        {
            stopAsked.TrySetResult();
        }

        lock (gate)
        {
            if (supervisor is not null)
            {
                supervisor.Tell(request, ActorRefs.NoSender);
            }
            else if (!Completion.IsCompleted)
            {
                earlyRequests.Add(request);
            }
        }
    }
}
