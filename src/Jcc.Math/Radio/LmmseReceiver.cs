using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Radio;

/// <summary>The plant's LMMSE receiver for y = F Wp ũ + F Wc s + unit noise.</summary>
internal sealed class LmmseReceiver
{
    /// <param name="channel">F, Mp × Mt, divided by the noise's amplitude.</param>
    public LmmseReceiver(ComplexMatrix channel, Beams beams)
    {
        var signal = channel * beams.Plant;
        Interferers = beams.InterferenceOn(channel);
        MatchedFilter = Elimination.SolveIdentityPlus(Interferers * Interferers.Adjoint(), signal);
        ControlSnr = 2 * (signal.Adjoint() * MatchedFilter).RealPart().Symmetrised();
    }

    /// <summary>F Wc, Mp × K. Other plants' beams add columns.</summary>
    public ComplexMatrix Interferers { get; }

    /// <summary>Rd⁻¹ F Wp, Mp × m.</summary>
    public ComplexMatrix MatchedFilter { get; }

    /// <summary>T, m × m.</summary>
    public RealMatrix ControlSnr { get; }

    /// <summary>2 (I + T)⁻¹ (Rd⁻¹ F Wp)ᴴ, m × Mp. The LMMSE estimate of ũ is Re{Combiner · y}.</summary>
    public ComplexMatrix Combiner =>
        Elimination.SolveSemidefinite(ControlSnr.PlusIdentity(), 2 * RealMatrix.Identity(ControlSnr.Rows)).ToComplex()
        * MatchedFilter.Adjoint();
}
