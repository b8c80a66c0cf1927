using CsCheck;

namespace Jcc.Tests;

/// <summary>Property tests with the same cases on every run. CsCheck's own seed fixes only its first case.</summary>
internal static class Property
{
    public static void Holds<T>(Gen<T> cases, int count, Action<T> check)
    {
        for (var seed = 1; seed <= count; seed++)
        {
            var sample = cases.Generate(new PCG(1, (ulong)seed * 0x9E3779B97F4A7C15), null, out _);
            try
            {
                check(sample);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"The case with seed {seed} failed: {failure.Message}", failure);
            }
        }
    }
}
