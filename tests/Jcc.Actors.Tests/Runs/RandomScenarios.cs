using System.Collections.Immutable;
using Jcc.Actors.Faults;
using Jcc.Actors.Geometry;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Packets;

namespace Jcc.Actors.Tests.Runs;

/// <summary>Valid scenarios in which anything may go wrong, from mild to absurd.</summary>
internal sealed class RandomScenarios(int seed) : RandomChoices(seed)
{
    private const int Slots = 60;

    public Scenario Next() => WithRealRadio(WithRealPlant(WithPapersPlant()));

    /// <summary>Two to five plants of two kinds. Most faults on a plant name one of them.</summary>
    public Scenario NextFleet()
    {
        var scenario = Next();
        var other = new NamedPlant { Name = "tank", Count = Pick(1, 1, 3), Weight = Pick(0.1, 1, 5) };
        other = other with { Plant = other.Plant with { A = Pick(0.3, 0.6) * other.Plant.A } };
        var cost = scenario.Cost with { HorizonSlots = null };
        return scenario with
        {
            Plant = new(),
            Cost = new() { HorizonSlots = scenario.Cost.HorizonSlots },
            Plants = [new() { Name = "cart", Count = Pick(1, 2), Plant = scenario.Plant, Cost = cost }, other],
            Faults = [.. scenario.Faults.Select(Addressed)],
        };
    }

    private Fault Addressed(Fault fault) => (fault, Pick("cart", "cart1", "tank", null)) switch
    {
        (DisturbanceFault push, _) => push with { Plant = "cart1" },
        (LinkFault { Link.BelongsToPlant: true } onLink, { } name) => onLink with { Link = onLink.Link.Of(name) },
        (CrashFault { Actor.BelongsToPlant: true } crash, { } name) => crash with { Actor = crash.Actor.Of(name) },
        _ => fault,
    };

    private Scenario WithRealRadio(Scenario scenario)
    {
        var packet = new PacketFormat { Symbols = Pick(30, 288) };
        var radio = scenario.Radio with { Coding = Pick(Enum.GetValues<Coding>()), Packet = packet };
        scenario = scenario with { Radio = radio };
        if (Chance(0.7))
        {
            return scenario;
        }

        Coordinates? velocity = scenario.Cost.HorizonSlots is null && Chance(0.5) ? new(20, 5, 0) : null;
        return scenario with
        {
            Cell = new() { Environment = Pick(Enum.GetValues<CellEnvironment>()) },
            Channel = new() { CoherenceSlots = scenario.Channel.CoherenceSlots },
            Plant = scenario.Plant with { Power = Pick(1e-4, 0.2), Placement = new() { Velocity = velocity } },
        };
    }

    private Scenario WithRealPlant(Scenario scenario)
    {
        var (states, inputs, _, _, _, _) = scenario.Shape;
        var outputs = Random.Next(1, 4);
        var hasSensors = Chance(0.4);
        var hold = ImmutableDictionary<string, double>.Empty.Add("x1", Pick(0.1, 5));
        var limit = Pick<ImmutableArray<double>?>(null, null, [0.3]);
        return scenario with
        {
            Plant = scenario.Plant with
            {
                C = hasSensors ? Matrix(outputs, states) : null,
                SensorNoise = hasSensors ? Pick(0, 0.01) * Matrix(outputs, outputs).Gram() : null,
                InputLimit = limit,
                Setpoints = limit is null && Chance(0.4) ? [new() { AtSlot = Pick(0, 8, 25), Hold = hold }] : [],
            },
            Cost = scenario.Cost with { N = Chance(0.3) ? 0.1 * Matrix(states, inputs) : null },
        };
    }

