namespace Jcc.Math.LinearAlgebra;

/// <summary>Arithmetic on whole vectors, each result a new one.</summary>
internal static class Vectors
{
    public static double[] Plus(this double[] vector, double factor, double[] other)
    {
        double[] sum = [.. vector];
        Kernels.AddScaled(sum, factor, other);
        return sum;
    }

    public static double[] Times(this double[] vector, double factor)
    {
        var product = new double[vector.Length];
        Kernels.AddScaled(product, factor, vector);
        return product;
    }

    public static double Norm(this double[] vector) => double.Sqrt(Kernels.Dot(vector, vector));
}
