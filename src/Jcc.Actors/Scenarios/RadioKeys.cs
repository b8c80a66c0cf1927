using Jcc.Actors.Keys;
using Jcc.Math.Packets;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys of <c>radio</c>.</summary>
internal static class RadioKeys
{
    public static readonly Key Coding = new Key<RadioSettings, Coding>(
        "coding",
        new NamedValuesType<Coding>(
            ("analogue", Scenarios.Coding.Analogue),
            ("analog", Scenarios.Coding.Analogue),
            ("digital", Scenarios.Coding.Digital)),
        "How values cross the plant's links: as the paper's analogue symbols, or in short coded packets")
    {
        Get = radio => radio.Coding,
        Set = (radio, coding) => radio with { Coding = coding },
    };

    private static readonly Key[] Packet =
    [
        new Key<PacketFormat, long>("symbols", new WholeType(), "The complex symbols that one packet takes")
        {
            Limit = Limit.Between(1, 1e9),
            Get = packet => packet.Symbols,
            Set = (packet, symbols) => packet with { Symbols = symbols },
        },
        new Key<PacketFormat, long>(
            "overheadBytes", new WholeType(), "The bytes for headers and checksums, in addition to 4 bytes per value")
        {
            Limit = Limit.Between(0, 1e6),
            Get = packet => packet.OverheadBytes,
            Set = (packet, bytes) => packet with { OverheadBytes = bytes },
        },
        new Key<PacketFormat, double>(
            "gapDb", new RealType(Unit.Decibels), "How much more SINR the code needs than the best possible one")
        {
            Limit = Limit.Between(0, ScenarioLimits.MaxDecibels),
            Get = packet => packet.GapDb,
            Set = (packet, db) => packet with { GapDb = db },
        },
    ];

    public static readonly Key[] All =
    [
        Coding,
        new Key<RadioSettings, PacketFormat>(
            "packet", new SectionType<PacketFormat>(Packet), "The packets, if the coding is digital")
        {
            Get = radio => radio.Packet,
            Set = (radio, packet) => radio with { Packet = packet },
        },
        new Key<RadioSettings, long?>(
            "gainControl",
            new SlotsOrWordType("off"),
            "The averaging window of the gain control, which keeps each transmitter within its power budget; or off")
        {
            Limit = Limit.AtLeastSlots(1),
            Get = radio => radio.GainControlSlots,
            Set = (radio, slots) => radio with { GainControlSlots = slots },
        },
        new Key<RadioSettings, bool>("acknowledged", new FlagType(), "Whether the filter learns of each lost input")
        {
            Get = radio => radio.IsAcknowledged,
            Set = (radio, isAcknowledged) => radio with { IsAcknowledged = isAcknowledged },
        },
    ];
}
