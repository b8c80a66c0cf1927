using Jcc.Actors.Designs;
using Jcc.Actors.Events;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Math.Radio;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>An event in a few words, for people.</summary>
internal static class EventText
{
    /// <summary>A peer answers in every slot. A replay needs those answers, and a reader does not.</summary>
    public static bool IsShown(RunEvent happened) => happened is not PeerAnswered;

    public static string From(RunEvent happened) =>
        PlantOf(happened) is { } plant ? $"{plant}: {WithoutPlant(happened)}" : WithoutPlant(happened);

    /// <summary>The name of the one plant in a list that an event is about; or null.</summary>
    public static string? PlantOf(RunEvent happened) => happened switch
    {
        SetpointChanged moved => moved.Plant,
        PlantStarted started => started.Plant,
        PeerAnswered answered => answered.Plant,
        PeerMissed missed => missed.Plant,
        _ => null,
    };

    private static string WithoutPlant(RunEvent happened) => happened switch
    {
        FaultAdded added => $"Fault {added.Id} added: {added.Fault.Description}",
        FaultRemoved removed => $"Fault {removed.Id} removed",
        SettingsChanged changed => $"Settings changed: {string.Join("; ", Assignments(changed.Change))}",
        SetpointChanged moved => $"New setpoint: [{string.Join(", ", moved.State.Select(value => Rough(value)))}]",
        FaultStarted started => $"Fault {started.Id} started: {started.Fault.Description}",
        FaultEnded ended => $"Fault {ended.Id} ended: {ended.Fault.Name ?? ended.Fault.Kind}",
        DesignApplied { Design: var design, IsLate: var isLate } =>
            $"{(isLate ? "Late" : "New")} design, made in {Time(design.Duration.TotalSeconds)}, {CostOf(design)}",
        ActorRestarted restart => $"Restarted {restart.Actor}",
        SlotOverran overrun => $"Overran by {Time(overrun.Excess.TotalSeconds)}",
        PlantStarted => "The external plant has answered",
        PeerMissed missed => $"The external {Words.Of(missed.Role)} missed its slot",
        SlotDropped => "Dropped the slot",
        DesignKept => "Kept the old design",
        PlaybackChanged changed => $"Asked to {Words.Of(changed.Action)}",
        _ => throw new ArgumentException($"{happened.GetType().Name} has no text.", nameof(happened)),
    };

    private static IEnumerable<string> Assignments(SettingsChange change) =>
        SettingsJson.From(change).Select(field => $"{field.Key} = {field.Value!.ToJsonString().Trim('[', ']')}");

    private static string CostOf(DesignSummary design) => design.Fallback switch
    {
        Fallback.Unstable =>
            "which cannot stabilise "
                + (design.UnstablePlants.IsEmpty ? "the plant" : NameList.OfPlants(design.UnstablePlants)),
        Fallback.LoweredTargets => $"with lowered targets and a cost of {Significant(design.PredictedCost)}",
        _ when !design.DroppedUsers.IsEmpty =>
            $"which drops {NameList.OfUsers(design.DroppedUsers)} and costs {Significant(design.PredictedCost)}",
        _ => $"with a cost of {Significant(design.PredictedCost)}",
    };
}
