using System.Text.Json.Nodes;
using Jcc.Actors.Runs;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;

namespace Jcc.Host.Recording;

/// <summary>A line of <c>events.jsonl</c>. The names are a stored format.</summary>
internal static class EventJson
{
    public static JsonObject From(RunEvent happened) => happened switch
    {
        FaultStarted fault => Line(happened, "faultStarted", new() { ["id"] = fault.Id, ["fault"] = FaultJson.From(fault.Fault) }),
        FaultEnded fault => Line(happened, "faultEnded", new() { ["id"] = fault.Id, ["fault"] = FaultJson.From(fault.Fault) }),
        DesignApplied { Design: var design, IsLate: var isLate } => Line(happened, "design", new()
        {
            ["cost"] = Json.Number(design.PredictedCost),
            ["concession"] = Words.Of(design.Concession),
            ["seconds"] = design.Effort.TotalSeconds,
            ["late"] = isLate,
        }),
        ActorRestarted restart => Line(happened, "restart", new() { ["actor"] = restart.Actor.ToString() }),
        SlotOverran overrun => Line(happened, "overrun", new() { ["excessMicroseconds"] = overrun.Excess.TotalMicroseconds }),
        SlotDropped => Line(happened, "slotDropped", []),
        DesignKept => Line(happened, "designKept", []),
        _ => throw new ArgumentException($"{happened.GetType().Name} has no stored form.", nameof(happened)),
    };

    /// <returns>Null for an event that follows from the others, which a replay makes anew.</returns>
    /// <exception cref="FormatException">The line is no event.</exception>
    public static RecordedInput? ToInput(JsonObject line)
    {
        var slot = line.Whole("slot");
        return line.Text("event") switch
        {
            "slotDropped" => new SlotDropped(slot),
            "designKept" => new DesignKept(slot),
            _ => null,
        };
    }

    private static JsonObject Line(RunEvent happened, string name, JsonObject fields)
    {
        fields.Insert(0, "slot", happened.Slot);
        fields.Insert(1, "event", name);
        return fields;
    }
}
