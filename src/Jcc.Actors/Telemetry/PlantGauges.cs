using System.Collections.Immutable;
using Jcc.Actors.Feed;
using Jcc.Actors.Measurement;
using Jcc.Actors.Predictions;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Telemetry;

/// <summary>One plant's present values.</summary>
/// <param name="own">The scenario as that plant sees it.</param>
internal sealed class PlantGauges(Scenario own)
{
    private readonly SlotLayout layout = new(own);
    private readonly SlidingMean squaredState = new();
    private readonly SlidingMean squaredError = new();

    /// <summary>Null unless the scenario has a list of plants.</summary>
    public string? Name => own.Member?.Name;

    public SlidingMean Cost { get; } = new();

    public double DesignCost { get; private set; } = double.NaN;

    public Forecast? Forecast { get; set; }

    /// <summary>The exporter's thread works this out when it asks.</summary>
    public double CostUnderFaults => Forecast switch
    {
        _ when own.HasExternalPeer => double.NaN,
        null => DesignCost,
        var forecast => forecast.Prediction.Cost ?? double.NaN,
    };

    /// <summary>1 or 0, or NaN if the model cannot say.</summary>
    public double Stability => (Forecast?.Prediction.IsStable, CostUnderFaults) switch
    {
        (false, _) => 0,
        (true, _) or (_, >= 0) => 1,
        _ => double.NaN,
    };

    public double StateRms => double.Sqrt(squaredState.Mean);

    public double ErrorRms => double.Sqrt(squaredError.Mean);

    public SlidingMean Power { get; } = new();

    public double Budget { get; set; } = own.Plant.Power;

    /// <summary>The base station's level for this plant's inputs; NaN without gain control.</summary>
    public double InputLevel { get; private set; } = double.NaN;

    public double ReportLevel { get; private set; } = double.NaN;

    /// <summary>Those on a state. The others are judged only by the run's summary.</summary>
    public ImmutableArray<RequirementGauge> Requirements { get; } =
    [
        .. own.Requirements.Where(requirement => requirement.State is not null)
            .DistinctBy(requirement => requirement.TextIn(own.Plant))
            .Select(requirement => new RequirementGauge(requirement, own.Plant)),
    ];

    /// <param name="row">The row that this plant would have alone.</param>
    public void Add(ReadOnlySpan<double> row)
    {
        var sizes = layout.SquaredSizes(row);
        squaredState.Add(sizes.State);
        squaredError.Add(sizes.Error);
        Cost.Add(row[layout.Cost]);
        Power.Add(row[layout.PlantPower]);
        DesignCost = row[layout.DesignCost];
        InputLevel = layout.HasLevels ? row[layout.Level] : double.NaN;
        ReportLevel = layout.HasLevels ? row[layout.PlantLevel] : double.NaN;
        foreach (var requirement in Requirements)
        {
            requirement.Add(row);
        }
    }
}

/// <summary>Whether a state has kept its bounds so far.</summary>
internal sealed class RequirementGauge(Requirement requirement, PlantSettings plant)
{
    private readonly int column = SlotLayout.State + plant.StateIndex(requirement.State!);

    public string Text { get; } = requirement.TextIn(plant);

    public bool Holds { get; private set; } = true;

    public void Add(ReadOnlySpan<double> row) =>
        Holds &= row[column] >= requirement.Low && row[column] <= requirement.High;
}
