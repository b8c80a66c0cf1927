using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Tests.Control;

/// <summary>Properties of sensors and the cross weight, on seeded random plants.</summary>
public sealed class SensorsTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 25)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Perfect_sensors_on_every_state_give_the_default_cost(int seed)
    {
        var (plant, weights) = Draw(new(seed));
        var perfect = new Sensors(RealMatrix.Identity(plant.States), RealMatrix.Zero(plant.States, plant.States));

        Near.Equal(Solve(plant, weights).Cost.Total, Solve(plant with { Sensors = perfect }, weights).Cost.Total, 1e-9);
    }

    // Streams of unequal strength are tied to the whitening's axes, which other units turn. Equal ones are not.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Other_units_for_the_outputs_change_nothing_but_the_whitening(int seed)
    {
        var random = new Random(seed);
        var (plant, weights) = Draw(random);
        var sensors = DrawSensors(random, plant.States);
        var units = RealMatrix.Diagonal(1000, 0.02);

        var before = Solve(plant with { Sensors = sensors }, weights);
        var after = Solve(plant with { Sensors = new(units * sensors.C, units.Sandwich(sensors.Noise)) }, weights);

        Near.Equal(before.Cost.Total, after.Cost.Total, 1e-8);
        var whitened = units.Sandwich(before.Moments.Report.Link.OutputCovariance);
        Assert.True(after.Moments.Report.Link.OutputCovariance.RelativeDistance(whitened) < 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Folding_the_cross_weight_into_A_and_Q_gives_the_same_gain(int seed)
    {
        var random = new Random(seed);
        var (plant, weights) = Draw(random);
        var cross = 0.2 * Entries(random, plant.States, plant.Inputs);
        var fold = Factorisations.Solve(weights.D, cross.Transpose());

        var direct = RiccatiSolver.Solve(plant, weights with { N = cross }).Regulator!;
        var folded = RiccatiSolver.Solve(
            plant with { A = plant.A - (plant.B * fold) },
            weights with { Q = (weights.Q - (cross * fold)).Symmetrised() }).Regulator!;

        Assert.True((direct.Gain - folded.Gain - fold).MaxNorm() < 1e-8 * direct.Gain.MaxNorm());
        Assert.True(direct.Riccati.RelativeDistance(folded.Riccati) < 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_gradient_with_sensors_is_that_of_central_differences(int seed)
    {
        var random = new Random(seed);
        var (plant, weights) = Draw(random);
        plant = plant with { Sensors = DrawSensors(random, plant.States) };
        var regulator = RiccatiSolver.Solve(plant, weights).Regulator!;
        var direction = Entries(random, 2, 2).Gram();
        const double Step = 1e-6;

        var slope = CostGradient.InverseSnrGradient(regulator, At(0)).Dot(direction);

        Near.Equal((At(Step).Cost.Total - At(-Step).Cost.Total) / (2 * Step), slope, 1e-4);

        SteadyState At(double step) => StationaryLoop.Solve(
            regulator,
            [9, 5],
            Factorisations.Solve(RealMatrix.Diagonal(0.002, 0.005) + (step * direction), RealMatrix.Identity(2)))!;
    }

    [Fact]
    public void A_mode_that_no_sensor_sees_is_named_by_its_states()
    {
        var plant = new LinearPlant(RealMatrix.Diagonal(1.2, 0.5, 1.1), RealMatrix.Identity(3), RealMatrix.Identity(3))
        {
            Sensors = new(RealMatrix.FromRows([1, 1, 0]), RealMatrix.Identity(1)),
        };

        var result = RiccatiSolver.Solve(plant, new(plant.B, plant.B), ["level", "flow", "heat"]);

        Assert.Matches("^No sensor sees the mode at 1.1,.* the state 'heat'", result.Reason);
    }

    [Fact]
    public void A_cross_weight_that_rewards_inputs_without_bound_has_no_gain()
    {
        var one = RealMatrix.Identity(1);

        var result = RiccatiSolver.Solve(new(0.5 * one, one, one), new(one, one) { N = 5 * one });

        Assert.Contains("cost.N", result.Reason);
    }

    private static SteadyState Solve(LinearPlant plant, CostWeights weights) => StationaryLoop.Solve(
        RiccatiSolver.Solve(plant, weights).Regulator!,
        [.. Enumerable.Repeat(10.0, plant.Outputs)],
        300 * RealMatrix.Identity(plant.Inputs))!;

    private static (LinearPlant Plant, CostWeights Weights) Draw(Random random)
    {
        var states = random.Next(2, 6);
        var a = Entries(random, states, states);
        var radius = Factorisations.SpectralRadius(a);
        var noise = Entries(random, states, states).Gram().PlusIdentity(0.1);
        return (
            new(1.1 / radius * a, Entries(random, states, 2), noise),
            new(Entries(random, states, states).Gram().PlusIdentity(), Entries(random, 2, 2).Gram().PlusIdentity()));
    }

    private static Sensors DrawSensors(Random random, int states) =>
        new(Entries(random, 2, states), 0.3 * Entries(random, 2, 2).Gram());

    private static RealMatrix Entries(Random random, int rows, int columns) =>
        RealMatrix.Create(rows, columns, (_, _) => (2 * random.NextDouble()) - 1);
}
