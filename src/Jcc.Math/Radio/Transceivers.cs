using Jcc.Math.Control;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Radio;

/// <summary>How the state goes up: the plant sends <c>Precoder · x</c>, and Re{Combiner · samples} = G x + unit noise.</summary>
internal sealed record ReportCodec(ComplexMatrix Precoder, ComplexMatrix Combiner, RealMatrix Observation)
{
    public static ReportCodec For(Uplink uplink, ReportMoments moments) =>
        new(uplink.Precoder * moments.Normaliser.ToComplex(), uplink.Combiner, moments.Update.Observation);
}

/// <summary>How the input comes down: the base station adds <c>Precoder · u</c>, and Re{Combiner · samples} = u + e.</summary>
/// <param name="Feedback">−K0: turns the estimate into u.</param>
/// <param name="ActuationNoise">Σe, the covariance of e.</param>
internal sealed record InputCodec(RealMatrix Feedback, ComplexMatrix Precoder, ComplexMatrix Combiner, RealMatrix ActuationNoise)
{
    public static InputCodec For(ChannelState channel, LinkBudget budget, Beams beams, ControlLaw law, InputMoments moments)
    {
        var perNoise = 1 / double.Sqrt(budget.PlantNoise);
        var combiner = new PlantReception(perNoise * channel.Downlink, beams).Combiner;
        return new(
            -1 * law.Gain,
            beams.Plant * moments.Encoder.ToComplex(),
            (perNoise * moments.CovarianceRoot).ToComplex() * combiner,
            moments.ActuationNoise);
    }
}
