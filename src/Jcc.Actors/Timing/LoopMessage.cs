namespace Jcc.Actors.Timing;

/// <summary>A message between the actors of one <see cref="LoopThread"/>.</summary>
internal abstract record LoopMessage
{
    /// <summary>Whether its receiver may be in a restart, so that the message must wait in the mailbox.</summary>
    public abstract bool MayMeetRestart { get; }
}
