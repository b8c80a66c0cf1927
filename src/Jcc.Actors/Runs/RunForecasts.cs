using Jcc.Actors.Designs;
using Jcc.Actors.Predictions;
using Jcc.Actors.Scenarios;

namespace Jcc.Actors.Runs;

/// <summary>Notes which design met which faults in a run. It makes the forecasts, and works out none of them.</summary>
internal sealed class RunForecasts(PlantPlan plan)
{
    private readonly Scenario scenario = plan.Scenario;
    private PlantDesign? design;
    private FaultSet faults = FaultSet.None;
    private FaultAnalysis? analysis;
    private Forecast? lasting;

    // What the measured slots have met. The analysis covers them only if that never changed.
    private (PlantDesign Design, FaultSet Faults)? measured;
    private string? obstacle;
    private bool hasLeftTheModel;
    private string? whyInexact = plan switch
    {
        { Scenario.Plant.Physics: PlantPhysics.Nonlinear } => "it leaves out the nonlinear physics",
        { Regulator.Plant.Padding: not null, Scenario.Radio.LevelWindowSlots: not null } =>
            "gain control weakens the signal in the directions of the state that have no process noise",
        { Scenario: { Radio.IsDigital: true, ChannelChanges: true } } =>
            "it assumes that each design's packet error rate stays constant, although the channel changes",
        { Scenario.Member.AreCoupled: true } => FleetMember.Coupling,
        _ => null,
    };

    /// <summary>For the faults that act on the plant now; null while the design's own cost holds.</summary>
    public Forecast? Current { get; private set; }

    /// <param name="isMeasured">Whether the slot comes after the warm-up.</param>
    public void Note(PlantDesign inForce, FaultSet active, bool isMeasured)
    {
        if (!ReferenceEquals(inForce, design) || active != faults)
        {
            Change(inForce, active);
        }

        if (isMeasured && (!ReferenceEquals(measured?.Design, inForce) || measured?.Faults != active))
        {
            obstacle ??= FindObstacle();
            measured = (inForce, active);
        }
    }

    /// <summary>Notes something in a measured slot that no forecast covers.</summary>
    /// <param name="cause">A clause that can follow "because".</param>
    public void Exclude(string cause, bool isStabilityInDoubt = true)
    {
        obstacle ??= cause;
        hasLeftTheModel |= isStabilityInDoubt;
    }

    /// <summary>Notes something that the forecasts leave out. They are still given, as approximations.</summary>
    public void MarkInexact(string cause)
    {
        whyInexact = cause;
        hasLeftTheModel = true;
    }

    /// <summary>Notes that one of the plants on this analogue downlink has left its design.</summary>
    public void NoteCoupling() => whyInexact ??= FleetMember.Coupling;

    public PendingPrediction Snapshot()
    {
        if (Current is not null && lasting is null)
        {
            var atPlant = faults.AtPlant;
            lasting = atPlant.Lasting == atPlant ? Current : ForecastFor(atPlant.Lasting);
        }

        var cause = obstacle ?? (measured is null ? "no slot was measured" : null);
        var isDesignStable = design is { IsHeld: true }
            && !scenario.HasExternalPeer
            && plan.Regulator.Undamped is null;
        var wholeRun = cause is null ? Current : null;
        return new(wholeRun, cause, lasting, isDesignStable)
        {
            HasLeftTheModel = hasLeftTheModel,
            WhyInexact = whyInexact,
        };
    }

    private void Change(PlantDesign inForce, FaultSet active)
    {
        analysis = ReferenceEquals(inForce, design) ? analysis : null;
        whyInexact ??= inForce.IsExact ? null : "reports are lost";
        design = inForce;
        faults = active;
        lasting = null;
        Current = ForecastFor(active.AtPlant);
    }

    private Forecast? ForecastFor(FaultSet set)
    {
        if (!design!.IsHeld || FaultAnalysis.IsUndisturbed(scenario, set))
        {
            return null;
        }

        analysis ??= new(scenario, plan.Regulator, design);
        return new(analysis, set);
    }

    private string? FindObstacle()
    {
        if (FaultAnalysis.Obstacle(scenario, faults) is { } cause)
        {
            return cause;
        }

        if (!design!.IsHeld)
        {
            return "a design was unstable";
        }

        if (scenario.Cost.HorizonSlots is not null && design.LosesPackets)
        {
            return FaultAnalysis.ErrorsInHorizon;
        }

        if (measured is { } before && faults.ChangeFrom(before.Faults) is { } change)
        {
            return change;
        }

        var isDisturbed = !FaultAnalysis.IsUndisturbed(scenario, faults);
        if (isDisturbed && scenario.ChannelChanges)
        {
            return FaultAnalysis.ChangingChannel;
        }

        return isDisturbed && measured is not null ? "the design changed during the run" : null;
    }
}
