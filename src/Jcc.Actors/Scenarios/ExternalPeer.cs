namespace Jcc.Actors.Scenarios;

/// <summary>Another process that takes part in the loop, over UDP.</summary>
/// <param name="Host">Its name or address.</param>
/// <param name="Port">Where it listens.</param>
public sealed record ExternalPeer(string Host, int Port)
{
    /// <summary>How long to wait for its first answer, and in an unpaced run for every answer.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);
}
