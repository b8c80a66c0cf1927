using System.Collections.Immutable;
using Jcc.Actors.Faults;
using Jcc.Actors.Keys;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys at the top of a scenario, in the order in which they are read and checked.</summary>
internal static class ScenarioKeys
{
    public const long FormatVersion = 1;

    public static readonly Key Version = new("version", new ConstantType(FormatVersion), "The file format's version");

    /// <summary>Is read ahead of the others, because every duration is counted in it.</summary>
    public static readonly Key Slot =
        new Key<Scenario, TimeSpan>("slot", new TimeType(), "One step of the loop, rounded to 100 ns")
        {
            Limit = new(ShortestSlot.TotalSeconds, LongestSlot.TotalSeconds, "be from 1 µs to 24 h")
            {
                QuotesValue = false,
            },
            Get = scenario => scenario.SlotPeriod,
        };

    public static readonly Key Faults =
        new Key<Scenario, ImmutableArray<Fault>>("faults", new FaultListType(), "What goes wrong, and when")
        {
            Get = scenario => scenario.Faults,
            Set = (scenario, faults) => scenario with { Faults = faults },
        };

    public static readonly Key Requirements = new Key<Scenario, ImmutableArray<Requirement>>(
        "requirements",
        new ListType<Requirement>(RequirementKeys.All, MaxRequirements),
        "The bounds that a run must keep. If one does not hold, the exit code is 4")
    {
        Get = scenario => scenario.Requirements,
        Set = (scenario, requirements) => scenario with { Requirements = requirements },
    };

    /// <summary>Has no Set, because each item is read with its own sizes.</summary>
    public static readonly Key Plants = new Key<Scenario, ImmutableArray<NamedPlant>>(
        "plants", new PlantListType(), "Several plants in one cell. Give this or plant")
    {
        Get = scenario => scenario.Plants,
    };

    private static readonly Key[] Controller =
    [
        new Key<Scenario, ExternalPeer?>(
            "external", new PeerType(defaultPort: 5182), "Another process that is the controller")
        {
            Get = scenario => scenario.ExternalController,
            Set = (scenario, peer) => scenario with { ExternalController = peer },
        },
    ];

    public static readonly Key[] All =
    [
        Version,
        Slot,
        new Key<Scenario, long>("seed", new WholeType(), "A 64-bit integer that decides every random draw")
        {
            Get = scenario => scenario.Seed,
            Set = (scenario, seed) => scenario with { Seed = seed },
        },
        new Key<Scenario, PlantSettings>(
            "plant", new SectionType<PlantSettings>(PlantKeys.All), "The plant and its radio")
        {
            Get = scenario => scenario.Plant,
            Set = (scenario, plant) => scenario with { Plant = plant },
        },
        Plants,
        new Key<Scenario, CostSettings>(
            "cost", new SectionType<CostSettings>(CostKeys.All), "The weights of the control cost")
        {
            Get = scenario => scenario.Cost,
            Set = (scenario, cost) => scenario with { Cost = cost },
        },
        new Key<Scenario, long?>("duration", new SlotsOrWordType("forever"), "The length of the run, or forever")
        {
            Limit = Limit.AtLeastSlots(0),
            Default = "10s",
            DefaultFrom = scenario => scenario.Cost.HorizonSlots is { } horizon ? $"{horizon} slots" : null,
            Get = scenario => scenario.Slots,
            Set = (scenario, slots) => scenario with { Slots = slots },
        },
        new Key<Scenario, long>(
            "warmup", new SlotsType(), "The time at the start that the averages leave out, at most a fifth of the run")
        {
            Limit = Limit.AtLeastSlots(0),
            Get = scenario => scenario.WarmupSlots,
            Set = (scenario, slots) => scenario with { WarmupSlots = slots },
        },
        new Key<Scenario, BaseStationSettings>(
            "baseStation", new SectionType<BaseStationSettings>(BaseStationKeys.All), "The base station's radio")
        {
            Get = scenario => scenario.BaseStation,
            Set = (scenario, station) => scenario with { BaseStation = station },
        },
        new Key<Scenario, ImmutableArray<UserSettings>>("users", new UsersType(), "The communication users")
        {
            Get = scenario => scenario.Users,
            Set = (scenario, users) => scenario with { Users = users },
        },
        new Key<Scenario, ChannelSettings>(
            "channel", new SectionType<ChannelSettings>(ChannelKeys.All), "Where the channels come from")
        {
            Get = scenario => scenario.Channel,
            Set = (scenario, channel) => scenario with { Channel = channel },
        },
        new Key<Scenario, CellSettings>(
            "cell",
            new SectionType<CellSettings>(CellKeys.All, new()),
            "A cell in metres and gigahertz, which decides the channels and the noises")
        {
            Get = scenario => scenario.Cell,
            Set = (scenario, cell) => scenario with { Cell = cell },
        },
        new Key<Scenario, RadioSettings>(
            "radio", new SectionType<RadioSettings>(RadioKeys.All), "How the plant's links work")
        {
            Get = scenario => scenario.Radio,
            Set = (scenario, radio) => scenario with { Radio = radio },
        },
        new Key<Scenario, BeamformingSettings>(
            "beamforming", new SectionType<BeamformingSettings>(BeamformingKeys.All), "How and when beams are designed")
        {
            Get = scenario => scenario.Beamforming,
            Set = (scenario, beamforming) => scenario with { Beamforming = beamforming },
        },

        // This section has no record of its own: its key sets the scenario directly.
        new Key<Scenario, Scenario>("controller", new SectionType<Scenario>(Controller), "What computes the input")
        {
            Get = scenario => scenario,
            Set = (_, scenario) => scenario,
        },
        new Key<Scenario, RealtimeSettings>(
            "realtime", new SectionType<RealtimeSettings>(RealtimeKeys.All), "How a paced run treats lateness")
        {
            Get = scenario => scenario.Realtime,
            Set = (scenario, realtime) => scenario with { Realtime = realtime },
        },
        Faults,
        Requirements,
    ];
}
