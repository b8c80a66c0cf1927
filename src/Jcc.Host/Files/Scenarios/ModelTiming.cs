using Jcc.Host.Files.Models;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Makes a model's sample time agree with the scenario's <c>slot</c> and <c>plant.time</c>.</summary>
internal static class ModelTiming
{
    public const string Continuous = "continuous", Discrete = "discrete";

    private const double TickSeconds = 1.0 / TimeSpan.TicksPerSecond;
    private const double LongestSeconds = 1e9;

    // Allows for a sample time that was saved in single precision.
    private const double RelativeTolerance = 1e-6;

    /// <returns>The plant's kind of time, and the slot if the scenario is to take it from the model.</returns>
    public static (string Time, string? Slot) Settle(StateSpaceModel model, Section root, Action<string> warn)
    {
        var plant = root.Child("plant");
        var time = Time(model, plant, warn);
        if (model.SampleTime is not > 0)
        {
            return (time, null);
        }

        var seconds = model.SampleTime.Value * model.SecondsPerTimeUnit;
        if (seconds is < TickSeconds or > LongestSeconds)
        {
            throw plant.Error(
                PlantModel.Name, $"its sample time is {seconds:g6}s, and a slot must be from 100ns to 1e9s");
        }

        var sampleTime = seconds < 1 ? $"{(decimal)(seconds * 1000)}ms" : $"{(decimal)seconds}s";
        if (root.Find("slot") is not { } node)
        {
            return (time, sampleTime);
        }

        var slot = root.Parse("slot", node, Duration.Parse).Seconds;
        var tolerance = double.Max(TickSeconds / 2, RelativeTolerance * seconds);
        if (time == Discrete && slot is not null && double.Abs((double)slot - seconds) > tolerance)
        {
            throw root.Error(
                "slot",
                $"is {Excerpt.Of(root.Text("slot")!)}, but the sample time of {plant.PathOf(PlantModel.Name)} is "
                + $"{sampleTime}; leave slot out, or resample the model in MATLAB with sys = d2d(sys, "
                + $"{(double)slot / model.SecondsPerTimeUnit:g12})");
        }

        return (time, null);
    }

    private static string Time(StateSpaceModel model, Section plant, Action<string> warn)
    {
        var key = plant.PathOf("time");
        var given = plant.Find("time") is { } node
            ? plant.Parse("time", node, text => SectionValues.OneOf([Discrete, Continuous], text))
            : null;
        if (model.SampleTime is not { } sampleTime)
        {
            if (given is null)
            {
                warn($"it has no sample time Ts or dt, so the model is taken as discrete; set {key} to "
                    + "continuous if that is wrong, or to discrete to remove this warning");
            }

            return given ?? Discrete;
        }

        var saved = sampleTime == 0 ? Continuous : Discrete;
        if (given is null || given == saved)
        {
            return saved;
        }

        // A workspace often has a continuous A and B beside the Ts at which they are to be sampled.
        if (given == Continuous && sampleTime > 0 && !model.IsObject)
        {
            warn($"{key} is continuous, so the file's sample time serves only as the default slot");
            return given;
        }

        throw plant.Error(
            "time",
            $"is {given}, but {plant.PathOf(PlantModel.Name)} is {saved}, with the sample time {sampleTime}; "
            + $"leave {key} out");
    }
}
