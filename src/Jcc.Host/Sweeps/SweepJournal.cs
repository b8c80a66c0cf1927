using System.Text;
using System.Text.Json.Nodes;
using Jcc.Actors.Runs;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Sweeps;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Recording;
using Jcc.Host.Reports;

namespace Jcc.Host.Sweeps;

/// <summary>A line for each finished run. While it is open, no other jcc can open it.</summary>
internal sealed class SweepJournal : IDisposable
{
    private readonly FileStream file;

    public SweepJournal(string path, SweepPlan plan, bool resumes)
    {
        try
        {
            var lines = resumes && File.Exists(path) ? new LineFile(path) : null;
            Earlier = [.. (lines?.Lines() ?? [])
                .Select(line => StoredJson.Parse(line.Text, line.At, json => FromJson(json, plan)))
                .DistinctBy(result => result.Job)];
            file = new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0);

            // A last line with no end was cut off by a kill, and its run is done again.
            file.SetLength(lines?.WholeBytes ?? 0);
            file.Seek(0, SeekOrigin.End);
        }
        catch (IOException error)
        {
            throw new InputException(
                new(path), $"cannot be opened, perhaps because this sweep is still running: {error.Message}");
        }
    }

    public SweepResult[] Earlier { get; }

    public void Append(IEnumerable<SweepResult> results)
    {
        var lines = results.Select(result => ToJson(result).ToJsonString() + '\n');
        file.Write(Encoding.UTF8.GetBytes(string.Concat(lines)));
    }

    public void Dispose() => file.Dispose();

    private static JsonObject ToJson(SweepResult result) => new()
    {
        ["point"] = result.Point + 1,
        ["run"] = result.Run + 1,
        ["runSeed"] = result.Seed,
        ["status"] = Words.Of(result.Status),
        ["slots"] = result.Slots,
        ["predictedCost"] = Json.Number(result.PredictedCost),
        ["measuredCost"] = Json.Number(result.MeasuredCost),
        ["degradationPercent"] = Json.Number(result.DegradationPercent),
        ["designSeconds"] = Json.Number(result.DesignSeconds),
        ["digest"] = result.Digest,
        ["reason"] = result.Reason,
        ["meanSquareStable"] = result.IsMeanSquareStable,
        ["power"] = Json.Number(result.Power),
        ["uplinkPower"] = Json.Number(result.UplinkPower),
        ["lowestSinrDb"] = Json.Number(result.LowestSinrDb),
        ["peakState"] = Json.List(result.PeakState, Json.Number),
        ["unmetRequirements"] = Json.List(result.UnmetRequirements, index => index + 1),
        ["predictedPlantCosts"] = Json.List(result.PredictedPlantCosts, Json.Number),
        ["measuredPlantCosts"] = Json.List(result.MeasuredPlantCosts, Json.Number),
        ["heldPlants"] = result.HeldPlants,
        ["warnings"] = Json.List(result.Warnings, warning => warning),
    };

    private static SweepResult FromJson(JsonObject json, SweepPlan plan)
    {
        var point = json.Whole("point");
        var run = json.Whole("run");
        var isInPlan = point >= 1 && point <= plan.Points.Length && run >= 1 && run <= plan.Runs;
        if (!isInPlan || !Enum.TryParse<RunStatus>(json.Text("status"), ignoreCase: true, out var status))
        {
            throw new FormatException("it is not a run of this sweep");
        }

        return new((int)point - 1, (int)run - 1, json.Whole("runSeed"), status, json.OptionalText("reason"))
        {
            Slots = json.Whole("slots"),
            Digest = json.OptionalText("digest"),
            PredictedCost = Number("predictedCost"),
            IsMeanSquareStable = json["meanSquareStable"] is { } flag ? bool.Parse(flag.ToJsonString()) : null,
            MeasuredCost = Number("measuredCost"),
            DegradationPercent = Number("degradationPercent"),
            DesignSeconds = Number("designSeconds"),
            Power = Number("power"),
            UplinkPower = Number("uplinkPower"),
            LowestSinrDb = Number("lowestSinrDb"),
            PeakState = [.. Items("peakState").Select(NumberIn)],
            UnmetRequirements = [.. Items("unmetRequirements").Select(RequirementIn)],
            PredictedPlantCosts = [.. Items("predictedPlantCosts").Select(NumberIn)],
            MeasuredPlantCosts = [.. Items("measuredPlantCosts").Select(NumberIn)],
            HeldPlants = (int?)Number("heldPlants"),
            Warnings = [.. Items("warnings").Select(warning => $"{warning}")],
        };

        double? Number(string key) => NumberIn(json[key]);

        static double? NumberIn(JsonNode? value) => value is null ? null : Numbers.Real(value.ToJsonString());

        // The first lines of a sweep that an earlier release began have no such lists.
        JsonArray Items(string key) => json[key] as JsonArray ?? [];

        int RequirementIn(JsonNode? value) =>
            NumberIn(value) is >= 1 and var number && number <= plan.Points[(int)point - 1].RequirementTexts().Length
                ? (int)number - 1
                : throw new FormatException("it names a requirement that is not in this sweep");
    }
}
