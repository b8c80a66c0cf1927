using Jcc.Actors.Keys;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Scenarios;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Recording;

/// <summary>The scenario in a result folder, which states every key that its release knew.</summary>
internal static class StoredScenario
{
    /// <summary>How the releases that lacked one of these keys behaved.</summary>
    private static readonly (Key Key, string Value)[] OldRules =
        [(BeamformingKeys.OnShortage, "lowerTargets"), (BeamformingKeys.Thorough, "true")];

    /// <summary>Reads it as the release that wrote it meant it.</summary>
    public static ScenarioFile Load(string path)
    {
        var beamforming = BeamformingOf(path);
        var missing = OldRules.Where(rule => beamforming?.Find(rule.Key.Name) is null);
        var edits = missing.Select(rule => Edit.Parse($"beamforming.{rule.Key.Name}={rule.Value}"));
        return ScenarioFile.Load(path, [.. edits]);
    }

    /// <summary>Releases without <c>beamforming.onShortage</c> always lowered the targets.</summary>
    public static bool PrecedesDroppingUsers(string path) =>
        BeamformingOf(path)?.Find(BeamformingKeys.OnShortage.Name) is null;

    private static MapNode? BeamformingOf(string path) =>
        ScenarioFile.Document(ScenarioFile.ReadText(path), path, []).Find("beamforming")?.Value as MapNode;
}
