using System.Globalization;
using System.Text.Json.Nodes;
using Jcc.Actors.Commands;
using Jcc.Actors.Events;
using Jcc.Actors.Feed;
using Jcc.Actors.Measurement;
using Jcc.Actors.Runs;
using Jcc.Host.Files;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Recording;

/// <summary>
/// A run folder, read back. One without a summary is of a run that was killed, and ends at its last whole row.
/// </summary>
internal sealed class RecordedRun
{
    private readonly LineFile slots, events;
    private readonly (string Status, string? Reason, string Digest, long Slots)? summary;

    /// <exception cref="InputException">The folder is no run folder, is damaged, or is of a later format.</exception>
    public RecordedRun(string folder)
    {
        if (!File.Exists(PathTo(RunFolder.ManifestName)))
        {
            var cause = Directory.Exists(folder)
                ? $"this is not a run folder, since it has no {RunFolder.ManifestName}; "
                    + "'jcc run --out FOLDER' writes one"
                : "no such folder";
            throw new InputException(new(folder), cause);
        }

        Platform = StoredJson.Read(PathTo(RunFolder.ManifestName), manifest => ReadPlatform(manifest, folder));
        ScenarioFile = StoredScenario.Load(PathTo(RunFolder.ScenarioName));
        Layout = new(ScenarioFile.Scenario);
        slots = new(PathTo(RunFolder.SlotsName));
        events = new(PathTo(RunFolder.EventsName));
        summary = File.Exists(PathTo(RunFolder.SummaryName))
            ? StoredJson.Read(
                PathTo(RunFolder.SummaryName),
                json => (json.Text("status"), json.OptionalText("reason"), json.Text("digest"), json.Whole("slots")))
            : null;

        // Damage is found now, and not in the middle of the replay.
        _ = Inputs().LongCount();
        (Slots, Digest) = summary is { } ended ? (ended.Slots, ended.Digest) : Recount();

        string PathTo(string name) => Path.Combine(folder, name);
    }

    public Platform Platform { get; }

    public ScenarioFile ScenarioFile { get; }

    public SlotLayout Layout { get; }

    public long Slots { get; }

    public string Digest { get; }

    public bool WasCutShort => summary is null;

    /// <summary>A slot that blew up past all numbers has no row, and is played too.</summary>
    public Replay Replay => new(Slots + (EndedAs(RunStatus.Diverged) ? 1 : 0), Inputs());

    /// <summary>A replay just stops where the wall clock aborted the run, or another process fell silent.</summary>
    public RunSummary WithRecordedEnd(RunSummary replayed)
    {
        var status = Array.Find([RunStatus.Aborted, RunStatus.Failed], EndedAs);
        return status != RunStatus.Running && replayed.Slots == Slots
            ? replayed with { Status = status, Reason = summary?.Reason }
            : replayed;
    }

    /// <summary>The digested columns of each row.</summary>
    public IEnumerable<double[]> Rows() => slots.Lines().Skip(1).Select(line => ParseRow(line.Text, line.At));

    private static Platform ReadPlatform(JsonObject manifest, string folder)
    {
        var format = manifest.Whole("format");
        if (format != RunFolder.Format)
        {
            throw new InputException(
                new(folder), $"it has format {format}, and this jcc reads only format {RunFolder.Format}");
        }

        return Platform.From(manifest["platform"] as JsonObject ?? []);
    }

    private static double ParseCell(string cell, Source at) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new InputException(at, $"this is damaged: {Excerpt.Quoted(cell)} is not a number");

    private double[] ParseRow(string text, Source at)
    {
        var cells = text.Split(',');
        if (cells.Length != Layout.Width)
        {
            throw new InputException(
                at, $"the row has {cells.Length} cells, but the scenario needs {Layout.Width}");
        }

        return Array.ConvertAll(cells[Layout.Digested], cell => ParseCell(cell, at));
    }

    private bool EndedAs(RunStatus status) => summary?.Status == Words.Of(status);

    private IEnumerable<RecordedInput> Inputs() => events.Lines()
        .Select(line =>
            StoredJson.Parse(line.Text, line.At, json => EventJson.ToInput(json, ScenarioFile.Scenario, line.At)))
        .OfType<RecordedInput>();

    private (long Slots, string Digest) Recount()
    {
        var count = 0L;
        var digest = new Digest();
        foreach (var row in Rows())
        {
            digest.Add(row);
            count++;
        }

        return (count, digest.Text);
    }
}
