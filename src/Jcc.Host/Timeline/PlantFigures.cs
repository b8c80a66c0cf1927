using System.Text.Json;
using Jcc.Actors.Runs;

namespace Jcc.Host.Timeline;

/// <summary>One plant's tile in the overview. NaN stands for a value that does not exist.</summary>
internal sealed record PlantFigures(
    double Cost, double PredictedCost, bool IsUnstable, double DownlinkLoss, double UplinkLoss)
{
    /// <summary>The means of a whole run.</summary>
    public static PlantFigures Of(RunSummary plant) => new(
        plant.MeasuredCost ?? double.NaN,
        plant.PredictedCost ?? double.NaN,
        plant.IsMeanSquareStable == false,
        (double?)plant.Downlink.LostShare ?? double.NaN,
        (double?)plant.Uplink.LostShare ?? double.NaN);

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        WriteNumber("cost", Cost);
        WriteNumber("predictedCost", PredictedCost);
        json.WriteBoolean("isUnstable", IsUnstable);
        WriteNumber("downlinkLoss", DownlinkLoss);
        WriteNumber("uplinkLoss", UplinkLoss);
        json.WriteEndObject();

        void WriteNumber(string name, double value)
        {
            json.WritePropertyName(name);
            json.WriteRounded(value);
        }
    }
}
