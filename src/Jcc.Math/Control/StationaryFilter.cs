using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>Solves the filter's Riccati equation C⁻ = noise + A (C⁻⁻¹ + GᵀG)⁻¹ Aᵀ. G is p × n.</summary>
internal static class StationaryFilter
{
    private const int NewtonSteps = 12;
    private const double NearlyConverged = 1e-5;

    // Newton's error is the square of its last step, so after such a step the caller's own error is the larger.
    private const double CloseEnough = 1e-3;

    /// <returns>Entries that are not finite if there is no solution.</returns>
    public static RealMatrix Solve(LinearPlant plant, RealMatrix observation, RealMatrix noise)
    {
        var prior = RiccatiSolver.ByDoubling(plant.A.Transpose(), observation.Transpose().Gram(), noise);

        // Doubling loses digits if few outputs are seen without noise.
        return plant.Sensors is null ? prior : Newton(plant.A, observation, noise, prior, NearlyConverged).Prior;
    }

    /// <summary>For an iteration that solves it again and again: starts from the last solution.</summary>
    public static RealMatrix SolveNear(LinearPlant plant, RealMatrix observation, RealMatrix noise, RealMatrix last) =>
        Newton(plant.A, observation, noise, last, CloseEnough) is (var prior, true)
            ? prior
            : Solve(plant, observation, noise);

    private static (RealMatrix Prior, bool HasConverged) Newton(
        RealMatrix a, RealMatrix observation, RealMatrix noise, RealMatrix prior, double tolerance)
    {
        for (var step = 0; step < NewtonSteps && prior.IsFinite; step++)
        {
            var update = new KalmanUpdate(prior, observation);
            if (LyapunovSolver.For(a * update.ErrorTransition) is not { } filter)
            {
                break;
            }

            var before = prior;
            prior = filter.Solve(noise + (a * update.Gain).Gram());
            if ((prior - before).MaxNorm() < tolerance * prior.MaxNorm())
            {
                return (prior, true);
            }
        }

        return (prior, false);
    }
}
