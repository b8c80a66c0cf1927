using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>What the filter receives of a report that is whitened by its own covariance Ωy = C Ω Cᵀ + Σw.</summary>
/// <remarks>
/// The streams give S y plus unit noise, where S = U^½ Ωy^(-½) and U is the p × p diagonal matrix of their SNRs. The
/// sensors add the noise S Σw Sᵀ. The receiver scales the sum to unit noise again, so it has z = G x + unit noise.
/// Without sensors, y is x, and G is S.
/// </remarks>
internal sealed class ReportLink
{
    private readonly Sensors? sensors;
    private readonly double[] amplitudes;
    private readonly SymmetricEigen output;
    private readonly RealMatrix streams;

    /// <param name="amplitudes">The roots of U's diagonal: each uplink stream's amplitude over unit noise.</param>
    /// <param name="near">The link for a similar covariance, which makes this one quicker to find.</param>
    public ReportLink(Sensors? sensors, RealMatrix stateCovariance, double[] amplitudes, ReportLink? near = null)
    {
        this.sensors = sensors;
        this.amplitudes = amplitudes;
        OutputCovariance = sensors is null ? stateCovariance : sensors.C.Sandwich(stateCovariance) + sensors.Noise;
        output = new(OutputCovariance, near?.output);
        Whitening = output.InverseRoot();
        streams = Whitening.Scaled(amplitudes, []);
        Observation = streams;
        if (sensors is not null)
        {
            ToUnitNoise = new SymmetricEigen(streams.Sandwich(sensors.Noise).PlusIdentity()).InverseRoot();
            Observation = ToUnitNoise * streams * sensors.C;
        }
    }

    /// <summary>Ωy, p × p.</summary>
    public RealMatrix OutputCovariance { get; }

    /// <summary>Ωy^(-½), on Ωy's range.</summary>
    public RealMatrix Whitening { get; }

    /// <summary>(I + S Σw Sᵀ)^(-½); null without sensors. Its square is the radio's share of z's noise.</summary>
    public RealMatrix? ToUnitNoise { get; }

    /// <summary>p × p. It turns y into z, where the link adds nothing.</summary>
    public RealMatrix FromOutputs => field ??= ToUnitNoise is null ? streams : ToUnitNoise * streams;

    /// <summary>G, p × n.</summary>
    public RealMatrix Observation { get; }

    /// <summary>∂J/∂Ω through the whitening, given the n × n matrix −∂J/∂(GᵀG).</summary>
    public RealMatrix StateGradient(RealMatrix byLostInformation)
    {
        if (sensors is null)
        {
            return OutputGradient(byLostInformation);
        }

        // GᵀG = Cᵀ (Σw + (SᵀS)⁻¹)⁻¹ C moves by Eᵀ d(SᵀS) E, where E = (I + Σw SᵀS)⁻¹ C.
        var through = sensors.C - (sensors.Noise * streams.Transpose() * ToUnitNoise! * Observation);
        return sensors.C.Transpose().Sandwich(OutputGradient(through.Sandwich(byLostInformation)));
    }

    private RealMatrix OutputGradient(RealMatrix byLostInformation)
    {
        var byWhitening = byLostInformation * streams.Scaled(amplitudes, []).Transpose();
        return output.RootDerivative(Whitening.Sandwich(2 * byWhitening.Symmetrised()));
    }
}
