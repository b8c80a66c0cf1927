using Jcc.Actors.Runs;

namespace Jcc.Actors.Loop;

/// <summary>Clock → supervisor: the next slot is due.</summary>
internal sealed record Tick
{
    public static readonly Tick Instance = new();
}

/// <summary>Answered once the command has taken effect.</summary>
internal sealed record CommandSent(LiveCommand Command, TaskCompletionSource<CommandResult>? Answer = null);

/// <summary>Asks for the figures so far.</summary>
internal sealed record StatusRequested(TaskCompletionSource<RunSummary> Answer);
