using Jcc.Math.LinearAlgebra;
using Jcc.Math.Optimisation;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming.Auto;

/// <summary>Beams that all meet the constraints, named by a point of free parameters.</summary>
internal interface IBeamFamily
{
    /// <summary>T at a point, or null if the point names no beams.</summary>
    RealMatrix? ControlSnr(double[] point);

    /// <summary>tr(W T⁻¹) and its gradient, or null if the point names no beams.</summary>
    Evaluation? Evaluate(RealMatrix price, double[] point);

    /// <summary>A point that minimises tr(W T⁻¹), searched for from <paramref name="start"/>.</summary>
    /// <param name="price">W, positive definite.</param>
    double[] Minimise(RealMatrix price, double[] start);

    /// <summary>The beams, in the reduced problem's coordinates, at a point that has a T.</summary>
    Beams BeamsAt(double[] point);
}
