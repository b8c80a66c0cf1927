using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Scenarios;

/// <summary>A slot costs xᵀQx + uᵀDu, with u the input that the plant applied.</summary>
public sealed record CostSettings
{
    /// <summary>The weight of the state.</summary>
    public RealMatrix Q { get; init; } = RealMatrix.Identity(2);

    /// <summary>The weight of the input.</summary>
    public RealMatrix D { get; init; } = 0.2 * RealMatrix.Identity(2);

    /// <summary>The number of slots N of a finite-horizon problem, which is then also the length of the run.</summary>
    public long? HorizonSlots { get; init; }

    /// <summary>The weight of the horizon's last state; by default <see cref="Q"/>.</summary>
    public RealMatrix? S { get; init; }
}
