using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Fleets;

/// <summary>The sum of the plants' cost curves, and the steps on the streams' powers that lower it.</summary>
/// <param name="curves">Under each plant's index. Those of plants without streams are not read.</param>
internal sealed class ModelledCost(CostCurve?[] curves)
{
    private const int PowerSteps = 2;
    private const int BalancingSteps = 20;
    private const int MostHalvings = 12;

    /// <returns>Infinity if a plant is past its limit.</returns>
    public double Of(StreamBeams beams)
    {
        var ratios = beams.Ratios;
        var sum = 0.0;
        foreach (var group in beams.Groups)
        {
            var curve = curves[group.Plant]!;
            var noise = Noise(group, ratios);
            sum += noise < curve.Limit ? curve.At(noise) : double.PositiveInfinity;
        }

        return sum;
    }

    /// <summary>The largest of the plants' noises, each over its limit. All are held if it is below 1.</summary>
    public double Load(StreamBeams beams) => Loads(beams).Max();

    /// <summary>Moves power to the plants that are nearest their limits, which lowers the largest load.</summary>
    /// <param name="withinPlants">Whether it also moves power between the streams of a plant past its limit.</param>
    public StreamBeams Balanced(StreamBeams beams, bool withinPlants)
    {
        for (var step = 0; step < BalancingSteps; step++)
        {
            var loads = Loads(beams);
            var largest = loads.Max();
            double[] shares = [.. beams.Shares];
            foreach (var (group, load) in beams.Groups.Zip(loads))
            {
                if (withinPlants && load >= 1)
                {
                    SplitAmongStreams(group, beams.Ratios, shares.AsSpan(group.First, group.Count));
                }

                // A plant with no limit in sight gives way slowly, since its curve holds only near its last fit.
                var factor = double.Sqrt(double.Max(load / largest, 0.8));
                foreach (ref var share in shares.AsSpan(group.First, group.Count))
                {
                    share *= factor;
                }
            }

            var total = shares.Sum();
            beams = beams with { Shares = Array.ConvertAll(shares, share => double.Max(share / total, 1e-30)) };
        }

        return beams;
    }

    /// <summary>A few Newton steps on the logarithms of the shares, in which the cost is convex.</summary>
    public (StreamBeams Beams, double Cost) WithBetterShares(StreamBeams beams)
    {
        var cost = Of(beams);
        for (var step = 0; step < PowerSteps && double.IsFinite(cost); step++)
        {
            if (Backtrack(beams, Direction(beams), cost) is not var (better, lower))
            {
                break;
            }

            beams = better;
            cost = lower;
        }

        return (beams, cost);
    }

    /// <summary>One starved stream can put a plant past its limit, however much power the plant has in all.</summary>
    /// <remarks>A stream's ratio falls as 1 / share, so the best shares are in step with √(a z share).</remarks>
    private void SplitAmongStreams(StreamGroup group, double[] ratios, Span<double> shares)
    {
        var weights = curves[group.Plant]!.StreamWeights;
        var present = shares.ToArray();
        double[] better =
            [.. present.Select((share, own) => double.Sqrt(weights[own] * ratios[group.First + own] * share))];
        var factor = present.Sum() / better.Sum();
        if (double.IsNormal(factor))
        {
            Array.ConvertAll(better, share => factor * share).CopyTo(shares);
        }
    }

    private double Noise(StreamGroup group, double[] ratios) =>
        Kernels.Dot(curves[group.Plant]!.StreamWeights, ratios.AsSpan(group.First));

    private double[] Loads(StreamBeams beams)
    {
        var ratios = beams.Ratios;
        return Array.ConvertAll(beams.Groups, group =>
            double.Min(Noise(group, ratios) / curves[group.Plant]!.Limit, 1e100));
    }

    /// <summary>At the optimum, what a stream's power gains its own plant equals what it costs all plants.</summary>
    private double[] Direction(StreamBeams beams)
    {
        const double Delta = 1e-4;
        var shares = beams.Shares;
        var ratios = beams.Ratios;
        var slopes = new double[shares.Length];
        var stiffness = new double[shares.Length];
        foreach (var group in beams.Groups)
        {
            var curve = curves[group.Plant]!;
            var noise = Noise(group, ratios);
            var middle = curve.At(noise * (1 - Delta));
            var near = curve.At(noise) - middle;
            var far = middle - curve.At(noise * (1 - (2 * Delta)));
            var bend = far > 0 ? double.Max(0, ((near / far) - 1) / Delta) : 0;
            for (var own = 0; own < group.Count; own++)
            {
                var stream = group.First + own;
                slopes[stream] = curve.StreamWeights[own] * near / (Delta * noise) / shares[stream];
                stiffness[stream] = 2 + bend;
            }
        }

        var harms = beams.Powers.Coupling.Transpose().Times(slopes);
        return [.. harms.Select((harm, stream) =>
            double.Clamp(double.Log(slopes[stream] * ratios[stream] / harm) / stiffness[stream], -2, 2))];
    }

    private (StreamBeams Beams, double Cost)? Backtrack(StreamBeams beams, double[] direction, double cost)
    {
        var length = 1.0;
        for (var halving = 0; halving < MostHalvings; halving++, length /= 2)
        {
            double[] shares = [.. beams.Shares.Zip(direction, (share, step) => share * double.Exp(length * step))];
            var trial = beams with { Shares = shares };
            var trialCost = Of(trial);
            if (trialCost < cost)
            {
                return (trial, trialCost);
            }

            if (trialCost < cost * (1 + 1e-12))
            {
                break;
            }
        }

        return null;
    }
}
