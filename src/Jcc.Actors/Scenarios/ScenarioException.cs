namespace Jcc.Actors.Scenarios;

/// <summary>A setting that makes no sense.</summary>
/// <param name="key">The setting's dotted key in a scenario file, such as <c>plant.B</c>.</param>
/// <param name="cause">What is wrong with it.</param>
public sealed class ScenarioException(string key, string cause) : Exception($"{key}: {cause}")
{
    /// <summary>The setting's dotted key in a scenario file.</summary>
    public string Key { get; } = key;

    /// <summary>What is wrong with it.</summary>
    public string Cause { get; } = cause;
}
