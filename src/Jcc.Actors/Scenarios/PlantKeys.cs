using System.Collections.Immutable;
using Jcc.Actors.Keys;
using Jcc.Math.LinearAlgebra;
using static Jcc.Actors.Keys.Dimension;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Scenarios;

/// <summary>The keys of <c>plant</c>.</summary>
internal static class PlantKeys
{
    public static readonly Key[] All =
    [
        new("preset", new PresetType(), "A built-in plant"),
        new("parameters", new PresetParametersType(), "The preset's physical parameters"),
        new("model", new PlantModelType(), "A saved model, which brings A, B, C, the sample time and the names"),
        new Key<PlantSettings, PlantTime>(
            "time", new EnumType<PlantTime>(), "With continuous, A and B give dx/dt and the input is held over a slot")
        {
            Get = plant => plant.Time,
            Set = (plant, time) => plant with { Time = time },
        },
        new Key<PlantSettings, RealMatrix>("A", new MatrixType(States, States), "The state matrix, states × states")
        {
            DefaultInWords = "that of the paper's Table I",
            Get = plant => plant.A,
            Set = (plant, matrix) => plant with { A = matrix },
        },
        new Key<PlantSettings, RealMatrix>("B", new MatrixType(States, Inputs), "The input matrix, states × inputs")
        {
            Get = plant => plant.B,
            Set = (plant, matrix) => plant with { B = matrix },
        },
        new Key<PlantSettings, RealMatrix>(
            "C", new MatrixType(Outputs, States), "What the sensors measure, outputs × states")
        {
            DefaultInWords = "the whole state",
            Get = plant => plant.C,
            Set = (plant, matrix) => plant with { C = matrix },
        },
        new Key<PlantSettings, RealMatrix>(
            "sensorNoise", new SemidefiniteType(Outputs), "The covariance of the noise on each measurement")
        {
            DefaultInWords = "0",
            Get = plant => plant.SensorNoise,
            Set = (plant, covariance) => plant with { SensorNoise = covariance },
        },
        new Key<PlantSettings, PlantPhysics>(
            "physics",
            new EnumType<PlantPhysics>(),
            "With nonlinear, the pendulum or the quadrotor moves by its true equations")
        {
            Get = plant => plant.Physics,
            Set = (plant, physics) => plant with { Physics = physics },
        },
        new Key<PlantSettings, ImmutableArray<double>>(
            "inputLimit",
            new PerInputType(),
            "The largest absolute value of the applied input: one number for all inputs, or one per input")
        {
            Limit = Limit.Positive,
            Get = plant => plant.InputLimit,
            Set = (plant, limits) => plant with { InputLimit = limits },
        },
        new Key<PlantSettings, ImmutableArray<Setpoint>>(
            "setpoints", new ListType<Setpoint>(Setpoints.Keys, MaxSetpoints), "Where the plant is held, and from when")
        {
            Get = plant => plant.Setpoints,
            Set = (plant, setpoints) => plant with { Setpoints = setpoints },
        },
        new Key<PlantSettings, RealMatrix>(
            "processNoise", new SemidefiniteType(States), "The covariance of the noise on the state, per slot")
        {
            AppliesIf = plant => plant.ProcessNoiseDensity is null,
            Get = plant => plant.ProcessNoise,
            Set = (plant, covariance) => plant with { ProcessNoise = covariance },
        },
        new Key<PlantSettings, RealMatrix>(
            "processNoiseDensity",
            new SemidefiniteType(States),
            "The covariance of the noise per second. A continuous plant may give this instead of processNoise")
        {
            Get = plant => plant.ProcessNoiseDensity,
            Set = (plant, density) => plant with { ProcessNoiseDensity = density },
        },
        new Key<PlantSettings, ImmutableArray<double>>(
            "initialState", new StateVectorType(), "The first state, or its mean if it has a covariance")
        {
            Get = plant => plant.InitialState,
            Set = (plant, state) => plant with { InitialState = state },
        },
        new Key<PlantSettings, RealMatrix>(
            "initialCovariance",
            new SemidefiniteType(States),
            "The covariance of the first state. Without this and initialState, the steady-state covariance is used")
        {
            Get = plant => plant.InitialCovariance,
            Set = (plant, covariance) => plant with { InitialCovariance = covariance },
        },
        new Key<PlantSettings, int>("antennas", new SizeType(PlantAntennas), "The plant's antennas, Mp")
        {
            DefaultInWords = "one per output, which without plant.C is one per state",
            Get = plant => plant.Antennas,
            Set = (plant, count) => plant with { Antennas = count },
        },
        new Key<PlantSettings, double>("power", new RealType(Unit.Power), "The mean power of the state report")
        {
            Limit = Limit.Positive,
            Get = plant => plant.Power,
            Set = (plant, power) => plant with { Power = power },
        },
        new Key<PlantSettings, double>("noise", new RealType(Unit.Power), "Receiver noise at each plant antenna")
        {
            Limit = Limit.Positive,
            Get = plant => plant.Noise,
            Set = (plant, noise) => plant with { Noise = noise },
        },
        new Key<PlantSettings, double>(
            "peakPower", new RealType(Unit.Power), "The amplifier's limit per slot. A stronger report is scaled down")
        {
            Limit = Limit.Positive,
            Get = plant => plant.PeakPower,
            Set = (plant, power) => plant with { PeakPower = power },
        },
        new Key<PlantSettings, LossPolicy>(
            "onLoss", new EnumType<LossPolicy>(), "What the plant applies when no new input arrives")
        {
            Get = plant => plant.OnLoss,
            Set = (plant, policy) => plant with { OnLoss = policy },
        },
        new Key<PlantSettings, double>(
            "divergence",
            new RealType(),
            "The run has diverged once the state is this many times its stationary or initial size")
        {
            Limit = Limit.Between(1, MaxMagnitude),
            Get = plant => plant.Divergence,
            Set = (plant, factor) => plant with { Divergence = factor },
        },
        new Key<PlantSettings, ImmutableArray<string>>(
            "stateNames", new LabelsType(States), "One name per state, for charts and slots.csv")
        {
            Limit = LabelLength(shortest: 1),
            Get = plant => plant.StateNames,
            Set = (plant, names) => plant with { StateNames = names },
        },
        new Key<PlantSettings, ImmutableArray<string>>(
            "stateUnits", new LabelsType(States), "One unit per state, for charts and slots.csv")
        {
            Limit = LabelLength(shortest: 0),
            Get = plant => plant.StateUnits,
            Set = (plant, units) => plant with { StateUnits = units },
        },
        new Key<PlantSettings, ImmutableArray<string>>(
            "outputNames", new LabelsType(Outputs), "One name per output, for setpoints, charts and slots.csv")
        {
            Limit = LabelLength(shortest: 1),
            Get = plant => plant.OutputNames,
            Set = (plant, names) => plant with { OutputNames = names },
        },
        new Key<PlantSettings, ImmutableArray<string>>(
            "outputUnits", new LabelsType(Outputs), "One unit per output, for charts and slots.csv")
        {
            Limit = LabelLength(shortest: 0),
            Get = plant => plant.OutputUnits,
            Set = (plant, units) => plant with { OutputUnits = units },
        },
        new Key<PlantSettings, ImmutableDictionary<string, double>>(
            "linearRange",
            new NamedNumbersType(),
            "The largest absolute value at which the linear model holds, by state name. A run warns above it")
        {
            Limit = Limit.Positive,
            Get = plant => plant.LinearRange,
            Set = (plant, range) => plant with { LinearRange = range },
        },
        .. PlacementKeys.For<PlantSettings>(
            plant => plant.Placement,
            (plant, placement) => plant with { Placement = placement },
            ("position", "velocity", "path")),
        new Key<PlantSettings, ExternalPeer?>(
            "external", new PeerType(defaultPort: 5181), "Another process that is the plant")
        {
            Get = plant => plant.External,
            Set = (plant, peer) => plant with { External = peer },
        },
    ];

    private static Limit LabelLength(int shortest) =>
        new(shortest, MaxNameLength, $"have {shortest} to {MaxNameLength} characters each") { QuotesValue = false };
}
