using System.Collections.Immutable;
using Jcc.Actors.Designs;
using Jcc.Actors.Faults;
using Jcc.Actors.Measurement;
using Jcc.Actors.Messages;
using Jcc.Actors.Predictions;

namespace Jcc.Actors.Runs;

/// <summary>Adds up what each slot measured, in constant memory: what all plants share, and each plant's own.</summary>
internal sealed class RunStatistics
{
    private readonly RunPlan plan;
    private readonly long warmupSlots;
    private readonly Digest digest = new();
    private readonly PredictedDownlink predicted;
    private readonly UserStatistics[] users;
    private readonly PowerStatistics power;
    private long designsApplied, designsInfeasible, designsLate;

    public RunStatistics(RunPlan plan, ImmutableArray<PlantStatistics> plants)
    {
        this.plan = plan;
        Plants = plants;
        warmupSlots = plan.Scenario.FirstMeasuredSlot;
        users = [.. plan.Scenario.Users.Select(_ => new UserStatistics())];
        predicted = new(plan.FirstDesign);
        power = new("base station's", plan.Options.PowersInDbm.BaseStation);
        Forecasts = [.. new Forecast?[plants.Length]];
        CountDesign(plan.FirstDesign);
    }

    public ImmutableArray<PlantStatistics> Plants { get; }

    /// <summary>For the faults that act on each plant now. It is one array for as long as they stay.</summary>
    public ImmutableArray<Forecast?> Forecasts { get; private set; }

    /// <param name="faults">Each plant's.</param>
    public void Record(SlotOutcome outcome, ReadOnlySpan<FaultSet> faults)
    {
        var loops = outcome.Loops;
        AddToDigest(loops);
        var station = loops[0].BaseStation;
        if (station.Decision is { } decision)
        {
            designsLate += decision.IsLate ? 1 : 0;
            CountDesign(decision.Design);
        }

        var isWarmup = station.Context.Slot < warmupSlots;
        var hasNewForecast = false;
        for (var plant = 0; plant < loops.Length; plant++)
        {
            Plants[plant].Record(loops[plant].Plant, loops[plant].BaseStation, faults[plant], isWarmup);
            hasNewForecast |= Plants[plant].Forecast != Forecasts[plant];
        }

        Forecasts = hasNewForecast ? [.. Plants.Select(plant => plant.Forecast)] : Forecasts;
        power.Add(station.Power, station.Design.PowerBudget, isWarmup);
        foreach (var measured in outcome.Users)
        {
            users[measured.User].Add(measured, isWarmup);
        }

        foreach (var number in station.Design.DroppedUsers)
        {
            users[number - 1].CountDroppedSlot();
        }

        if (!isWarmup)
        {
            predicted.AddSlot(station.Design);
        }
    }

    /// <param name="progress">How the run has gone: its status, its slots and its timing.</param>
    /// <param name="addedPushes">Those that were added while the run went on.</param>
    public RunSummary Summary(RunSummary progress, ImmutableArray<DisturbanceFault> addedPushes)
    {
        var (predictedPower, predictedUsers) = predicted.Means();
        var shared = progress with
        {
            Seed = plan.Scenario.Seed,
            Digest = digest.Text,
            Users = [.. users.Zip(predictedUsers, (user, expected) => user.Summary(expected))],
            Power = power.Summary(predictedPower),
            DesignsApplied = designsApplied,
            DesignsInfeasible = designsInfeasible,
            DesignsLate = designsLate,
        };
        var hasCause = Plants.Any(plant => plant.MayPassBudgets);
        if (hasCause && Plants.Length > 1 && !plan.Scenario.Radio.IsDigital)
        {
            foreach (var plant in Plants)
            {
                plant.NoteDisturbedCell();
            }
        }

        ImmutableArray<RunWarning> warnings = [.. RunWarnings.OfCell(plan, shared, power, hasCause)];
        ImmutableArray<RunSummary> plants = [.. Plants.Select(plant => plant.Summary(shared, addedPushes))];
        return plan.Scenario.HasPlantList
            ? shared with { Plants = plants, WarningsByKind = warnings, Pending = new PendingFleet(plan, plants) }
            : plants[0] with { WarningsByKind = warnings.AddRange(plants[0].WarningsByKind) };
    }

    /// <summary>All states, then all estimates, and then all inputs, as a row of <c>slots.csv</c> has them.</summary>
    private void AddToDigest(ReadOnlySpan<(PlantStepped Plant, BaseStationFinished BaseStation)> loops)
    {
        foreach (var (plant, _) in loops)
        {
            digest.Add(plant.State.AsSpan());
        }

        foreach (var (_, station) in loops)
        {
            digest.Add(station.Estimate.AsSpan());
        }

        foreach (var (plant, _) in loops)
        {
            digest.Add(plant.Input.AsSpan());
        }
    }

    private void CountDesign(CellDesign? design)
    {
        designsApplied += design is null ? 0 : 1;
        designsInfeasible += design is null or { Fallback: Fallback.None } ? 0 : 1;
    }
}
