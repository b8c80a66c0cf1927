using System.Collections.Immutable;
using Jcc.Actors.Faults;
using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Runs;

/// <summary>
/// What a run measured, beside what the model predicts. A value that does not exist is null, never NaN.
/// </summary>
/// <remarks>
/// With a list of plants, a cost is the weighted sum, a list holds all plants' values in turn, and
/// <see cref="Plants"/> has each plant's own summary.
/// </remarks>
public sealed record RunSummary
{
    internal RunSummary()
    {
    }

    /// <summary>Where the run stands, or how it ended.</summary>
    public RunStatus Status { get; internal init; }

    /// <summary>Why the run ended early, unless it was asked to.</summary>
    public string? Reason { get; internal init; }

    /// <summary>One summary for each plant, if the scenario has a list of plants; and otherwise none.</summary>
    public ImmutableArray<RunSummary> Plants { get; internal init; } = [];

    /// <summary>In one of those: the plant's name.</summary>
    public string? PlantName { get; internal init; }

    /// <summary>The name of the plant that diverged first, if one in a list of plants did.</summary>
    public string? DivergedPlant { get; internal init; }

    /// <summary>The slots played.</summary>
    public long Slots { get; internal init; }

    /// <summary>The scenario's seed.</summary>
    public long Seed { get; internal init; }

    /// <summary>A hash of every slot's state, estimate and applied input.</summary>
    public string Digest { get; internal init; } = "";

    /// <summary>The mean cost per slot, or the total over a finite horizon.</summary>
    public double? MeasuredCost { get; internal init; }

    /// <summary>The 95 % interval of the mean cost. It is null where no interval could be trusted.</summary>
    public Interval? CostInterval { get; internal init; }

    /// <summary>
    /// The model's mean cost, under the loss and delay that acted on every measured slot. It is null if the model does
    /// not cover what happened.
    /// </summary>
    public double? PredictedCost { get; internal init; }

    /// <summary>False if <see cref="PredictedCost"/> is an approximation, as it is when reports are lost.</summary>
    public bool? IsPredictionExact { get; internal init; }

    /// <summary>
    /// Whether the design in force can take the lasting faults for ever; null if the model cannot say.
    /// </summary>
    public bool? IsMeanSquareStable { get; internal init; }

    /// <summary>One entry for each of the scenario's requirements.</summary>
    public ImmutableArray<RequirementResult> Requirements { get; internal init; } = [];

    /// <summary>The largest absolute value of each state, in any slot.</summary>
    public ImmutableArray<double?> PeakState { get; internal init; } = [];

    /// <summary>The slots in which an input was at its limit; null if the plant has no limit.</summary>
    public long? SlotsAtInputLimit { get; internal init; }

    /// <summary>The losses and gaps on the way to the plant.</summary>
    public LinkSummary Downlink { get; internal init; } = LinkSummary.Unused;

    /// <summary>The losses and gaps on the way from the plant.</summary>
    public LinkSummary Uplink { get; internal init; } = LinkSummary.Unused;

    /// <summary>One entry for each user.</summary>
    public ImmutableArray<UserSummary> Users { get; internal init; } = [];

    /// <summary>The base station's transmit power.</summary>
    public PowerSummary Power { get; internal init; } = new(null, null, null);

    /// <summary>The plant's transmit power.</summary>
    public PowerSummary UplinkPower { get; internal init; } = new(null, null, null);

    /// <summary>The root of the mean of ‖x − x̂‖².</summary>
    public double? EstimationErrorRms { get; internal init; }

    /// <summary>The same from the model, the root of tr C.</summary>
    public double? PredictedEstimationErrorRms { get; internal init; }

    /// <summary>The designs that took effect.</summary>
    public long DesignsApplied { get; internal init; }

    /// <summary>Those among them that could not serve all users in full, or could not keep the loop stable.</summary>
    public long DesignsInfeasible { get; internal init; }

    /// <summary>The designs that were unfinished at the end of their slot.</summary>
    public long DesignsLate { get; internal init; }

    /// <summary>How often the supervisor restarted an actor.</summary>
    public long Restarts { get; internal init; }

    /// <summary>The faults that acted on the last slot.</summary>
    public ImmutableArray<Fault> ActiveFaults { get; internal init; } = [];

    /// <summary>How the external plant answered; null if there is none.</summary>
    public PeerSummary? ExternalPlant { get; internal init; }

