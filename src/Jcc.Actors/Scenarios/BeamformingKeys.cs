using Jcc.Actors.Keys;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;
using static Jcc.Actors.Keys.Dimension;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys of <c>beamforming</c>. The first three make one setting together, so they have no Set.</summary>
internal static class BeamformingKeys
{
    public const string FixedMethodName = "fixed";

    public static readonly Key Method = new Key<BeamformingSettings, string>(
        "method",
        new WordType([.. BeamformingMethods.Named.Select(method => method.Name), FixedMethodName]),
        "sca and bisection are the paper's Algorithms 1 and 2. If you give beams, the default is fixed")
    {
        Get = beamforming => beamforming.Method.Name,
    };

    public static readonly Key UserBeams = new Key<BeamformingSettings, ComplexMatrix>(
        "users",
        new ComplexMatrixType(TransmitAntennas, Users),
        "The users' beams for the method fixed, transmit antennas × users")
    {
        Get = beamforming => (beamforming.Method as FixedMethod)?.Beams.Users,
    };

    public static readonly Key PlantBeams = new Key<BeamformingSettings, ComplexMatrix>(
        "plant",
        new ComplexMatrixType(TransmitAntennas, Dimension.PlantBeams),
        "The plant's beams for the method fixed, transmit antennas × inputs. Digital packets have one beam")
    {
        Get = beamforming => (beamforming.Method as FixedMethod)?.Beams.Plant,
    };

    public static readonly Key OnShortage = new Key<BeamformingSettings, ShortageRule>(
        "onShortage", new EnumType<ShortageRule>(), "What a design in a run gives up when it cannot serve all users")
    {
        Get = beamforming => beamforming.OnShortage,
        Set = (beamforming, rule) => beamforming with { OnShortage = rule },
    };

    public static readonly Key Thorough = new Key<BeamformingSettings, bool>(
        "thorough", new FlagType(), "Whether to search for the last digits of the cost for large plants or many users")
    {
        Get = beamforming => beamforming.IsThorough,
        Set = (beamforming, isThorough) => beamforming with { IsThorough = isThorough },
    };

    public static readonly Key[] All =
    [
        Method,
        UserBeams,
        PlantBeams,
        new Key<BeamformingSettings, long>(
            "latency", new SlotsType(), "The time from a channel report to its design taking effect")
        {
            Limit = Limit.Between(0, ScenarioLimits.MaxSlots),
            Get = beamforming => beamforming.LatencySlots,
            Set = (beamforming, slots) => beamforming with { LatencySlots = slots },
        },
        new Key<BeamformingSettings, long>(
            "interval", new SlotsType(), "The least time from the start of one design to the next")
        {
            Limit = Limit.Between(0, ScenarioLimits.MaxSlots),
            Get = beamforming => beamforming.IntervalSlots,
            Set = (beamforming, slots) => beamforming with { IntervalSlots = slots },
        },
        OnShortage,
        Thorough,
    ];
}
