using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads <c>plant</c>.</summary>
internal static class PlantReader
{
    private const string Density = "processNoiseDensity";

    public static PlantSettings Read(Section plant, SystemShape shape)
    {
        var defaults = new PlantSettings();
        var (states, noise) = (shape.States, defaults.ProcessNoise[0, 0]);
        return new()
        {
            Time = plant.Choice("time", defaults.Time),
            A = plant.Square("A", states) ?? defaults.A,
            B = plant.Matrix("B", FlatList.Column)?.ToReal(states, shape.Inputs) ?? plant.Square("B", states, 1),
            ProcessNoise = NoiseKey(plant) == Density
                ? noise * RealMatrix.Identity(states)
                : plant.Square("processNoise", states, noise),
            ProcessNoiseDensity = plant.Square(Density, states),
            InitialState = plant.Vector("initialState"),
            InitialCovariance = plant.Square("initialCovariance", states),
            Antennas = plant.Size("antennas", shape.PlantAntennas),
            Power = plant.Power("power", defaults.Power),
            Noise = plant.Power("noise", defaults.Noise),
            PeakPower = plant.OptionalPower("peakPower"),
            OnLoss = plant.Choice("onLoss", defaults.OnLoss),
            Divergence = plant.Number("divergence", defaults.Divergence),
        };
    }

    public static string NoiseKey(Section plant) => plant.Either("processNoise", Density);
}
