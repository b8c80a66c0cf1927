using Jcc.Actors.Commands;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;

namespace Jcc.Actors.Tests.Runs;

public class InterruptTests
{
    [Fact]
    public async Task A_stop_does_not_wait_for_a_first_design_that_never_ends()
    {
        var method = new HeldMethod();
        using var emulator = new Emulator();
        var run = emulator.Start(new Scenario { Beamforming = new() { Method = method } });
        await method.Entered.Task;

        var answer = await run.Inbox.SendAsync(new ChangePlayback(PlaybackAction.Stop));
        var summary = await run.Completion.WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Null(answer.Refusal);
        Assert.Equal((RunStatus.Stopped, 0), (summary.Status, summary.Slots));
        method.Release.SetResult();
    }

    [Fact]
    public async Task An_interrupt_does_not_wait_for_a_later_design_that_never_ends()
    {
        var method = new HeldMethod(freeDesigns: 1);
        var scenario = new Scenario
        {
            Users = [.. Enumerable.Repeat(new UserSettings(), 65)],
            BaseStation = new() { TransmitAntennas = 100 },
            Channel = new() { CoherenceSlots = 7 },
            Beamforming = new() { Method = method },
        };
        using var emulator = new Emulator();
        using var interrupt = new CancellationTokenSource();
        var run = emulator.RunAsync(scenario, new() { Interrupt = interrupt.Token }, interrupt.Token);
        await method.Entered.Task;

        await interrupt.CancelAsync();
        var summary = await run.WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal((RunStatus.Stopped, 7), (summary.Status, summary.Slots));
        method.Release.SetResult();
    }

    [Fact]
    public async Task An_interrupt_leaves_out_a_prediction_that_is_not_done_and_keeps_what_was_measured()
    {
        var scenario = new Scenario { Slots = 300, Faults = [new LossFault(Link.Downlink, 0.1)] };
        using var emulator = new Emulator();
        var run = emulator.Start(scenario);
        var open = await run.Inbox.Outcome.Task;
        var whole = await run.Completion;

        var hurried = await open.CompleteAsync(new CancellationToken(canceled: true));

        Assert.Equal(whole.MeasuredCost, hurried.MeasuredCost);
        Assert.Contains("interrupted", hurried.WhyNoInterval);
    }

    private sealed class HeldMethod(int freeDesigns = 0) : IBeamformingMethod
    {
        public TaskCompletionSource Entered { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource Release { get; } = new();

        public string Name => "held";

        public MethodResult Solve(BeamformingProblem problem, Design? previous)
        {
            if (freeDesigns-- <= 0)
            {
                Entered.TrySetResult();
                Release.Task.Wait();
            }

            return BeamformingMethods.ZeroForcing.Solve(problem, previous);
        }
    }
}
