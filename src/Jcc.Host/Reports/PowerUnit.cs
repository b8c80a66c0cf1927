using Jcc.Host.Files.Scenarios;
using Jcc.Math.Radio;
using static Jcc.Host.Files.Values.NumberText;

namespace Jcc.Host.Reports;

/// <summary>How a transmitter's power is reported: in dBm if its budget was given in dBm or dBW.</summary>
internal readonly record struct PowerUnit(bool IsDbm)
{
    public static PowerUnit OfBaseStation(ScenarioFile file) => new(file.IsInDecibels("baseStation.power"));

    public static PowerUnit OfPlant(ScenarioFile file) => new(file.IsInDecibels("plant.power"));

    /// <summary>For each transmitter, whether its power is reported in dBm.</summary>
    public static (bool BaseStation, bool Plant) AreDbm(ScenarioFile file) =>
        (OfBaseStation(file).IsDbm, OfPlant(file).IsDbm);

    /// <returns>Null unless this unit is dBm and the power is above 0.</returns>
    public double? Dbm(double? watts) => IsDbm ? Decibels.FromRatio(watts ?? 0) + 30 : null;

    /// <summary>A table's row of powers.</summary>
    public string[] Row(string label, double? first, double? second) => IsDbm
        ? [$"{label} (dBm)", Hundredths(Dbm(first)), Hundredths(Dbm(second))]
        : [label, Significant(first), Significant(second)];
}
