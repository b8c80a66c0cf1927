using System.Collections.Immutable;
using System.Text.Json.Nodes;
using Jcc.Actors.Channels;
using Jcc.Actors.Scenarios;
using Jcc.Math.Radio;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>A cell's link budget at the start: from one antenna to one antenna, at full power, before fading.</summary>
internal sealed class LinkBudgetReport(Scenario scenario, CellSettings cell)
{
    private readonly ImmutableArray<Scenario> plants = scenario.PerPlant();

    // The plants', and then the users'.
    private readonly TerminalState[] states =
        Array.ConvertAll(scenario.AllTerminals(), terminal => new LargeScaleFading(scenario, terminal).At(0));

    public string Note =>
        $"The noise is {Tenths(cell.NoiseDbm)} dBm at each antenna. The link budget is from one antenna to one "
        + "antenna, with the sender's whole power. It does not include beamforming gain or fast fading.";

    /// <returns>Null if the scenario has no cell.</returns>
    public static LinkBudgetReport? Of(Scenario scenario) => scenario.Cell is { } cell ? new(scenario, cell) : null;

    public JsonObject ToJson()
    {
        var plant = scenario.HasPlantList ? null : ToJson(states[0]);
        var uplinkDbm = ReceivedDbm(scenario.Plant.Power, states[0]);
        plant?["uplinkReceivedDbm"] = uplinkDbm;
        plant?["uplinkSnrDb"] = uplinkDbm - cell.NoiseDbm;
        var users = Json.List(states[plants.Length..], ToJson);
        return new() { ["noiseDbm"] = cell.NoiseDbm, ["plant"] = plant, ["users"] = users };
    }

    public TextTable ToTable()
    {
        var stationPower = scenario.BaseStation.Power;
        return new(
            ["Link", "distance (m)", "path", "path loss (dB)", "shadowing (dB)", "received (dBm)", "SNR (dB)"],
            [
                .. PlantTables.Shown(plants, plant => states[plant.PlantIndex].LossDb).SelectMany(RowsOf),
                .. states.Skip(plants.Length).Take(MostShown)
                    .Select((state, user) => Row($"User {user + 1}", stationPower, state)),
            ]);
    }

    private static double ReceivedDbm(double watts, TerminalState state) =>
        Decibels.FromRatio(watts)!.Value + 30 - state.LossDb;

    private JsonObject ToJson(TerminalState state)
    {
        var (x, y, height) = state.Link.Terminal;
        var receivedDbm = ReceivedDbm(scenario.BaseStation.Power, state);
        return new()
        {
            ["position"] = new JsonArray(x, y, height),
            ["distance"] = state.Link.Distance,
            ["lineOfSight"] = state.IsClear,
            ["pathLossDb"] = state.PathLossDb,
            ["shadowingDb"] = state.ShadowingDb,
            ["receivedDbm"] = receivedDbm,
            ["snrDb"] = receivedDbm - cell.NoiseDbm,
        };
    }

    private IEnumerable<string[]> RowsOf(Scenario plant)
    {
        var name = plant.Member is { } member ? $", {Label.Short(member.Name)}" : "";
        yield return Row($"Downlink{name}", scenario.BaseStation.Power, states[plant.PlantIndex]);
        yield return Row($"Uplink{name}", plant.Plant.Power, states[plant.PlantIndex]);
    }

    private string[] Row(string link, double watts, TerminalState state)
    {
        var receivedDbm = ReceivedDbm(watts, state);
        double[] levels = [state.PathLossDb, state.ShadowingDb, receivedDbm, receivedDbm - cell.NoiseDbm];
        return [link, Tenths(state.Link.Distance), state.IsClear ? "clear" : "blocked", .. levels.Select(Tenths)];
    }

    private static string Tenths(double value) => FormattableString.Invariant($"{double.Round(value, 1) + 0.0:F1}");
}
