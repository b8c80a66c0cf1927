using System.Text.Json.Nodes;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
using Jcc.Host.Reports;
using Jcc.Math.Beamforming;

namespace Jcc.Host.Recording;

/// <summary>A line of <c>events.jsonl</c>. The names are a stored format.</summary>
internal static class EventJson
{
    public static string NameOf(RunEvent happened) => happened switch
    {
        FaultAdded => "faultAdded",
        FaultRemoved => "faultRemoved",
        SettingsChanged => "settings",
        SetpointChanged => "setpoint",
        FaultStarted => "faultStarted",
        FaultEnded => "faultEnded",
        DesignApplied => "design",
        ActorRestarted => "restart",
        SlotOverran => "overrun",
        SlotDropped => "slotDropped",
        DesignKept => "designKept",
        PlantStarted => "plantStarted",
        PeerAnswered => "peerAnswered",
        PeerMissed => "peerMissed",
        PlaybackChanged changed => Words.Of(changed.Action),
        _ => throw new ArgumentException($"{happened.GetType().Name} has no stored form.", nameof(happened)),
    };

    public static JsonObject From(RunEvent happened)
    {
        var line = Details(happened);
        line.Insert(0, "slot", happened.Slot);
        line.Insert(1, "event", NameOf(happened));
        if (EventText.PlantOf(happened) is { } plant)
        {
            line.Insert(2, "plant", plant);
        }

        return line;
    }

    /// <returns>Null for an event that follows from the others, which a replay makes anew.</returns>
    /// <exception cref="FormatException">The line is no event.</exception>
    public static RecordedInput? ToInput(JsonObject line, Scenario scenario, Source at)
    {
        var slot = line.Whole("slot");
        var plant = line.OptionalText("plant");
        return line.Text("event") switch
        {
            "slotDropped" => new SlotDropped(slot),
            "designKept" => new DesignKept(slot),
            "faultAdded" => new FaultAdded(
                slot,
                (int)line.Whole("id"),
                FaultReader.ReadAlone(JsonNodes.Read(line["fault"]?.ToJsonString() ?? "", at), scenario)),
            "faultRemoved" => new FaultRemoved(slot, (int)line.Whole("id")),
            "settings" => new SettingsChanged(
                slot, SettingsReader.Read(JsonNodes.Read(line["settings"]?.ToJsonString() ?? "", at), scenario)),
            "plantStarted" => new PlantStarted(line.Vector("values", Shape().States)) { Plant = plant },
            "peerAnswered" when line.Text("peer") == Words.Of(PeerRole.Plant) =>
                new PeerAnswered(slot, PeerRole.Plant, line.Vector("values", Shape().States)) { Plant = plant },
            "peerAnswered" =>
                new PeerAnswered(slot, PeerRole.Controller, line.Vector("values", Shape().Inputs)) { Plant = plant },
            _ => null,
        };

        SystemShape Shape() => scenario.PerPlant().Called(plant).FirstOrDefault()?.Shape
            ?? throw new FormatException("it names a plant that is not in this run");
    }

    private static JsonObject Details(RunEvent happened) => happened switch
    {
        FaultAdded added => Details(added.Id, added.Fault),
        FaultStarted started => Details(started.Id, started.Fault),
        FaultEnded ended => Details(ended.Id, ended.Fault),
        FaultRemoved removed => new() { ["id"] = removed.Id },
        SettingsChanged changed => new() { ["settings"] = SettingsJson.From(changed.Change) },
        SetpointChanged moved => new()
        {
            ["state"] = Json.List(moved.State, value => value),
            ["input"] = Json.List(moved.Input, value => value),
        },
        DesignApplied { Design: var design, IsLate: var isLate } => new()
        {
            ["cost"] = Json.Number(design.PredictedCost),
            ["concession"] = Words.Of(design.Fallback),
            ["droppedUsers"] = Json.List(design.DroppedUsers, number => number),
            ["unstablePlants"] = Json.List(design.UnstablePlants, name => name),
            ["seconds"] = design.Duration.TotalSeconds,
            ["late"] = isLate,
        },
        ActorRestarted restart => new() { ["actor"] = restart.Actor.ToString() },
        SlotOverran overrun => new() { ["excessMicroseconds"] = overrun.Excess.TotalMicroseconds },
        PlantStarted started => new() { ["values"] = Json.List(started.State, value => value) },
        PeerAnswered answer => new()
        {
            ["peer"] = Words.Of(answer.Role),
            ["values"] = Json.List(answer.Values, value => value),
        },
        PeerMissed missed => new() { ["peer"] = Words.Of(missed.Role) },
        _ => [],
    };

    private static JsonObject Details(int id, Fault fault) => new() { ["id"] = id, ["fault"] = FaultJson.From(fault) };
}
