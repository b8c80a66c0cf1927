using Jcc.Actors.Predictions;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;
using Jcc.Math.Radio;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>Tables with a row for each of several plants. Of many, they show those that do worst.</summary>
internal static class PlantTables
{
    public const int MostRows = 16;

    public static IEnumerable<string> Note(int plants) => plants > MostRows
        ? [$"The table shows the {MostRows} of {plants} plants that do worst; --json has them all."]
        : [];

    /// <summary>All plants in their order, or else the worst ones in their order.</summary>
    public static IEnumerable<T> Shown<T>(IEnumerable<T> plants, Func<T, double?> severity) => plants.Index()
        .OrderByDescending(plant => severity(plant.Item) ?? double.PositiveInfinity)
        .Take(MostRows)
        .OrderBy(plant => plant.Index)
        .Select(plant => plant.Item);

    public static TextTable OfDesign(DesignReport report, Scenario scenario, bool isDisturbed)
    {
        var isDigital = scenario.Radio.IsDigital;
        string[] links = isDigital ? ["SINR (dB)", "inputs lost", "reports lost"] : ["SNR (dB)"];
        var plants = Shown(
            report.Plants.Zip(scenario.PerPlant()), plant => plant.First.Cost?.Total / plant.First.Cost?.Process);
        var rows = plants.Select(plant => Row(plant.First, plant.Second));
        var cost = scenario.Cost.HorizonSlots is null ? "cost" : "cost over the horizon";
        string[] faulted = isDisturbed ? ["under faults"] : [];
        return new(["Plant", "weight", cost, .. faulted, "share of power", .. links], [.. rows]);

        string[] Row(DesignReport own, Scenario plant)
        {
            var design = own.Design;
            string[] quality = design.Packets is var (down, up)
                ? [Hundredths(Decibels.FromRatio(down.Sinr)), Percent(down.LostShare), Percent(up.LostShare)]
                : [Hundredths(Decibels.FromRatio(design.ControlSnr!.Trace() / design.ControlSnr!.Rows))];
            return
            [
                Label.Short(plant.Member!.Name),
                Rough(plant.Weight),
                design.SteadyState is null ? "unstable" : Significant(own.FiniteHorizonCost ?? own.Cost?.Total),
                .. isDisturbed ? [DesignText.CostCell(own.UnderFaults)] : (string[])[],
                Percent(design.Beams!.Plant.SquaredNorm / scenario.BaseStation.Power),
                .. quality,
            ];
        }
    }

    public static TextTable OfRun(RunSummary run) => new(
        ["Plant", "measured cost", "predicted", "peak state", "inputs lost", "reports lost"],
        [.. Shown(run.Plants, plant => plant.MeasuredCost).Select(plant => (string[])
        [
            Label.Short(plant.PlantName!),
            Significant(plant.MeasuredCost),
            RunText.PredictedCost(plant),
            Rough(plant.PeakState.Max()),
            Percent(plant.Downlink.LostShare),
            Percent(plant.Uplink.LostShare),
        ])]);
}
