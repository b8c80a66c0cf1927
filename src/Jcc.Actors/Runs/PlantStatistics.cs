using System.Collections.Immutable;
using Jcc.Actors.Events;
using Jcc.Actors.Faults;
using Jcc.Actors.Measurement;
using Jcc.Actors.Messages;
using Jcc.Actors.Predictions;
using Jcc.Actors.Scenarios;
using Jcc.Math.Control;

namespace Jcc.Actors.Runs;

/// <summary>Adds up what each slot measured of one plant, in constant memory.</summary>
internal sealed class PlantStatistics
{
    private readonly PlantPlan plan;
    private readonly Scenario scenario;
    private readonly BatchMeans cost = new();
    private readonly PredictedMeans predictedMeans;
    private readonly LinkStatistics downlink = new();
    private readonly LinkStatistics uplink = new();
    private readonly CostStationarity stationarity;
    private readonly RunForecasts forecasts;
    private readonly PeerCounter? externalPlant;
    private readonly PeerCounter? externalController;
    private readonly bool isAlwaysDisturbed;
    private readonly (double? BaseStation, double? Plant) peakPowers;
    private double squaredError;
    private long slotsAtInputLimit;
    private Equilibrium? setpoint;
    private bool hasSetpointStep;

    // Whether anything acted on the plant that its designs did not allow for.
    private bool wasDisturbed;
    private bool isCellDisturbed;

    public PlantStatistics(PlantPlan plan, Action<RunEvent> announce)
    {
        this.plan = plan;
        scenario = plan.Scenario;
        stationarity = new(plan);
        States = new(scenario);
        predictedMeans = new(plan.Regulator, plan.FirstDesign);
        forecasts = new(plan);
        Power = new("plant's", plan.Options.PowersInDbm.Plant);
        isAlwaysDisturbed = scenario.BaseStation.CompensatedDelaySlots > 0 || scenario.HasExternalPeer;
        peakPowers = (scenario.BaseStation.PeakPower, scenario.Plant.PeakPower);
        var name = scenario.Member?.Name;
        externalPlant = scenario.Plant.External is null ? null : new(PeerRole.Plant, name, plan.Peers.Plant, announce);
        if (scenario.ExternalController is not null)
        {
            externalController = new(PeerRole.Controller, name, plan.Peers.Controller, announce);
        }
    }

    /// <summary>For the faults that act on the plant now; null while the design's own cost holds.</summary>
    public Forecast? Forecast => forecasts.Current;

    public StateStatistics States { get; }

    public PowerStatistics Power { get; }

    /// <summary>The slots in which an amplifier was at its limit.</summary>
    public long ClippedSlots { get; private set; }

    /// <summary>The slots in which the design did not keep this plant stable.</summary>
    public long UnheldSlots { get; private set; }

    /// <summary>Whether something has acted that makes the signals larger than the design assumes.</summary>
    public bool MayPassBudgets =>
        wasDisturbed || isCellDisturbed || scenario.Plant.HasOwnStart() || slotsAtInputLimit > 0;

    /// <summary>Notes that some plant's analogue signal has left its design, which all the others hear.</summary>
    public void NoteDisturbedCell()
    {
        isCellDisturbed = true;
        forecasts.NoteCoupling();
    }

    /// <summary>Is called for every slot, even one that has blown up.</summary>
    public void NoteReplies(PlantStepped plant, BaseStationFinished station)
    {
        externalController?.Note(plant.Context.Slot, station.Reply);
        externalPlant?.Note(plant.Context.Slot, plant.Reply);
    }

    public void Record(PlantStepped plant, BaseStationFinished station, FaultSet faults, bool isWarmup)
    {
        var design = station.Design.Plants[plant.Plant];
        var isDropped = plant.Context.Conditions.IsDropped;
        var isClipped = station.Power >= peakPowers.BaseStation || plant.Power >= peakPowers.Plant;
        wasDisturbed |= isAlwaysDisturbed || isDropped || !faults.All.IsEmpty || (isClipped && !isWarmup);
        if (plant.Context.Slot == 0)
        {
            Power.Add(plant.FirstReportPower, scenario.Plant.Power, isWarmup: true);
        }

        Power.Add(plant.Power, design.PowerBudget, isWarmup);
        forecasts.Note(design, faults, isMeasured: !isWarmup);
        NoteLimitAndSetpoint(plant, isWarmup);
        States.Add(plant.Context.Slot, plant.State.AsSpan());
        downlink.Add(SlotOutcome.IsInputLost(station), plant.HasNewInput, isWarmup);
        uplink.Add(SlotOutcome.IsReportLost(plant), station.HasNewReport, isWarmup);
        UnheldSlots += design.IsHeld ? 0 : 1;
        if (isWarmup)
        {
            return;
        }

        ClippedSlots += isClipped ? 1 : 0;
        if (isClipped || isDropped)
        {
            forecasts.Exclude(isClipped ? "an amplifier was at its limit" : "slots were dropped");
        }

        cost.Add(plant.Cost);
        stationarity.Note(plant, design, faults);
        var isCovered = !isClipped && !isDropped && !hasSetpointStep;
        predictedMeans.AddSlot(design, isCovered ? ClosedFormDelay(faults) : null);
        for (var i = 0; i < plant.State.Length; i++)
        {
            var error = plant.State[i] - station.Estimate[i];
            squaredError += error * error;
        }
    }

