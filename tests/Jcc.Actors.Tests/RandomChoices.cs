using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Tests;

/// <summary>The draws that generators of random scenarios share.</summary>
internal abstract class RandomChoices(int seed)
{
    protected int Seed { get; } = seed;

    protected Random Random { get; } = new(seed);

    protected RealMatrix Matrix(int rows, int columns) =>
        RealMatrix.Create(rows, columns, (_, _) => (2 * Random.NextDouble()) - 1);

    protected bool Chance(double probability) => Random.NextDouble() < probability;

    protected T Pick<T>(params T[] choices) => choices[Random.Next(choices.Length)];
}
