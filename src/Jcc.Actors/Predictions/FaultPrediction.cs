using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Predictions;

/// <summary>What the model says of a loop under faults that go on for ever. What it cannot say is null.</summary>
internal sealed record FaultPrediction
{
    /// <summary>Whether the loop is mean-square stable.</summary>
    public bool? IsStable { get; init; }

    public bool? IsExact { get; init; }

    /// <summary>The mean cost per slot.</summary>
    public double? Cost { get; init; }

    /// <summary>E‖x − x̂‖².</summary>
    public double? SquaredError { get; init; }

    /// <summary>Why there is no cost, as a clause that can follow "because".</summary>
    public string? Reason { get; init; }

    /// <summary>The weighted sum for a scenario's plants. The reason is that of the first plant that has one.</summary>
    public static FaultPrediction OfAll(IReadOnlyList<Scenario> plants, IReadOnlyList<FaultPrediction> predictions)
    {
        if (plants[0].Member is null)
        {
            return predictions[0];
        }

        return new()
        {
            IsStable = Statistics.All(predictions.Select(each => each.IsStable)),
            IsExact = Statistics.All(predictions.Select(each => each.IsExact)),
            Cost = Statistics.Total(plants.Zip(predictions, (plant, each) => plant.Weight * each.Cost)),
            SquaredError = Statistics.Total(predictions.Select(each => each.SquaredError)),
            Reason = Fleet.FirstReason(plants.Zip(predictions, (plant, each) => (plant.Member!.Name, each.Reason))),
        };
    }

    public static FaultPrediction None(string reason) => new() { Reason = reason };

    public static FaultPrediction Unstable(bool isExact) =>
        new() { IsStable = false, IsExact = isExact, Reason = "the loop is not mean-square stable" };
}
