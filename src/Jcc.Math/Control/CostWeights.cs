using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>The cost per slot is xᵀQx + 2 xᵀNu + uᵀDu. Q is n × n and D is m × m, and either may be singular.</summary>
internal sealed record CostWeights(RealMatrix Q, RealMatrix D)
{
    /// <summary>The n × m cross weight; null for none.</summary>
    public RealMatrix? N { get; init; }

    /// <summary>Q + KᵀDK − NK − KᵀNᵀ: the weight of the state while u = −K x.</summary>
    public RealMatrix UnderGain(RealMatrix gain)
    {
        var weight = Q + gain.Transpose().Sandwich(D);
        return N is null ? weight : weight.PlusScaled(-2, (N * gain).Symmetrised());
    }
}
