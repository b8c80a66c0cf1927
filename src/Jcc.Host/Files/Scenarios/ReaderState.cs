using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Files.Scenarios;

/// <summary>What the readers of one scenario note on their way, to be judged when all of it has been read.</summary>
internal sealed class ReaderState(DataFiles files)
{
    public DataFiles Files => files;

    public List<string> Warnings { get; } = [];

    /// <summary>
    /// Required keys that are absent. Unknown keys are reported first, since a misspelling is the likelier cause.
    /// </summary>
    public List<InputException> Missing { get; } = [];

    /// <summary>The durations that were rounded up to whole slots.</summary>
    public HashSet<Node> RoundedToSlots { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>Each power and noise by its dotted key, and how it was written.</summary>
    public List<(string Key, bool HasUnit, bool IsInDecibels)> Powers { get; } = [];
}