    private Scenario WithPapersPlant()
    {
        var states = Random.Next(1, 4);
        var inputs = Random.Next(1, 3);
        var users = Random.Next(4);
        var isContinuous = Chance(0.3);
        var horizon = Chance(0.1) ? Slots : (long?)null;
        var perSlot = isContinuous ? 1000 : 1;
        return new()
        {
            Seed = Seed,
            Slots = Slots,
            Plant = new()
            {
                Time = isContinuous ? PlantTime.Continuous : PlantTime.Discrete,
                A = perSlot * Pick(0.3, 0.7, 1.2) * Matrix(states, states),
                B = perSlot * Matrix(states, inputs),
                ProcessNoise = 0.02 * Matrix(states, Random.Next(1, states + 1)).Gram(),
                Antennas = Random.Next(2, 4),
                OnLoss = Pick(Enum.GetValues<LossPolicy>()),
                PeakPower = Pick<double?>(null, null, 15),
                Divergence = Pick(1e3, 1e6, 1e6, 1e50),
            },
            Cost = new()
            {
                Q = RealMatrix.Identity(states),
                D = 0.2 * RealMatrix.Identity(inputs),
                HorizonSlots = horizon,
            },
            BaseStation = new() { PeakPower = Pick<double?>(null, null, 30), CompensatedDelaySlots = Pick(0, 0, 0, 2) },
            Users = [.. Enumerable.Range(0, users).Select(_ => new UserSettings { SinrDb = Pick(0, 3, 3, 6, 15) })],
            Channel = horizon is null ? Channel() : new(),
            Beamforming = new()
            {
                Method = Pick(BeamformingMethods.Auto, BeamformingMethods.ZeroForcing),
                LatencySlots = Pick(0, 0, 1, 7),
                IntervalSlots = Pick(0, 5, 12, 12),
            },
            Realtime = new()
            {
                OnOverrun = Pick(OverrunPolicy.CatchUp, OverrunPolicy.Drop),
                OnLateDesign = Pick(Enum.GetValues<LateDesignPolicy>()),
            },
            Faults = [.. Enumerable.Range(0, Random.Next(1, 10)).Select(_ => Windowed(Fault(states, users)))],
            Radio = new() { GainControlSlots = Pick<long?>(null, null, 1, 10), IsAcknowledged = Chance(0.3) },
        };
    }

    private ChannelSettings Channel() => new()
    {
        CoherenceSlots = Pick<long?>(null, null, 7, 25),
        DopplerHz = Chance(0.25) ? new(Pick(0, 5), Pick(0, 50), Pick(0, 5)) : default,
        RicianFactorDb = Pick<double?>(null, null, 6),
        PathLossDb = new(Pick(0, 3), Pick(0, 0, 10), Pick(0, 0, 10)),
    };

    private Fault Fault(int states, int users)
    {
        Link[] links = [.. Link.All(users), users > 0 ? Link.Users : Link.Uplink];
        var link = Pick(links);
        var radio = Pick([.. links.Where(link => link != Link.Csi)]);
        var actor = Pick(ActorName.All(users));
        return Random.Next(12) switch
        {
            0 => new LossFault(link, Pick(0, 0.1, 0.5, 1)) { BurstSlots = Pick<double?>(null, 4) },
            1 => new OutageFault(link),
            2 or 3 => new DelayFault(link, Pick(0, 0.4, 1, 3.5, 20, 10_000)) { JitterSlots = Pick(0, 0.5, 4) },
            4 => new FadeFault(radio, Pick(0, 6, 40, 200)) { IsReported = Chance(0.5) },
            5 => new JammerFault(radio, Pick(0, 1, 1e3, 1e50)),
            6 => new CsiErrorFault(Pick(-200, -20, 0, 200)),
            7 => new DisturbanceFault([.. (Pick(0.1, 10, 1e50) * Matrix(states, 1)).Entries]),
            8 => new StallFault(actor, TimeSpan.FromMicroseconds(Pick(0, 20))),
            _ => new CrashFault(actor),
        };
    }

    // Few starts, so that faults often meet in one slot.
    private Fault Windowed(Fault fault) => fault with
    {
        FromSlot = Pick(0, 0, 1, 7, 8, 14, 25, Slots - 1),
        DurationSlots = Pick<long?>(fault is CrashFault ? 0 : 1, 1, 3, 20, null),
    };
}
