namespace Jcc.Math.LinearAlgebra;

/// <summary>Solves X = A X Aᵀ + S for one stable A and many S, by summing the series in doubling steps.</summary>
internal sealed class LyapunovSolver
{
    // A pole that needs more is within rounding of the unit circle.
    private const int MaxSquarings = 48;

    private readonly RealMatrix[] powers;

    private LyapunovSolver(RealMatrix[] powers) => this.powers = powers;

    /// <summary>A forgets its start in 2 to this power steps.</summary>
    public int Doublings => powers.Length;

    /// <returns>Null if A is not stable.</returns>
    public static LyapunovSolver? For(RealMatrix transition)
    {
        var powers = new List<RealMatrix>();
        for (var power = transition; powers.Count <= MaxSquarings && power.IsFinite; power *= power)
        {
            if (power.MaxNorm() < 1e-17)
            {
                return new([.. powers]);
            }

            powers.Add(power);
        }

        return null;
    }

    /// <summary>The solver for Aᵀ.</summary>
    public LyapunovSolver Transposed() => new(Array.ConvertAll(powers, power => power.Transpose()));

    public RealMatrix Solve(RealMatrix source)
    {
        var sum = source;
        foreach (var power in powers)
        {
            sum += power.Sandwich(sum);
        }

        return sum;
    }
}
