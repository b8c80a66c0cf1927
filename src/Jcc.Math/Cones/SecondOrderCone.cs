using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Cones;

/// <summary>The Jordan algebra of the cone u₀ ≥ ‖u₁‖, whose identity is (1, 0). J is diag(1, −I).</summary>
internal static class SecondOrderCone
{
    /// <summary>uᵀJu, factored so that it keeps its digits near the boundary.</summary>
    public static double Determinant(ReadOnlySpan<double> point)
    {
        var length = double.Sqrt(Kernels.Dot(point[1..], point[1..]));
        return (point[0] - length) * (point[0] + length);
    }

    /// <summary>uᵀJv.</summary>
    public static double HyperbolicDot(ReadOnlySpan<double> left, ReadOnlySpan<double> right) =>
        (left[0] * right[0]) - Kernels.Dot(left[1..], right[1..]);

    /// <summary>target += u ∘ v = (uᵀv, u₀v₁ + v₀u₁).</summary>
    public static void AddProduct(Span<double> target, ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        target[0] += Kernels.Dot(left, right);
        Kernels.AddScaled(target[1..], left[0], right[1..]);
        Kernels.AddScaled(target[1..], right[0], left[1..]);
    }

    /// <summary>Replaces v by the u with divisor ∘ u = v.</summary>
    public static void Divide(Span<double> value, ReadOnlySpan<double> divisor)
    {
        value[0] = HyperbolicDot(divisor, value) / Determinant(divisor);
        for (var i = 1; i < value.Length; i++)
        {
            value[i] = (value[i] - (value[0] * divisor[i])) / divisor[0];
        }
    }

    /// <summary>How many times the direction can be added to an interior point before it leaves the cone.</summary>
    public static double StepToBoundary(ReadOnlySpan<double> point, ReadOnlySpan<double> direction)
    {
        // Seen from the frame in which the point is the identity, the answer is the direction's least eigenvalue.
        var size = double.Sqrt(Determinant(point));
        var along = HyperbolicDot(point, direction) / size;
        var shear = (along + direction[0]) / (point[0] + size);
        var across = 0.0;
        for (var i = 1; i < point.Length; i++)
        {
            var entry = direction[i] - (shear * point[i]);
            across += entry * entry;
        }

        return size / double.Max(double.Sqrt(across) - along, 0);
    }
}
