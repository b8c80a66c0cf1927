using Jcc.Math.Radio;

namespace Jcc.Math.Beamforming;

/// <summary>Beams that the user chose.</summary>
internal sealed record FixedMethod(Beams Beams) : IBeamformingMethod
{
    public string Name => "fixed";

    public bool PromisesConstraints => false;

    public MethodResult Solve(BeamformingProblem problem, Design? previous) => MethodResult.Found(Beams);
}
