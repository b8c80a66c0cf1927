using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.JumpSystems;

/// <summary>The means that belong to one mode: each is weighted by the chance of being in that mode.</summary>
/// <param name="Second">E[z zᵀ 1(mode)], N × N.</param>
/// <param name="Levels">
/// Under gain control: the report's level, and then the input's level in this slot and in those before it.
/// </param>
/// <param name="Chance">E[1(mode)], which the noises are multiplied by. At 0, only the linear part is left.</param>
internal sealed record ModeMoments(RealMatrix Second, double[] Levels, double Chance)
{
    public const int ReportLevelIndex = 0;
    public const int InputLevelIndex = 1;

    public double ReportLevel => Levels.Length == 0 ? Chance : Levels[ReportLevelIndex];

    public bool IsPositive =>
        Array.TrueForAll(Levels, level => level > 0)
        && Elimination.Solve(Second, RealMatrix.Zero(Second.Rows, 0)) is not null;

    public double InputLevel(int slotsAgo = 0) => Levels.Length == 0 ? Chance : Levels[InputLevelIndex + slotsAgo];

    public double Mean(Readout readout) =>
        readout.Weight.Dot(Second) + (readout.PerLevel * InputLevel()) + (readout.Constant * Chance);

    public ModeMoments PlusScaled(double factor, ModeMoments other)
    {
        if (factor == 0)
        {
            return this;
        }

        var levels = Levels.Plus(factor, other.Levels);
        return new(Second.PlusScaled(factor, other.Second), levels, Chance + (factor * other.Chance));
    }
}
