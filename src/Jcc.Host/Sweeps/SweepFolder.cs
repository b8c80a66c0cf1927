using System.Text.Json.Nodes;
using Jcc.Actors.Sweeps;
using Jcc.Host.Files;
using Jcc.Host.Plots;
using Jcc.Host.Recording;
using Jcc.Host.Reports;

namespace Jcc.Host.Sweeps;

/// <summary>
/// A sweep on disk, which keeps each run as it arrives. The files' names and contents are a stored format.
/// </summary>
internal sealed class SweepFolder : IDisposable
{
    public const string ManifestName = "sweep.json";
    public const string JournalName = "results.jsonl";

    private const int Format = 1;
    private const string ScenarioName = RunFolder.ScenarioName;
    private const string PlantsName = "plants.csv";

    private static readonly Dictionary<string, Func<SweepReport, IEnumerable<string>>> Reports = new()
    {
        ["runs.csv"] = SweepCsv.Runs,
        ["points.csv"] = SweepCsv.Points,
        [PlantsName] = SweepCsv.Plants,
        ["summary.json"] = report => [Json.Write(SweepJson.From(report))],
        ["cost.svg"] = report => [ChartSvg.Draw(SweepChart.From(report))],
    };

    private readonly ResultFolder folder;
    private readonly SweepJournal journal;

    /// <param name="startsAfresh">Whether to throw away the runs that the folder holds.</param>
    /// <exception cref="InputException">It holds another sweep, or is damaged, or is in use.</exception>
    public SweepFolder(ResultFolder folder, SweepDefinition sweep, bool startsAfresh, Action<string> warn)
    {
        var fingerprint = sweep.Fingerprint();
        var manifest = folder.PathTo(ManifestName);
        var resumes = !startsAfresh && File.Exists(manifest);
        if (resumes)
        {
            var obstacle = StoredJson.Read(
                manifest, stored => WhyNotResume(stored, fingerprint, sweep.Plan.Runs, warn));
            if (obstacle is not null)
            {
                throw new InputException(
                    new(manifest), $"{obstacle}; name another folder, or add --force to write over this one");
            }
        }

        if (resumes && MayMixShortageRules(sweep.Plan, folder.PathTo(ScenarioName)))
        {
            warn("In a deep fade, the earlier runs lowered all users' targets, and new runs drop some users. "
                + "Add --force to repeat all runs with the new rule.");
        }

        this.folder = folder;
        journal = new(folder.PathTo(JournalName), sweep.Plan, resumes);
        foreach (var name in Reports.Keys)
        {
            File.Delete(folder.PathTo(name));
        }

        sweep.Files.CopyTo(folder);
        folder.Write(ScenarioName, sweep.FirstPoint.ToYaml().TrimEnd());
        folder.Write(ManifestName, Json.Write(new JsonObject
        {
            ["format"] = Format,
            ["scenario"] = ScenarioName,
            ["grid"] = Json.List(sweep.Grid.Axes, axis => new JsonObject
            {
                ["key"] = axis.Key,
                ["values"] = Json.List(axis.Values, value => value.Text),
            }),
            ["runs"] = sweep.Plan.Runs,
            ["designsOnly"] = sweep.Plan.DesignsOnly,
            ["fingerprint"] = fingerprint,
            ["platform"] = Platform.Here.ToJson(),
        }));
    }

    /// <summary>The runs that an earlier command finished.</summary>
    public IReadOnlyList<SweepResult> Earlier => journal.Earlier;

    public void Append(IEnumerable<SweepResult> results) => journal.Append(results);

    /// <returns>What went wrong, or null.</returns>
    public string? TryWrite(SweepReport report) => folder.TryWrite(into =>
    {
        foreach (var (name, lines) in Reports.Where(each => each.Key != PlantsName || report.HasPlantList))
        {
            into.Write(name, lines(report));
        }
    });

    public void Dispose() => journal.Dispose();

    private static bool MayMixShortageRules(SweepPlan plan, string storedScenario) =>
        !plan.DesignsOnly
        && plan.Points.Any(point =>
            !point.Users.IsEmpty && (point.ChannelChanges || point.Faults.Any(fault => fault.InvolvesBeamformer)))
        && File.Exists(storedScenario)
        && StoredScenario.PrecedesDroppingUsers(storedScenario);

    private static string? WhyNotResume(JsonObject stored, string fingerprint, int runs, Action<string> warn)
    {
        if (stored.Whole("format") != Format)
        {
            return $"this sweep has format {stored.Whole("format")}, and this jcc reads only {Format}";
        }

        if (stored.Text("fingerprint") != fingerprint)
        {
            return "this sweep was made with another scenario, other options or other data files";
        }

        if (stored.Whole("runs") > runs)
        {
            return $"this sweep has {stored.Whole("runs")} runs per point, so --runs must be at least that";
        }

        var platform = Platform.From(stored["platform"] as JsonObject ?? []);
        if (platform != Platform.Here)
        {
            warn($"The earlier runs were made by {platform}, so their last digits may differ from those made here.");
        }

        return null;
    }
}
