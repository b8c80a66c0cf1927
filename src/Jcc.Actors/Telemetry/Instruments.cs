using System.Diagnostics.Metrics;

namespace Jcc.Actors.Telemetry;

/// <summary>The instruments of the meter "Jcc". Their names are a promise.</summary>
/// <remarks>
/// They live as long as the process, so an exporter still finds a run's last values after the run has ended. Counters
/// and histograms add up over all runs, and the gauges show the run that started last.
/// </remarks>
internal static class Instruments
{
    public const string MeterName = "Jcc";

    private static readonly Meter Meter = new(MeterName);
    private static readonly List<Instrument> All = [];

    private static readonly InstrumentAdvice<double> TimeBuckets = new()
    {
        HistogramBucketBoundaries =
        [
            1e-6, 2e-6, 5e-6, 1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3,
            0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10,
        ],
    };

    static Instruments()
    {
        Gauge("slot.period", "The length of a slot", run => run.Scenario.SlotPeriod.TotalSeconds, unit: "s");
        Gauge("paused", "1 while the run is paused", run => run.IsPaused ? 1 : 0);
        Gauge("faults.active", "Faults that act on the newest slot", run => run.ActiveFaults);
        PlantGauge("cost.measured", "The mean cost of the last 100 slots", plant => plant.Cost.Mean);
        PlantGauge(
            "cost.predicted",
            "The mean cost that the design in force predicts with no fault",
            plant => plant.DesignCost);
        PlantGauge(
            "cost.under_faults",
            "The predicted mean cost under the loss and delay that act now",
            plant => plant.CostUnderFaults);
        PlantGauge(
            "mean_square_stable",
            "1 if the loop is mean-square stable under the loss and delay that act now, and 0 if not",
            plant => plant.Stability);
        PlantGauge("state.rms", "The root mean square of the state over the last 100 slots", plant => plant.StateRms);
        PlantGauge(
            "estimation_error.rms",
            "The root mean square of the filter's error over the last 100 slots",
            plant => plant.ErrorRms);
        Gauges("power", "Mean transmit power over the last 100 slots", null, run =>
            [OfBaseStation(run.Power), .. OfPlants(run, plant => plant.Power.Mean)]);
        Gauges("power.budget", "A transmitter's budget for its mean power", null, run =>
            [OfBaseStation(run.Scenario.BaseStation.Power), .. OfPlants(run, plant => plant.Budget)]);
        Gauges("gain_control.level", "A transmitter's newest gain control level", null, run => run.Plants
            .Select(plant => OfBaseStation(plant.InputLevel, plant.Name))
            .Concat(OfPlants(run, plant => plant.ReportLevel)));
        UserGauge("user.sinr_ratio", "A user's SINR over the last 100 slots", user => user.Sinr);
        UserGauge("user.sinr_target_ratio", "A user's SINR target", user => user.Target);
        UserGauge("user.rate", "A user's rate in bit/s/Hz over the last 100 slots", user => user.Rate);
        Gauges("requirement.holds", "1 while a state has kept its bounds in every slot", null, run =>
            from plant in run.Plants
            from bound in plant.Requirements
            select Labelled(bound.Holds ? 1 : 0, new("requirement", bound.Text, plant.Name)));
    }

    public static Histogram<double> Lateness { get; } = Times("slot.lateness", "From a slot's due time to its start");

    public static Histogram<double> LoopTime { get; } =
        Times("slot.loop", "From a slot's due time to its last message");

    public static Histogram<double> DesignTime { get; } = Times("design.duration", "The wall time of a design");

    public static Total Slots { get; } = Counter("slots", "Slots played");

    public static Total Overruns { get; } = Counter("overruns", "Slots that ended after the next was due");

    public static Total DroppedSlots { get; } =
        Counter("dropped_slots", "Slots that were missed, and lost on every link");

    public static Total LateDesigns { get; } =
        Counter("late_designs", "Designs that were unfinished at the end of their slot");

    public static LabelledTotals Designs { get; } = Counter("designs", "Designs that took effect", "concession");

    public static LabelledTotals Restarts { get; } = Counter("restarts", "Restarts of an actor", "actor");

    public static LabelledTotals LinkLosses { get; } = Counter("link.losses", "Slots in which a link failed", "link");

    /// <summary>The run that the gauges show.</summary>
    public static RunGauges? Shown { get; set; }

    public static bool HasListeners => All.Exists(instrument => instrument.Enabled);

    private static Histogram<double> Times(string name, string description)
    {
        var histogram = Meter.CreateHistogram($"jcc.{name}", "s", description, tags: null, TimeBuckets);
        All.Add(histogram);
        return histogram;
    }

    private static Total Counter(string name, string description)
    {
        var total = new Total();
        All.Add(Meter.CreateObservableCounter($"jcc.{name}", () => total.Value, null, description));
        return total;
    }

    private static LabelledTotals Counter(string name, string description, string label)
    {
        var totals = new LabelledTotals(label);
        All.Add(Meter.CreateObservableCounter($"jcc.{name}", totals.Read, null, description));
        return totals;
    }

    private static void Gauge(string name, string description, Func<RunGauges, double> read, string? unit = null) =>
        Gauges(name, description, unit, run => [new(read(run))]);

    private static void PlantGauge(string name, string description, Func<PlantGauges, double> read) =>
        Gauges(name, description, null, run =>
            run.Plants.Select(plant => Labelled(read(plant), new(null, null, plant.Name))));

    private static Measurement<double> OfBaseStation(double value, string? forPlant = null) =>
        Labelled(value, new("transmitter", "baseStation", forPlant));

    private static IEnumerable<Measurement<double>> OfPlants(RunGauges run, Func<PlantGauges, double> read) =>
        run.Plants.Select(plant => Labelled(read(plant), new("transmitter", "plant", plant.Name)));

    private static void UserGauge(string name, string description, Func<UserGauges, double> read) =>
        Gauges(name, description, null, run =>
            run.Users.Select((user, index) => Labelled(read(user), new("user", $"{index + 1}"))));

    private static void Gauges(
        string name, string description, string? unit, Func<RunGauges, IEnumerable<Measurement<double>>> read)
    {
        All.Add(Meter.CreateObservableGauge($"jcc.{name}", Existing, unit, description));

        // A value that does not exist is left out, so that no NaN is exported.
        IEnumerable<Measurement<double>> Existing() =>
            Shown is { } run ? read(run).Where(measurement => double.IsFinite(measurement.Value)) : [];
    }

    private static Measurement<double> Labelled(double value, Labels labels) => new(value, labels.ToTags());
}
