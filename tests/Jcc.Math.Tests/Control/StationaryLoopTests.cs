using CsCheck;
using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra;

namespace Jcc.Math.Tests.Control;

public class StationaryLoopTests
{
    private static readonly Gen<(Regulator Regulator, double[] Uplink, RealMatrix Snr)> Loops =
        from states in Gen.Int[1, 4]
        from inputs in Gen.Int[1, states]
        from regulator in Problems.Regulators(states, inputs)
        from uplink in Gen.Int[3, 12].Select(amplitude => (double)amplitude).Array[states]
        from snr in Matrices.Covariance(inputs)
        select (regulator, uplink, (10 * snr).PlusIdentity(8));

    // The same plants as rates of change, sampled so often that every mode takes hundreds of slots.
    private static readonly Gen<(Regulator Regulator, double[] Uplink, RealMatrix Snr)> SlowLoops =
        from loop in Loops
        from uplinkIsWeak in Gen.Bool
        let plant = loop.Regulator.Plant
        let sampled = ZeroOrderHold.Sample(plant.A, plant.B, plant.ProcessNoise, seconds: 0.004)
        let regulator = RiccatiSolver.Solve(sampled, loop.Regulator.Weights).Regulator!
        select (regulator, loop.Uplink.Times(uplinkIsWeak ? 0.05 : 1), loop.Snr);

    [Fact]
    public void A_slow_loop_ends_where_the_plain_recursion_does() => CheckSlowLoops(13);

    [Fact]
    [Trait("Size", "Long")]
    public void So_do_many_more_slow_loops() => CheckSlowLoops(40);

    [Fact]
    public void The_cost_is_that_of_the_plain_recursion() => Property.Holds(Loops, 40, loop =>
        Near.Equal(PlainCost(loop.Regulator, loop.Uplink, loop.Snr),
            StationaryLoop.Solve(loop.Regulator, loop.Uplink, loop.Snr)?.Cost.Total, 1e-9));

    [Fact]
    public void The_gradient_matches_central_differences() => Property.Holds(Loops, 60, loop =>
    {
        var (regulator, uplink, snr) = loop;
        var noise = new SymmetricEigen(snr).PseudoInverse();
        var pattern = RealMatrix.Create(snr.Rows, snr.Rows, (i, j) => 5 + i + j + (i == j ? 9 : 0));
        var direction = 1e-5 * noise.Sandwich(pattern);
        double CostAt(RealMatrix point) =>
            StationaryLoop.Solve(regulator, uplink, new SymmetricEigen(point).PseudoInverse())!.Cost.Total;

        var weight = CostGradient.InverseSnrGradient(regulator, StationaryLoop.Solve(regulator, uplink, snr)!);

        Near.Equal((CostAt(noise + direction) - CostAt(noise - direction)) / 2, weight.Dot(direction), 1e-5);
    });

    [Theory]
    [InlineData(0.999, false)]
    [InlineData(1.001, true)]
    public void A_scalar_loop_turns_stable_at_the_papers_bound(double share, bool isStable)
    {
        const double a = 1.25, eta = 100;
        var one = RealMatrix.Identity(1);
        var regulator = RiccatiSolver.Solve(new(a * one, one, 0.02 * one), new(one, 0.2 * one)).Regulator!;
        var i1 = regulator.Gain[0, 0];
        var i3 = 0.0;
        var pole = a - i1;
        for (var i = 0; i < 100; i++)
        {
            var prior = 1 - (pole * pole * (1 - i3));
            i3 = prior / (1 + (eta * prior));
        }

        var bound = i1 * i1 * (1 - i3) / (1 - (pole * pole * (1 - i3)) - (a * a * i3));

        Assert.Equal(isStable, StationaryLoop.Solve(regulator, [double.Sqrt(eta)], share * bound * one) is not null);
    }

    [Fact]
    public void Noise_on_one_state_alone_costs_what_that_state_would_cost_by_itself()
    {
        var one = RealMatrix.Identity(1);
        var two = RealMatrix.Identity(2);
        var plant = new LinearPlant(RealMatrix.Diagonal(1.25, 1.5), two, RealMatrix.Diagonal(0.02, 0));
        var both = RiccatiSolver.Solve(plant, new(two, 0.2 * two));
        var alone = RiccatiSolver.Solve(new(1.25 * one, one, 0.02 * one), new(one, 0.2 * one));

        var singular = StationaryLoop.Solve(both.Regulator!, [7, 5], RealMatrix.Diagonal(30, 0));

        Near.Equal(StationaryLoop.Solve(alone.Regulator!, [7], 30 * one)!.Cost.Total, singular?.Cost.Total, 1e-10);
    }

    private static void CheckSlowLoops(int count) => Property.Holds(SlowLoops, count, loop =>
    {
        // Where one input barely reaches several unstable modes, the noise is magnified a millionfold or more, and so
        // is rounding.
        var isMagnified = loop.Regulator.IdealStateCovariance.Trace() > 1e6 * loop.Regulator.Plant.ProcessNoise.Trace();
        var tolerance = isMagnified ? 1e-3 : 1e-6;

        Near.Equal(
            PlainCost(loop.Regulator, loop.Uplink, loop.Snr, steps: 12_000),
            StationaryLoop.Solve(loop.Regulator, loop.Uplink, loop.Snr)?.Cost.Total,
            tolerance);
    });

    /// <summary>The recursion as the model states it, on MathNet and with no acceleration.</summary>
    private static double PlainCost(Regulator regulator, double[] uplink, RealMatrix controlSnr, int steps = 400)
    {
        var a = regulator.Plant.A.ToMathNet();
        var b = regulator.Plant.B.ToMathNet();
        var noise = regulator.Plant.ProcessNoise.ToMathNet();
        var gain = regulator.Gain.ToMathNet();
        var theta = regulator.Riccati.ToMathNet();
        var snr = controlSnr.ToMathNet();
        var recovery = snr * (Matrix<double>.Build.DenseIdentity(snr.RowCount) + snr).Inverse();
        var streamSnrs = Array.ConvertAll(uplink, amplitude => amplitude * amplitude);
        var uplinkSnr = Matrix<double>.Build.DenseOfDiagonalArray(streamSnrs);
        var prior = noise;
        var state = noise;
        var error = noise;
        var actuation = noise;
        for (var i = 0; i < steps; i++)
        {
            var whitening = Root(state).Inverse();
            error = (prior.Inverse() + (whitening * uplinkSnr * whitening)).Inverse();
            var recoveredRoot = Root(recovery * gain * (state - error) * gain.Transpose() * recovery);
            var inputRoot = recovery.Inverse() * recoveredRoot * recovery.Inverse();
            actuation = inputRoot * (recovery - (recovery * recovery)) * inputRoot;
            prior = (a * error * a.Transpose()) + (b * actuation * b.Transpose()) + noise;
            state = ((a - (b * gain)) * (state - error) * (a - (b * gain)).Transpose()) + prior;
        }

        var weight = regulator.Weights.D.ToMathNet() + (b.Transpose() * theta * b);
        var errorWeight = gain.Transpose() * weight * gain;
        return (theta * noise).Trace() + (weight * actuation).Trace() + (errorWeight * error).Trace();
    }

    private static Matrix<double> Root(Matrix<double> matrix)
    {
        var eigen = ((matrix + matrix.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        return eigen.EigenVectors * eigen.D.PointwiseSqrt() * eigen.EigenVectors.Transpose();
    }
}
