using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>The filter's error after a report: C = (C⁻⁻¹ + GᵀG)⁻¹, n × n.</summary>
internal sealed class ReportMoments
{
    public ReportMoments(LinearPlant plant, RealMatrix prior, RealMatrix stateCovariance, double[] amplitudes)
        : this(new(plant.Sensors, stateCovariance, amplitudes), prior, stateCovariance)
    {
    }

    public ReportMoments(ReportLink link, RealMatrix prior, RealMatrix stateCovariance)
    {
        StateCovariance = stateCovariance;
        Link = link;
        Update = new(prior, Link.Observation);
    }

    /// <summary>Ω.</summary>
    public RealMatrix StateCovariance { get; }

    public ReportLink Link { get; }

    public KalmanUpdate Update { get; }

    /// <summary>The part of ∂J/∂Ω that acts through the whitening, given ∂J/∂C.</summary>
    public RealMatrix StateGradient(RealMatrix byError) => Link.StateGradient(Update.Posterior.Sandwich(byError));
}

/// <summary>
/// One slot's second moments: the report that begins it, the estimate's covariance X̂, and the input.
/// </summary>
internal sealed record LoopMoments(ReportMoments Report, RealMatrix EstimateCovariance, InputMoments Input);
