using Jcc.Host.Files.Yaml;
using Jcc.Math.Beamforming;
using Jcc.Math.Plants;

namespace Jcc.Host.Files.Scenarios;

/// <summary>
/// Turns <c>plant.preset</c> into the keys that it stands for. Each preset is a file of config/, and a given key wins
/// over it.
/// </summary>
internal static class Presets
{
    public static readonly string[] Names = ["table1", "scalar", "batch-reactor", "pendulum", "quadrotor"];

    private static readonly string[][] Alternatives = [["processNoise", "processNoiseDensity"], ["D", "R"]];

    public static string? Lookup(string name) => Array.Find(Names, known => Spelling.Alike(known, name));

    /// <exception cref="FormatException">There is no such preset.</exception>
    public static string Find(string name) =>
        Lookup(name)
        ?? throw new FormatException($"{Excerpt.Quoted(name)} is not one of {string.Join(", ", Names)}");

    public static string TextOf(string name) => Embedded.Text($"{name}.yaml");

    public static MapNode Expand(MapNode scenario)
    {
        if (scenario.Find("plant")?.Value is not MapNode plant
            || plant.Find("preset") is not { Value.IsNull: false } given)
        {
            return scenario;
        }

        var name = new Section("plant", given.At, plant, new(DataFiles.None)).Value("preset", "", Find);
        var preset = (MapNode)YamlReader.Read(TextOf(name), new($"the preset {name}"));

        // The radio is the scenario's own, except that a plant with many states needs as many antennas to be heard.
        var hasUplink = (scenario.Find("channel")?.Value as MapNode)?.Find("uplink") is not null;
        var wholeStation = preset.Find("baseStation")?.Value as MapNode ?? new(preset.At, []);
        var station = wholeStation.Only(key => key == "receiveAntennas" && !hasUplink);
        preset = preset.Only(key => key is "slot" or "plant" or "cost");
        preset = preset with { Entries = preset.Entries.Add(new(preset.At, "baseStation", station)) };
        var merged = Merge(scenario, preset);

        var entry = merged.Find("plant")!;
        var settings = (MapNode)entry.Value;
        if (scenario.Find("cell") is { Value.IsNull: false } && plant.Find("noise") is null)
        {
            settings = settings.Only(key => key != "noise");
        }

        settings = FitLinearRange(settings, plant, (MapNode)preset.Find("plant")!.Value);
        var matrices = PresetParameters.Matrices(name, settings);
        settings = Merge(settings, matrices);

        // A body keeps its name and its parameters, for its true equations and its drawing.
        if (matrices.Entries.IsEmpty)
        {
            settings = settings.Only(key => !Spelling.Same(key, "preset"));
        }

        return merged with { Entries = merged.Entries.Replace(entry, entry with { Value = settings }) };
    }

    /// <summary>After <see cref="Expand"/>: the body that the preset stands for, if the plant has its sizes.</summary>
    public static Mechanics? ReadBody(Section plant, SystemShape shape)
    {
        if (plant.Find("preset") is not { } preset)
        {
            return plant.Find("parameters") is null
                ? null
                : throw plant.Error("parameters", "only a preset has parameters; give plant.preset too");
        }

        var body = PresetParameters.Body(plant.Parse("preset", preset, Find), plant.Child("parameters"));
        var b = body!.Linearise().B;
        return (b.Rows, b.Columns) == (shape.States, shape.Inputs) ? body : null;
    }

    /// <summary>The preset's range names the preset's states, so it follows new names and goes with a new A.</summary>
    private static MapNode FitLinearRange(MapNode merged, MapNode given, MapNode preset)
    {
        if (preset.Find("linearRange") is not { Value: MapNode range } entry
            || merged.Find("linearRange") is not { } inherited
            || given.Find("linearRange") is { Value.IsNull: false })
        {
            return merged;
        }

        var oldNames = NamesIn(preset);
        var newNames = NamesIn(merged);
        if (given.Find("A") is { Value.IsNull: false } || newNames.Length != oldNames.Length)
        {
            return merged with { Entries = merged.Entries.Remove(inherited) };
        }

        var limits = range.Entries.Select(limit => limit with { Key = newNames[Array.IndexOf(oldNames, limit.Key)] });
        var renamed = entry with { Value = range with { Entries = [.. limits] } };
        return merged with { Entries = merged.Entries.Replace(inherited, renamed) };

        static string[] NamesIn(MapNode plant) =>
            [.. plant.Find("stateNames")!.Value.AsItems().OfType<ScalarNode>().Select(name => name.Text)];
    }

    /// <summary>Adds the defaults for which nothing is given, section by section.</summary>
    public static MapNode Merge(MapNode given, MapNode defaults)
    {
        var entries = given.Entries;
        foreach (var fallback in defaults.Entries)
        {
            var keys = Array.Find(Alternatives, pair => pair.Contains(fallback.Key)) ?? [fallback.Key];
            var own = keys.Select(given.Find).FirstOrDefault(entry => entry is { Value.IsNull: false });
            if (own is null)
            {
                entries = entries.RemoveAll(entry => Spelling.Same(entry.Key, fallback.Key)).Add(fallback);
            }
            else if (fallback.Value is MapNode inner && own.Value is MapNode or { IsBlank: true }
                && fallback.Key != "linearRange")
            {
                var section = Merge(own.Value as MapNode ?? new(own.At, []), inner);
                entries = entries.Replace(own, own with { Value = section });
            }
        }

        return given with { Entries = entries };
    }
}
