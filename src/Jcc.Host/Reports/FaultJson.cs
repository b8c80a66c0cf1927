using System.Text.Json.Nodes;
using Jcc.Actors.Faults;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Reports;

/// <summary>A fault in a scenario's own notation, so that it reads back as the same fault.</summary>
internal static class FaultJson
{
    public static JsonObject From(Fault fault)
    {
        (string Key, string? Value)[] window =
        [
            ("from", Slots(fault.FromSlot)),
            ("until", Slots(fault.UntilSlot)),
            (fault is CrashFault
                ? "downtime"
                : "for", Slots(fault.DurationSlots) ?? (fault is CrashFault { UntilSlot: null } ? "forever" : null)),
        ];
        var json = new JsonObject { ["kind"] = fault.Kind };
        if (fault.Name is { } name)
        {
            json["name"] = name;
        }

        foreach (var (key, value) in fault.Settings)
        {
            json[key] = value is ['[', ..] or "true" or "false" || Numbers.TryReal(value, out _) ? JsonNode.Parse(value) : value;
        }

        foreach (var (key, value) in window.Where(part => part.Value is not null))
        {
            json[key] = value;
        }

        return json;
    }

    private static string? Slots(long? slots) => slots is null ? null : $"{slots} slots";
}
