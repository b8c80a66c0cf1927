using Jcc.Actors.Runs;

namespace Jcc.Actors.Loop;

/// <summary>Clock → supervisor: the next slot is due.</summary>
internal sealed record Tick
{
    public static readonly Tick Instance = new();
}

/// <summary>End the run at the next slot boundary.</summary>
internal sealed record StopRequested;

/// <summary>Asks for the figures so far.</summary>
internal sealed record StatusRequested(TaskCompletionSource<RunSummary> Answer);
