using Jcc.Actors.Designs;
using Jcc.Actors.Scenarios;
using Jcc.Math.Control;
using Jcc.Math.JumpSystems;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Predictions;

/// <summary>The stability and the cost of one design under loss and delay. Any thread may use it.</summary>
internal sealed class FaultAnalysis(Scenario scenario, Regulator regulator, PlantDesign design)
{
    public const string ChangingChannel = "the channel changes";
    public const string ErrorsInHorizon = "the model does not cover lost packets when cost.horizon is set";

    private const string BeyondRounding = "the loop's variances are too large to compute";

    private DesignedLoop Loop => field ??= new(regulator, design.Steady, scenario.OnLoss(regulator, design.Steady))
    {
        CompensatedDelay = (int)scenario.BaseStation.CompensatedDelaySlots,
        IsAcknowledged = scenario.Radio.IsAcknowledged,
        GainControl = GainControl(),
        LateInputMatrix = scenario.LateInputMatrix,
    };

    /// <summary>Whether the loop is the paper's, so that the design's own cost holds.</summary>
    public static bool IsUndisturbed(Scenario scenario, FaultSet faults) =>
        faults.All.IsEmpty && scenario.BaseStation.CompensatedDelaySlots == 0;

    /// <summary>What keeps a scenario with these faults outside the model, whatever its design.</summary>
    /// <returns>A clause that can follow "because"; or null.</returns>
    public static string? Obstacle(Scenario scenario, FaultSet faults)
    {
        if (faults.Unmodelled is { } fault)
        {
            return $"the fault {fault.Label} is outside the model";
        }

        if (scenario.HasExternalPeer)
        {
            var key = scenario.Plant.External is null ? "controller.external" : "plant.external";
            return $"{key} puts another process in the loop";
        }

        if (scenario.Cost.HorizonSlots is not null && !IsUndisturbed(scenario, faults))
        {
            return "the model does not cover faults or delays when cost.horizon is set";
        }

        return faults.BurstChains > JumpSystem.MaxBurstChains
            ? $"{faults.BurstChains} loss faults have bursts, and the analysis allows only {JumpSystem.MaxBurstChains}"
            : null;
    }

    /// <summary>The clause for a loop whose stacked state has too many entries.</summary>
    public static string TooLarge(int size) =>
        $"the loop is too large to analyse: it needs {size} variables (two for each state, and one for each input "
        + $"and each slot of its delay), and the limit is {JumpSystem.MaxSize}";

    public FaultPrediction Predict(FaultSet faults) => Obstacle(scenario, faults) is { } obstacle
        ? FaultPrediction.None(obstacle)
        : Predict(faults.ToImpairments(scenario.Plant.Time));

    /// <param name="needsCost">False asks for the stability alone, which is quicker.</param>
    public FaultPrediction Predict(Impairments impairments, bool needsCost = true)
    {
        impairments = WithPacketErrors(impairments);
        if (HasClosedForm(impairments))
        {
            return ByClosedForm(impairments);
        }

        if (Obstacle(impairments) is { } obstacle)
        {
            return FaultPrediction.None(obstacle);
        }

        if (JumpSystem.OutgrowsLosses(Loop, impairments))
        {
            return FaultPrediction.Unstable(isExact: true);
        }

        if (impairments.InputLoss.LostShare == 1 && scenario.Plant.OnLoss == LossPolicy.Hold)
        {
            return FaultPrediction.None("the plant holds its last input for ever, and the cost depends on that input");
        }

        var system = new JumpSystem(Loop, impairments);
        switch (system.IsStable())
        {
            case null:
                return FaultPrediction.None(BeyondRounding);
            case false:
                return FaultPrediction.Unstable(system.IsExact);
            default:
                return Stable(needsCost ? system.Means() : null, system.IsExact);
        }
    }

    /// <summary>The slots that are worth one independent sample of the cost, as in <see cref="CostMemory"/>.</summary>
    /// <remarks>Faults outside the model add nothing to it.</remarks>
    /// <returns>Infinity if the cost is too heavy-tailed to have a variance; null if the loop has no noise.</returns>
    public double? SlotsPerSample(FaultSet faults)
    {
        var modelled = new FaultSet(faults.All.Where(fault => fault.InModel is not null));
        var slots = CostMemory.SlotsPerSample(regulator, design.Steady);
        if (slots is null || modelled.BurstChains > JumpSystem.MaxBurstChains)
        {
            return slots;
        }

        var impairments = WithPacketErrors(modelled.ToImpairments(scenario.Plant.Time));
        slots += impairments.InputDelay + impairments.ReportDelay;
        var isGaussian = Loop.GainControl is null && modelled.OnlyReportDelay is not null && !design.LosesPackets;
        if (isGaussian || Obstacle(impairments) is not null)
        {
            return slots;
        }

        return CostTails.SlotsPerSample(Loop, impairments, slots.Value) ?? double.PositiveInfinity;
    }

    /// <summary>What keeps this design under these impairments from being analysed; or null.</summary>
    public string? Obstacle(Impairments impairments)
    {
        var size = JumpSystem.SizeOf(Loop, WithPacketErrors(impairments));
        if (size > JumpSystem.MaxSize)
        {
            return TooLarge(size);
        }

        return JumpSystem.HasStableFilter(Loop)
            ? null
            : "no process noise reaches an unstable mode of the plant, so the filter does not follow that mode";
    }

    private static FaultPrediction Stable(StationaryMeans? means, bool isExact) => new()
    {
        IsStable = true,
        IsExact = isExact,
        Cost = means?.Cost,
        SquaredError = means?.SquaredError,
        Reason = means is null ? BeyondRounding : null,
    };

    /// <summary>Without loss and gain control, a delay that the controller knows of only ages the estimate.</summary>
    private bool HasClosedForm(Impairments impairments)
    {
        var isUndelayed = impairments.InputDelay + impairments.ReportDelay == 0;
        return !impairments.LosesReports
            && PredictorLoop.Covers(Loop, impairments)
            && (Loop.GainControl is null || isUndelayed);
    }

    private FaultPrediction ByClosedForm(Impairments impairments)
    {
        var cost = regulator.WithReportDelay(design.Steady, impairments.InputDelay + impairments.ReportDelay).Cost;
        var error = regulator.WithReportDelay(design.Steady, impairments.ReportDelay).SquaredError;
        return Stable(double.IsFinite(cost) ? new(cost, error) : null, isExact: true);
    }

    private Impairments WithPacketErrors(Impairments injected) => design.Packets is var (downlink, uplink)
        ? injected.WithErrors(downlink.LostShare, uplink.LostShare)
        : injected;

    private GainControlModel? GainControl()
    {
        if (scenario.Radio.LevelWindowSlots is not { } window)
        {
            return null;
        }

        var plant = regulator.Plant;
        return new(
            window,
            design.Stationary.Input.RelativePower ?? RealMatrix.Zero(plant.Inputs, plant.Inputs),
            design.Stationary.Report.RelativePower ?? RealMatrix.Zero(plant.Outputs, plant.Outputs));
    }
}
