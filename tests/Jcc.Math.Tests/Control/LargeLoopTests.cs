using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Tests.Control;

/// <summary>A plant with many states has solvers of its own, which must agree with the model's plain steps.</summary>
public class LargeLoopTests
{
    private const int States = 18;

    private static readonly RealMatrix Snr = RealMatrix.FromRows([30, 4], [4, 12]);

    [Theory]
    [InlineData(1, 4)]
    [InlineData(2, States)]
    public void The_cost_is_that_of_the_plain_recursion(int seed, int streams)
    {
        var regulator = RandomRegulator(seed);
        var uplink = Uplink(streams);

        var steady = StationaryLoop.Solve(regulator, uplink, Snr)!;

        Near.Equal(PlainCost(regulator, uplink), steady.Cost.Total, 1e-7);
    }

    [Fact]
    public void The_gradient_is_that_of_central_differences()
    {
        var regulator = RandomRegulator(3);
        var uplink = Uplink(4);
        var inverse = new SymmetricEigen(Snr).PseudoInverse();
        var step = 1e-3 * RealMatrix.FromRows([1, 0.5], [0.5, -0.3]);

        var weight = CostGradient.InverseSnrGradient(regulator, StationaryLoop.Solve(regulator, uplink, Snr)!);

        Near.Equal((CostAt(inverse + step) - CostAt(inverse - step)) / 2, weight.Dot(step), 1e-3);

        double CostAt(RealMatrix point) =>
            StationaryLoop.Solve(regulator, uplink, new SymmetricEigen(point).PseudoInverse())!.Cost.Total;
    }

    [Fact]
    public void A_link_that_is_too_weak_leaves_it_unstable() =>
        Assert.Null(StationaryLoop.Solve(RandomRegulator(1), Uplink(4), 1e-4 * Snr));

    [Fact]
    public void An_eigendecomposition_from_a_near_one_gives_the_same_root()
    {
        var covariance = RandomRegulator(1).IdealStateCovariance;
        var near = new SymmetricEigen(RandomRegulator(2).IdealStateCovariance);

        var root = new SymmetricEigen(covariance, near).Root();

        Assert.InRange((root.Gram() - covariance).MaxNorm(), 0, 1e-12 * covariance.MaxNorm());
    }

    private static double[] Uplink(int streams) =>
        [.. Enumerable.Range(0, States).Select(stream => stream < streams ? 3.0 : 0)];

    /// <summary>Its slowest mode grows by 2 % in each slot.</summary>
    private static Regulator RandomRegulator(int seed)
    {
        var random = new Random(seed);
        var a = RealMatrix.Create(States, States, (_, _) => random.NextDouble() - 0.5);
        var b = RealMatrix.Create(States, 2, (_, _) => random.NextDouble() - 0.5);
        var radius = Factorisations.SpectralRadius(a);
        var identity = RealMatrix.Identity(States);
        var plant = new LinearPlant(1.02 / radius * a, b, 0.01 * identity);
        return RiccatiSolver.Solve(plant, new(identity, RealMatrix.Identity(2))).Regulator!;
    }

    private static double PlainCost(Regulator regulator, double[] uplink)
    {
        var plant = regulator.Plant;
        var prior = plant.ProcessNoise;
        var state = regulator.IdealStateCovariance;
        var cost = 0.0;
        for (var step = 0; step < 5000; step++)
        {
            var error = new ReportMoments(plant, prior, state, uplink).Update.Posterior;
            var estimate = state - error;
            var noise = new InputMoments(new(Snr), regulator.Gain.Sandwich(estimate)).ActuationNoise;
            prior = plant.PredictCovariance(error, noise);
            state = regulator.Law.ClosedLoop.Sandwich(estimate) + prior;
            var before = cost;
            cost = regulator.Law.Cost(noise, error).Total;
            if (double.Abs(cost - before) < 1e-12 * cost)
            {
                return cost;
            }
        }

        throw new InvalidOperationException("The plain recursion has not settled.");
    }
}
