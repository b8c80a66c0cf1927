using Jcc.Actors.Geometry;
using Jcc.Actors.Keys;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys of <c>baseStation</c>.</summary>
internal static class BaseStationKeys
{
    public static readonly Key[] All =
    [
        new Key<BaseStationSettings, int>(
            "transmitAntennas", new SizeType(Dimension.TransmitAntennas), "The antennas that send, Mt")
        {
            Get = station => station.TransmitAntennas,
            Set = (station, count) => station with { TransmitAntennas = count },
        },
        new Key<BaseStationSettings, int>(
            "receiveAntennas", new SizeType(Dimension.ReceiveAntennas), "The antennas that hear the plant, Mr")
        {
            Get = station => station.ReceiveAntennas,
            Set = (station, count) => station with { ReceiveAntennas = count },
        },
        new Key<BaseStationSettings, double>(
            "power", new RealType(Unit.Power), "The budget for the mean power of all beams")
        {
            Limit = Limit.Positive,
            Get = station => station.Power,
            Set = (station, power) => station with { Power = power },
        },
        new Key<BaseStationSettings, double>(
            "noise", new RealType(Unit.Power), "Receiver noise at each receive antenna")
        {
            Limit = Limit.Positive,
            Get = station => station.Noise,
            Set = (station, noise) => station with { Noise = noise },
        },
        new Key<BaseStationSettings, double>(
            "peakPower", new RealType(Unit.Power), "The amplifier's limit per slot. A stronger signal is scaled down")
        {
            Limit = Limit.Positive,
            Get = station => station.PeakPower,
            Set = (station, power) => station with { PeakPower = power },
        },
        new Key<BaseStationSettings, Coordinates>(
            "position", CoordinatesType.Position, "In a cell: [x, y, height] in metres")
        {
            DefaultInWords = "[0, 0, 8]",
            Get = station => station.Position,
            Set = (station, position) => station with { Position = position },
        },
        new Key<BaseStationSettings, long>(
            "compensatedDelay",
            new SlotsType(),
            "A known input delay. The controller compensates for it by predicting the state")
        {
            Limit = Limit.Delay,
            Get = station => station.CompensatedDelaySlots,
            Set = (station, slots) => station with { CompensatedDelaySlots = slots },
        },
    ];
}
