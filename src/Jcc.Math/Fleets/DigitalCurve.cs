using Jcc.Math.LinearAlgebra;
using Jcc.Math.Packets;

namespace Jcc.Math.Fleets;

/// <summary>For packets, x is 1 / SINR, and the added cost is c ε / (1 − ε / pole) with ε their error at x.</summary>
/// <remarks>
/// Where no packet is lost, all beams cost the same. A tiny term in x² then spreads the spare SINR over the plants.
/// </remarks>
internal sealed class DigitalCurve : CostCurve
{
    private const double SpareWeight = 1e-13;
    private const double LeastFittedError = 0.01;

    // Past this, the error hardly grows, so the curve says nothing of where a beam should go.
    private const double LargestError = 0.9;

    private readonly WeightedPlant plant;
    private readonly PacketLoop loop;
    private readonly double lostReports;
    private readonly double perfectCost;
    private double slope;
    private double pole;
    private double limit;

    private DigitalCurve(WeightedPlant plant, double lostReports, double perfectCost)
    {
        this.plant = plant;
        this.lostReports = lostReports;
        this.perfectCost = perfectCost;
        loop = plant.Problem.Packets!;
        Fit(LeastFittedError);
    }

    public override double[] StreamWeights { get; } = [1];

    public override double Limit => limit;

    public override double Floor => plant.Weight * double.Abs(perfectCost);

    public override ComplexMatrix Mix { get; } = ComplexMatrix.FromRows([1]);

    public static DigitalCurve? Start(WeightedPlant plant)
    {
        var lostReports = plant.Problem.PacketLinks(RealMatrix.Identity(1))!.Uplink.LostShare;
        return plant.Problem.Packets!.Cost(0, lostReports) is { } cost ? new(plant, lostReports, cost) : null;
    }

    public override double At(double noise)
    {
        var error = ErrorAt(noise);
        var spare = SpareWeight * (noise / limit) * (noise / limit);
        return plant.Weight * slope * ((error / (1 - (error / pole))) + spare);
    }

    public override double? Refit(RealMatrix controlSnr, ReadOnlySpan<double> ratios, double step)
    {
        var error = plant.Problem.PacketLinks(controlSnr)!.Downlink.LostShare;
        if (error > LeastFittedError)
        {
            Fit(double.Min(error, LargestError));
        }

        var cost = error > 0 ? loop.Cost(error, lostReports) : perfectCost;
        return Floor + (plant.Weight * (cost - perfectCost));
    }

    private double ErrorAt(double noise) =>
        loop.Format.ErrorProbability(loop.Format.Bits(loop.Regulator.Plant.Inputs), 1 / noise);

    /// <summary>ε over the added cost is linear in ε, so two stable points give the slope and the pole.</summary>
    private void Fit(double error)
    {
        var unstable = double.PositiveInfinity;
        var cost = loop.Cost(error, lostReports);
        for (; cost is null && error > 1e-10; cost = loop.Cost(error, lostReports))
        {
            unstable = error;
            error /= error > LeastFittedError ? 1.5 : 10;
        }

        var atWhole = error / (cost - perfectCost);
        var atHalf = error / 2 / (loop.Cost(error / 2, lostReports) - perfectCost);
        if (atWhole is > 0 and < double.PositiveInfinity and var whole && atHalf is { } half && half > whole)
        {
            slope = 1 / ((2 * half) - whole);
            pole = double.Min(unstable, error * ((2 * half) - whole) / (2 * (half - whole)));
        }
        else
        {
            // Some loops cost no more, or even less, for a few lost inputs. They must still get a beam.
            slope = double.Max(1 / atWhole ?? 0, 1e-6 * double.Abs(perfectCost)) + 1e-100;
            pole = unstable;
        }

        limit = NoiseAt(double.Min(pole, LargestError));
    }

    private double NoiseAt(double error)
    {
        var low = 1e-30;
        var high = 1e30;
        while (high > low * (1 + 1e-9))
        {
            var middle = double.Sqrt(low * high);
            if (ErrorAt(middle) < error)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
