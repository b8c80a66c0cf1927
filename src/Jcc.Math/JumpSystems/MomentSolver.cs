using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.JumpSystems;

/// <summary>Solves X = T(X) + S for the moments of a jump system, and from that tells whether it is stable.</summary>
/// <remarks>
/// T is close to the Lyapunov map of the mean loop. With independent losses it differs from it by a term of low rank.
/// So GMRES, with a Lyapunov solve as its preconditioner, needs few steps and no Kronecker matrix.
/// </remarks>
internal sealed class MomentSolver
{
    private const int MaxSteps = 200;

    // The mean loop may be unstable although the loop is not. A damped one is then still a useful preconditioner.
    private static readonly double[] Dampings = [1, 0.999, 0.99, 0.9, 0.5, 0];

    private readonly MomentMap map;
    private readonly MomentSteps steps;

    public MomentSolver(MomentMap map, MomentSteps steps)
    {
        this.map = map;
        this.steps = steps;
    }

    private LyapunovSolver? MeanLoop => field ??= LyapunovSolver.For(map.MeanTransition);

    private LyapunovSolver Preconditioner => field ??= MeanLoop ?? Dampings.Skip(1)
        .Select(damping => LyapunovSolver.For(damping * map.MeanTransition))
        .First(solver => solver is not null)!;

    /// <summary>
    /// T keeps moments positive semidefinite. So if X − T(X) is positive definite, T's radius is below 1 exactly when X
    /// is positive definite. A rough solution of X = T(X) + I is such an X.
    /// </summary>
    /// <returns>Null if that could not be decided.</returns>
    public bool? IsStable()
    {
        // With one mode, all draws are independent, and no mean square is below the square of its mean.
        if (!map.MeanTransition.IsFinite || (map.KeptChances.Length == 1 && MeanLoop is null))
        {
            return false;
        }

        var unit = new ModeMoments(steps.Zero.Second.PlusIdentity(), Array.ConvertAll(steps.Zero.Levels, _ => 1.0), 0);
        var identity = Flatten(Array.ConvertAll(map.KeptChances, _ => unit));
        var (solution, _) = Solve(identity, tolerance: 0.25);
        var residual = MinusMap(solution).Plus(-1, identity);
        if (residual.Norm() < 1)
        {
            return Array.TrueForAll(Unflatten(solution), moments => moments.IsPositive);
        }

        return GrowsPlainly(identity) ? false : null;
    }

    /// <summary>The stationary moments of a stable loop, summed over its modes.</summary>
    /// <returns>Null if they could not be found.</returns>
    public ModeMoments? Stationary(double tolerance)
    {
        var noise = Flatten(map.Apply([.. map.KeptChances.Select(chance => steps.Zero with { Chance = chance })]).Next);
        var size = noise.Norm();
        var (solution, residual) = Solve(noise, tolerance * size);
        var kept = Unflatten(solution).Zip(map.KeptChances, (moments, chance) => moments with { Chance = chance });
        return residual <= 1e-7 * size ? map.Apply([.. kept]).Total : null;
    }

    private static double[] Flatten(ModeMoments[] modes)
    {
        List<double> entries = [];
        foreach (var mode in modes)
        {
            entries.AddRange(mode.Second.Entries);
            entries.AddRange(mode.Levels);
        }

        return [.. entries];
    }

    private ModeMoments[] Unflatten(double[] entries)
    {
        var size = steps.Zero.Second.Rows;
        var count = size * size;
        return [.. entries.Chunk(count + steps.Zero.Levels.Length)
            .Select(mode => new ModeMoments(new(size, size, mode[..count]), mode[count..], Chance: 0))];
    }

    private (double[] Solution, double Residual) Solve(double[] source, double tolerance)
    {
        var (inner, residual) = Gmres.Solve(vector => MinusMap(Precondition(vector)), source, tolerance, MaxSteps);
        return (Precondition(inner), residual);
    }

    /// <summary>X − T(X).</summary>
    private double[] MinusMap(double[] moments) => moments.Plus(-1, Flatten(map.Apply(Unflatten(moments)).Next));

    /// <summary>Solves for the mean loop, and shares out what that adds among the modes by their chances.</summary>
    private double[] Precondition(double[] source)
    {
        var modes = Unflatten(source);
        var sum = modes.Aggregate((all, mode) => all.PlusScaled(1, mode));
        var second = Preconditioner.Solve(sum.Second);
        var added = new ModeMoments(second, steps.SettledLevels(second, sum.Levels), 0).PlusScaled(-1, sum);
        return Flatten([.. modes.Zip(map.KeptChances, (mode, chance) => mode.PlusScaled(chance, added))]);
    }

    /// <summary>
    /// Far past the limit, rounding hides the solution's sign, but a few plain steps then show the growth.
    /// </summary>
    private bool GrowsPlainly(double[] moments)
    {
        for (var step = 0; step < MaxSteps; step++)
        {
            moments = Flatten(map.Apply(Unflatten(moments)).Next);
            if (!(moments.Norm() < 1e100))
            {
                return true;
            }
        }

        return false;
    }
}