    /// <summary>How the external controller answered; null if there is none.</summary>
    public PeerSummary? ExternalController { get; internal init; }

    /// <summary>How the run kept time.</summary>
    public TimingSummary Timing { get; internal init; } = new(null, 0, null, null);

    /// <summary>What a reader of the figures should know, a sentence each.</summary>
    public ImmutableArray<string> Warnings => [.. WarningsByKind.Select(warning => warning.Text)];

    internal ImmutableArray<RunWarning> WarningsByKind { get; init; } = [];

    /// <summary>The users, counted from 1, that were dropped at some time.</summary>
    internal int[] DroppedUsers =>
        [.. Users.Index().Where(user => user.Item.DroppedSlots > 0).Select(user => user.Index + 1)];

    internal bool HasEnded => Status is not (RunStatus.Running or RunStatus.Paused);

    internal bool BreaksRequirement => Requirements.Any(result => result.Holds == false);

    /// <summary>Why there is no interval for the cost, as a clause that can follow "because".</summary>
    internal string? WhyNoInterval { get; init; }

    /// <summary>Why there is no predicted cost, as a clause that can follow "because".</summary>
    internal string? WhyUnpredicted { get; init; }

    /// <summary>Why the predicted cost is not exact, as such a clause.</summary>
    internal string? WhyInexact { get; init; }

    internal IPendingResults? Pending { get; init; }

    /// <summary>Adds the results that the loop's thread has left open.</summary>
    /// <param name="hurry">Ends the wait for those that take time, and leaves them out.</param>
    internal async Task<RunSummary> CompleteAsync(CancellationToken hurry = default)
    {
        if (Pending is not { TakesTime: true })
        {
            return Pending?.Complete(this) ?? this;
        }

        try
        {
            return await Task.Run(() => Pending.Complete(this), hurry).WaitAsync(hurry);
        }
        catch (OperationCanceledException) when (hurry.IsCancellationRequested)
        {
            return Pending.Hurried().Complete(this);
        }
    }

    /// <summary>The summary of a run that has played no slot.</summary>
    internal static RunSummary Unplayed(Scenario scenario, RunStatus status, string? reason = null) => new()
    {
        Status = status,
        Reason = reason,
        Seed = scenario.Seed,
        Digest = new Digest().Text,
        Users = [.. scenario.Users.Select(_ => new UserSummary(null, null, null, null))],
        PeakState = [.. new double?[scenario.Shape.States]],
        PlantName = scenario.Member?.Name,
        Plants = scenario.HasPlantList ? [.. scenario.PerPlant().Select(plant => Unplayed(plant, status, reason))] : [],
        Requirements =
        [
            .. scenario.SharedRequirements().Select(requirement => new RequirementResult(requirement)),
            .. from plant in scenario.PerPlant()
               from requirement in plant.Requirements
               select new RequirementResult(requirement) { Plant = plant.Member?.Name },
        ],
    };
}

/// <summary>One user's link.</summary>
/// <param name="MeasuredSinrDb">Mean signal power over mean interference and noise power.</param>
/// <param name="PredictedSinrDb">The same ratio from the designs.</param>
/// <param name="MeasuredRate">The mean of each slot's log₂(1 + SINR), in bit/s/Hz. A lost symbol counts as 0.</param>
/// <param name="PredictedRate">The same mean from the designs.</param>
public sealed record UserSummary(
    double? MeasuredSinrDb, double? PredictedSinrDb, double? MeasuredRate, double? PredictedRate)
{
    /// <summary>The slots in which the design gave this user no beam, so that it could serve the rest.</summary>
    public long DroppedSlots { get; internal init; }

    /// <summary>The losses and gaps on the way to this user.</summary>
    public LinkSummary Link { get; internal init; } = LinkSummary.Unused;
}

/// <summary>The answers of another process in the loop.</summary>
/// <param name="Answered">Those that came within their slot.</param>
/// <param name="Missed">The slots that went on without one.</param>
/// <param name="Ignored">Datagrams from another sender, of the wrong form, or for an old slot.</param>
public sealed record PeerSummary(long Answered, long Missed, long Ignored);

/// <summary>One transmitter's power.</summary>
/// <param name="Mean">The mean over the slots.</param>
/// <param name="Peak">The highest in any slot.</param>
/// <param name="Predicted">The mean that the designs intend.</param>
public sealed record PowerSummary(double? Mean, double? Peak, double? Predicted);
