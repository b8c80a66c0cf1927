using Jcc.Actors.Geometry;
using Jcc.Actors.Keys;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys of <c>cell</c>.</summary>
internal static class CellKeys
{
    public static readonly NamedValuesType<CellEnvironment> Environments = new(
        ("InF-SL", CellEnvironment.FactorySparseLow),
        ("InF-DL", CellEnvironment.FactoryDenseLow),
        ("InF-SH", CellEnvironment.FactorySparseHigh),
        ("InF-DH", CellEnvironment.FactoryDenseHigh),
        ("InH", CellEnvironment.Office),
        ("UMi", CellEnvironment.UrbanMicro),
        ("UMa", CellEnvironment.UrbanMacro));

    public static readonly Key[] All =
    [
        new Key<CellSettings, CellEnvironment>(
            "environment", Environments, "A factory (InF), an office (InH) or a town (UMi, UMa), after 3GPP TR 38.901")
        {
            Get = cell => cell.Environment,
            Set = (cell, environment) => cell with { Environment = environment },
        },
        new Key<CellSettings, double>(
            "carrier", new RealType(Unit.RadioFrequency), "The carrier frequency with its unit, such as 3.5GHz")
        {
            Limit = new(1e8, 1e12, "be from 100 MHz to 1000 GHz") { QuotesValue = false },
            Get = cell => cell.CarrierHz,
            Set = (cell, hertz) => cell with { CarrierHz = hertz },
        },
        new Key<CellSettings, double>(
            "bandwidth", new RealType(Unit.RadioFrequency), "The bandwidth of the noise, with its unit")
        {
            Limit = new(1e3, 1e11, "be from 1 kHz to 100 GHz") { QuotesValue = false },
            Get = cell => cell.BandwidthHz,
            Set = (cell, hertz) => cell with { BandwidthHz = hertz },
        },
        new Key<CellSettings, double>(
            "noiseFigureDb", new RealType(Unit.Decibels), "What each receiver adds to the thermal noise")
        {
            Limit = Limit.Between(0, ScenarioLimits.MaxDecibels),
            Get = cell => cell.NoiseFigureDb,
            Set = (cell, db) => cell with { NoiseFigureDb = db },
        },
        new Key<CellSettings, LineOfSightRule>(
            "lineOfSight", new EnumType<LineOfSightRule>(), "Whether links have a clear path")
        {
            Get = cell => cell.LineOfSight,
            Set = (cell, rule) => cell with { LineOfSight = rule },
        },
        new Key<CellSettings, bool>("shadowing", new FlagType(), "Whether each link's loss has a log-normal part")
        {
            Get = cell => cell.HasShadowing,
            Set = (cell, hasShadowing) => cell with { HasShadowing = hasShadowing },
        },
        new Key<CellSettings, double>(
            "radius", new RealType(Unit.Metres), "How far from the base station users without a position are drawn")
        {
            Limit = Limit.Between(1, ScenarioLimits.MaxMetres),
            DefaultInWords = "60 m in a factory, 40 m in an office, 100 m for UMi and 250 m for UMa",
            Get = cell => cell.UserRadius,
            Set = (cell, metres) => cell with { UserRadius = metres },
        },
    ];
}
