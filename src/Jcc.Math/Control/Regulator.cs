using System.Numerics;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>The linear-quadratic regulator (LQR). No link enters it, so it is solved once per plant.</summary>
internal sealed class Regulator
{
    private Regulator(
        LinearPlant plant, CostWeights weights, ControlLaw law, RealMatrix riccati, LyapunovSolver lyapunov)
    {
        Plant = plant;
        Weights = weights;
        Law = law;
        Riccati = riccati;
        Lyapunov = lyapunov;
        AdjointLyapunov = lyapunov.Transposed();
        IdealStateCovariance = lyapunov.Solve(plant.AssumedNoise);
        if (plant.Sensors is not null)
        {
            IdealStateCovariance = WithSensors(IdealStateCovariance);
        }
    }

    /// <summary>The plant that the stationary loop is designed for.</summary>
    public LinearPlant Plant { get; }

    /// <summary>
    /// The plant itself, where <see cref="Plant"/> is only a damped copy. A plant with no stabilising gain can still be
    /// run over a finite horizon, and such a copy then serves to choose its beams.
    /// </summary>
    public LinearPlant? Undamped { get; private init; }

    public LinearPlant RealPlant => Undamped ?? Plant;

    public CostWeights Weights { get; }

    public ControlLaw Law { get; }

    /// <summary>Θ, the n × n solution of the Riccati equation.</summary>
    public RealMatrix Riccati { get; }

    /// <summary>K0, m × n. The plant should apply −K0 x̂.</summary>
    public RealMatrix Gain => Law.Gain;

    /// <summary>The eigenvalues of A − B K0, slowest first.</summary>
    public Complex[] Poles => [.. SortedPoles];

    public double SpectralRadius => SortedPoles[0].Magnitude;

    // For hundreds of states they take seconds, so they are found once, and only if somebody asks.
    private Complex[] SortedPoles =>
        field ??= [.. Factorisations.Eigenvalues(Law.ClosedLoop).OrderByDescending(pole => pole.Magnitude)];

    /// <summary>Solves X = (A − B K0) X (A − B K0)ᵀ + S, which gives a stationary covariance.</summary>
    public LyapunovSolver Lyapunov { get; }

    /// <summary>Solves X = (A − B K0)ᵀ X (A − B K0) + S, which gives a cost-to-go.</summary>
    public LyapunovSolver AdjointLyapunov { get; }

    /// <summary>Ω over perfect links. Without sensors, Ω = (A − B K0) Ω (A − B K0)ᵀ + Σv.</summary>
    public RealMatrix IdealStateCovariance { get; }

    /// <summary>The loop whose links add no noise; null if the sensors leave it unstable.</summary>
    public SteadyState? OverPerfectLinks => field ??= PerfectLinks.Solve(this);

    /// <returns>Null if the gain does not stabilise the plant.</returns>
    public static Regulator? Create(LinearPlant plant, CostWeights weights, RealMatrix riccati, RealMatrix gain)
    {
        var law = new ControlLaw(plant, weights, riccati, gain);
        if (!riccati.IsFinite || LyapunovSolver.For(law.ClosedLoop) is not { } lyapunov)
        {
            return null;
        }

        return new(plant, weights, law, riccati, lyapunov);
    }

    public Regulator WithPadding(RealMatrix padding) =>
        new(Plant with { Padding = padding }, Weights, Law, Riccati, Lyapunov)
        {
            Undamped = Undamped is null ? null : Undamped with { Padding = padding },
        };

    public Regulator StandingFor(LinearPlant undamped) =>
        new(Plant, Weights, Law, Riccati, Lyapunov) { Undamped = undamped };

    /// <summary>Poor sensors can make the state far larger than the process noise alone would.</summary>
    private RealMatrix WithSensors(RealMatrix withoutError)
    {
        const double NearlyPerfect = 1e4;
        double[] amplitudes = [.. Enumerable.Repeat(NearlyPerfect, Plant.Outputs)];
        var observation = new ReportLink(Plant.Sensors, withoutError, amplitudes).Observation;
        var prior = RiccatiSolver.ByDoubling(Plant.A.Transpose(), observation.Transpose().Gram(), Plant.AssumedNoise);
        var update = new KalmanUpdate(prior, observation);
        var covariance = Lyapunov.Solve(update.CovarianceReduction) + update.Posterior;
        return covariance.IsFinite && SymmetricEigen.IsPositiveSemidefinite(covariance) ? covariance : withoutError;
    }
}
