using Jcc.Math.LinearAlgebra;
using Jcc.Math.Optimisation;
using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming.Auto;

/// <summary>A parameterisation of beams that meet the constraints. A point is a vector of free parameters.</summary>
internal interface IBeamFamily
{
    /// <summary>Whether a point has so many parameters that a search can afford only a few steps.</summary>
    bool IsLarge => false;

    /// <summary>T at a point, or null if the point has no feasible beams.</summary>
    RealMatrix? ControlSnr(double[] point);

    /// <summary>tr(W T⁻¹) and its gradient, or null if the point has no feasible beams.</summary>
    Evaluation? Evaluate(RealMatrix weight, double[] point);

    /// <summary>A point that minimises tr(W T⁻¹), searched for from <paramref name="start"/>.</summary>
    /// <param name="weight">W, m × m and positive definite.</param>
    double[] Minimise(RealMatrix weight, double[] start);

    /// <summary>The beams, in the reduced problem's coordinates, at a point that has a T.</summary>
    Beams BeamsAt(double[] point);
}
