using Jcc.Actors.Scenarios;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads <c>realtime</c>.</summary>
internal static class RealtimeReader
{
    public static RealtimeSettings Read(Section realtime)
    {
        var defaults = new RealtimeSettings();
        return new()
        {
            OnOverrun = realtime.Choice("onOverrun", defaults.OnOverrun),
            OnLateDesign = realtime.Choice("onLateDesign", defaults.OnLateDesign),
        };
    }
}
