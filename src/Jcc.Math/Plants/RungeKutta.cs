using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Plants;

/// <summary>Integrates a body's true equations by the classical fourth-order method, with the input held.</summary>
internal sealed class RungeKutta
{
    // A step lets the fastest motion advance by this angle, which leaves an error of about 1e-7 of it.
    private const double RadiansPerStep = 0.1;

    // Only a body that has long been lost spins fast enough to need more.
    private const int MostStepsForSpin = 200;

    private readonly Mechanics body;
    private readonly EquationsOfMotion equations;
    private readonly double fastestMode;
    private readonly double[] start;
    private readonly double[] probe;
    private readonly double[] rate;

    public RungeKutta(Mechanics body)
    {
        var a = body.Linearise().A;
        this.body = body;
        equations = body.Equations();
        fastestMode = Factorisations.SpectralRadius(a);
        start = new double[a.Rows];
        probe = new double[a.Rows];
        rate = new double[a.Rows];
    }

    /// <summary>The steps that this time takes while the body is near rest.</summary>
    public double StepsAtRest(double seconds) => double.Max(1, double.Ceiling(seconds * fastestMode / RadiansPerStep));

    public void Advance(Span<double> state, ReadOnlySpan<double> input, double seconds)
    {
        var forSpin = double.MinNumber(seconds * body.TurnRate(state) / RadiansPerStep, MostStepsForSpin);
        var steps = (int)double.Max(StepsAtRest(seconds), double.Ceiling(forSpin));
        for (var step = 0; step < steps; step++)
        {
            Step(state, input, seconds / steps);
        }
    }

    private void Step(Span<double> state, ReadOnlySpan<double> input, double seconds)
    {
        ReadOnlySpan<double> weights = [1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6];
        ReadOnlySpan<double> nextProbes = [0.5, 0.5, 1, 0];
        state.CopyTo(start);
        state.CopyTo(probe);
        for (var stage = 0; stage < weights.Length; stage++)
        {
            equations(probe, input, rate);
            for (var i = 0; i < state.Length; i++)
            {
                state[i] += weights[stage] * seconds * rate[i];
                probe[i] = start[i] + (nextProbes[stage] * seconds * rate[i]);
            }
        }
    }
}
