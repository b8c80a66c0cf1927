namespace Jcc.Actors.Runs;

/// <summary>Where a run stands, or how it ended.</summary>
public enum RunStatus
{
    /// <summary>Slots are being played.</summary>
    Running,

    /// <summary>Every slot was played. That does not prove the loop stable.</summary>
    Completed,

    /// <summary>It was asked to stop.</summary>
    Stopped,

    /// <summary>The state grew past the plant's divergence limit.</summary>
    Diverged,

    /// <summary>The first design could not meet the users' targets.</summary>
    Infeasible,

    /// <summary>The plant cannot be stabilised, at all or over this link.</summary>
    Unstable,

    /// <summary>
    /// The beamforming method broke down on the first channel, or an external process gave no answer.
    /// </summary>
    Failed,

    /// <summary>A slot overran, and the scenario allows none to.</summary>
    Aborted,

    /// <summary>It waits between two slots, until it is resumed.</summary>
    Paused,
}
