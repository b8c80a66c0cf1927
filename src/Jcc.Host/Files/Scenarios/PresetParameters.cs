using Jcc.Actors.Keys;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Plants;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Turns <c>plant.parameters</c> into A and B. The presets' files hold the defaults.</summary>
internal static class PresetParameters
{
    public static Key[] MapKeys =>
    [
        new("cartMass", new RealType(), "pendulum: the cart's mass, in kg"),
        new("poleMass", new RealType(), "pendulum: the pole's mass, in kg"),
        new("length", new RealType(), "pendulum: from the pivot to the pole's centre of mass, in m"),
        new("inertia", new NumbersType(), "The pole's moment of inertia, or the quadrotor's 3 × 3 matrix, in kg m²"),
        new("friction", new RealType(), "pendulum: the cart's friction, in N s/m"),
        new("gravity", new RealType(), "The acceleration of gravity, in m/s²"),
        new("mass", new RealType(), "quadrotor: its mass, in kg"),
        new("armLength", new RealType(), "quadrotor: the length of an arm, in m"),
        new("fullThrust", new RealType(), "quadrotor: a rotor's full thrust, in N"),
        new("torquePerThrust", new RealType(), "quadrotor: a rotor's torque over its thrust, in m"),
    ];

    /// <summary>The keys A and B, or no keys for a preset that has no parameters.</summary>
    public static MapNode Matrices(string preset, MapNode plant)
    {
        var parameters = new Section("plant", plant.At, plant, new(DataFiles.None)).Child("parameters");
        var model = Body(preset, parameters)?.Linearise();
        var at = new Source($"the preset {preset}");
        if (model is not { } matrices)
        {
            return plant.Find("parameters") is { } given
                ? throw new InputException(given.At, $"plant.parameters: the preset {preset} has no parameters")
                : new(at, []);
        }

        parameters.Finish(() => { });
        var a = MatrixNotation.Write(matrices.A, at);
        var b = MatrixNotation.Write(matrices.B, at);
        return new(at, [new(at, "A", a), new(at, "B", b)]);
    }

    /// <returns>Null for a preset that is only matrices.</returns>
    public static Mechanics? Body(string preset, Section parameters) => preset switch
    {
        "pendulum" => Pendulum(parameters),
        "quadrotor" => Quadrotor(parameters),
        _ => null,
    };

    private static CartPendulum Pendulum(Section parameters) => new(
        Number(parameters, "cartMass"),
        Number(parameters, "poleMass"),
        Number(parameters, "friction", least: 0),
        Number(parameters, "length"),
        Number(parameters, "inertia", least: 0),
        Number(parameters, "gravity", least: 0));

    private static Quadrotor Quadrotor(Section parameters) => new(
        Number(parameters, "mass"),
        Number(parameters, "armLength"),
        Number(parameters, "fullThrust"),
        Number(parameters, "torquePerThrust"),
        Inertia(parameters),
        Number(parameters, "gravity"));

    private static double Number(Section parameters, string key, double least = 1e-12) =>
        parameters.Value(key, "", text =>
        {
            var value = Numbers.Real(text);
            return value >= least && value <= 1e12
                ? value
                : throw new FormatException($"must be from {least:G} to 1E+12, but is {text}");
        });

    private static RealMatrix Inertia(Section parameters)
    {
        if (parameters.Matrix("inertia") is { Rows: 3 or null, Columns: 3 or null } written)
        {
            var matrix = written.ToReal(3, 3).Symmetrised();
            if (new SymmetricEigen(matrix).Values.ToArray().Min() > 0)
            {
                return matrix;
            }
        }

        throw parameters.Error("inertia", "must be 3 x 3 and positive definite");
    }
}
