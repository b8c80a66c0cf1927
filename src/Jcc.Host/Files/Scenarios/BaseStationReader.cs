using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads <c>baseStation</c>.</summary>
internal static class BaseStationReader
{
    public static BaseStationSettings Read(Section station, SystemShape shape, TimeSpan slotPeriod)
    {
        var defaults = new BaseStationSettings();
        return new()
        {
            TransmitAntennas = station.Size("transmitAntennas", shape.TransmitAntennas),
            ReceiveAntennas = station.Size("receiveAntennas", shape.ReceiveAntennas),
            Power = station.Power("power", defaults.Power),
            Noise = station.Power("noise", defaults.Noise),
            PeakPower = station.OptionalPower("peakPower"),
            CompensatedDelaySlots = station.FiniteSlots("compensatedDelay", "0", slotPeriod),
        };
    }
}