    /// <summary>Over a horizon the cost is a total, and there is no stationary error to predict.</summary>
    /// <param name="shared">The figures that all plants share.</param>
    /// <param name="addedPushes">Those that were added to any plant while the run went on.</param>
    public RunSummary Summary(RunSummary shared, ImmutableArray<DisturbanceFault> addedPushes)
    {
        var ownPushes = addedPushes.RemoveAll(push => scenario.Member?.IsCalled(push.Plant) == false);
        var summary = Averages(shared, ownPushes);
        if (scenario.Cost.HorizonSlots is { } slots)
        {
            var total = Statistics.Finite(plan.FirstDesign.HorizonCost);
            summary = summary with
            {
                MeasuredCost = Statistics.Finite(cost.Sum),
                PredictedCost = cost.Count == slots && !wasDisturbed ? total : null,
                PredictedEstimationErrorRms = null,
            };
        }

        return summary with { WarningsByKind = [.. RunWarnings.OfPlant(scenario, summary, this)] };
    }

    private void NoteLimitAndSetpoint(PlantStepped plant, bool isWarmup)
    {
        if (plant.IsAtInputLimit)
        {
            slotsAtInputLimit++;
            forecasts.MarkInexact("it leaves out plant.inputLimit");
        }

        if (!ReferenceEquals(setpoint, plant.Setpoint))
        {
            const string Cause = "the setpoint changes within the measured slots";
            setpoint = plant.Setpoint;
            wasDisturbed = true;
            hasSetpointStep |= !isWarmup;
            if (!isWarmup)
            {
                forecasts.Exclude(Cause, isStabilityInDoubt: false);
                stationarity.Exclude(Cause);
            }
        }
    }

    private RunSummary Averages(RunSummary shared, ImmutableArray<DisturbanceFault> addedPushes)
    {
        var predicted = predictedMeans.Means();
        var prediction = plan.Options.NeedsPrediction ? forecasts.Snapshot() : null;
        var needsInterval = plan.Options.NeedsInterval && scenario.Cost.HorizonSlots is null && cost.Count > 0;
        var interval = needsInterval ? stationarity.Snapshot(cost) : null;
        var requirements = scenario.Requirements.Select((each, index) => States.ResultOf(index) ?? new(each));
        return shared with
        {
            PlantName = scenario.Member?.Name,
            MeasuredCost = cost.Mean,
            PredictedCost = cost.Count == 0 && wasDisturbed ? null : predicted.Cost,
            Pending = new PendingPlant(plan, prediction, interval) { AddedPushes = addedPushes },
            SlotsAtInputLimit = scenario.Plant.InputLimit is null ? null : slotsAtInputLimit,
            Requirements = [.. requirements.Select(result => result with { Plant = scenario.Member?.Name })],
            PeakState = States.Peaks,
            Downlink = downlink.Summary,
            Uplink = uplink.Summary,
            UplinkPower = Power.Summary(predicted.UplinkPower),
            EstimationErrorRms = Statistics.Finite(double.Sqrt(squaredError / cost.Count)),
            PredictedEstimationErrorRms = predicted.ErrorRms,
            ExternalPlant = externalPlant?.Summary,
            ExternalController = externalController?.Summary,
        };
    }

    /// <summary>
    /// Without gain control, late reports have a cost in closed form, which is added up slot by slot.
    /// </summary>
    /// <returns>The reports' delay; null if that form does not cover the slot.</returns>
    private int? ClosedFormDelay(FaultSet faults)
    {
        var hasClosedForm = faults.All.IsEmpty || scenario.Radio.LevelWindowSlots is null;
        return hasClosedForm && !isAlwaysDisturbed ? faults.OnlyReportDelay : null;
    }
}
