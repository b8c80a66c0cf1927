using System.Text.Json;
using Jcc.Actors.Designs;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Feed;
using Jcc.Actors.Predictions;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Telemetry;

/// <summary>Takes one run's slots and events to the instruments, on the feed's thread and not the loop's.</summary>
internal sealed class RunMetrics : ISlotSink
{
    private readonly SlotLayout layout;
    private readonly RunGauges gauges;
    private readonly Total csiLosses = Instruments.LinkLosses.For(Link.Csi.ToString());
    private readonly Total[] userLosses;
    private readonly (Total Inputs, Total Reports)[] plantLosses;
    private readonly Total[] designs;
    private readonly double[] ownRow;

    public RunMetrics(Scenario scenario, SlotLayout layout)
    {
        this.layout = layout;
        gauges = new RunGauges(scenario, layout);
        ownRow = new double[layout.RowWidth];
        userLosses = [.. Link.Users.Members(layout.Users).Select(link => Losses(link, plant: null))];
        string?[] plants = [.. gauges.Plants.Select(plant => plant.Name)];
        plantLosses = Array.ConvertAll(plants, plant => (Losses(Link.Downlink, plant), Losses(Link.Uplink, plant)));

        // A series that begins at 0 lets a query see its first increase.
        foreach (var actor in ActorName.All(layout.Users))
        {
            Array.ForEach(actor.BelongsToPlant ? plants : [null], plant => Restarts(actor, plant));
        }

        var fallbacks = Enum.GetNames<Fallback>().Select(JsonNamingPolicy.CamelCase.ConvertName);
        designs = [.. fallbacks.Select(name => Instruments.Designs.For(name))];
        Instruments.Shown = gauges;
    }

    public void Add(ReadOnlySpan<double> row)
    {
        gauges.Add(row);
        if (layout.Plants.Length == 0)
        {
            AddPlant(0, layout, row);
        }

        for (var plant = 0; plant < layout.Plants.Length; plant++)
        {
            var columns = layout.Plants[plant];
            columns.Project(layout, row, ownRow);
            AddPlant(plant, columns.Alone, ownRow);
        }

        csiLosses.Add((long)row[layout.CsiLost]);
        for (var user = 0; user < layout.Users; user++)
        {
            userLosses[user].Add(double.IsNaN(row[layout.UserSignal(user)]) ? 1 : 0);
        }

        if (!double.IsNaN(row[layout.LoopTime]))
        {
            Instruments.Lateness.Record(row[layout.StartLateness] / 1e6);
            Instruments.LoopTime.Record(row[layout.LoopTime] / 1e6);
        }

        Instruments.Slots.Add();
    }

    public void Expect(int plant, Forecast? forecast) => gauges.Plants[plant].Forecast = forecast;

    public void Add(RunEvent happened)
    {
        switch (happened)
        {
            case SlotOverran:
                Instruments.Overruns.Add();
                break;
            case SlotDropped:
                Instruments.DroppedSlots.Add();
                break;
            case FaultStarted:
                gauges.ActiveFaults++;
                break;
            case FaultEnded:
                gauges.ActiveFaults--;
                break;
            case DesignKept { IsFirst: true }:
                Instruments.LateDesigns.Add();
                break;
            case DesignApplied { Design: var design, IsLate: var isLate }:
                designs[(int)design.Fallback].Add();
                Instruments.DesignTime.Record(design.Duration.TotalSeconds);
                Instruments.LateDesigns.Add(isLate ? 1 : 0);
                break;
            case ActorRestarted restart:
                Restarts(restart.Actor.Unaddressed, restart.Actor.PlantName).Add();
                break;
            case SettingsChanged changed:
                gauges.Follow(changed.Change);
                break;
            case PlaybackChanged change:
                gauges.IsPaused = change.Pauses;
                break;
        }
    }

    private static Total Losses(Link link, string? plant) => Instruments.LinkLosses.For(link.ToString(), plant);

    private static Total Restarts(ActorName actor, string? plant) => Instruments.Restarts.For(actor.ToString(), plant);

    private void AddPlant(int plant, SlotLayout alone, ReadOnlySpan<double> row)
    {
        gauges.Plants[plant].Add(row);
        plantLosses[plant].Inputs.Add((long)row[alone.DownlinkLost]);
        plantLosses[plant].Reports.Add((long)row[alone.UplinkLost]);
    }
}
