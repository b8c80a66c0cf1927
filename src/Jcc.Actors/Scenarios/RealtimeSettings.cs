namespace Jcc.Actors.Scenarios;

/// <summary>What follows a slot that ends after the next is due.</summary>
public enum OverrunPolicy
{
    /// <summary>The late slots run back to back, and the result is as if nothing had happened.</summary>
    CatchUp,

    /// <summary>Slots whose time has wholly passed are lost on every link, while the plant evolves.</summary>
    Drop,

    /// <summary>The run ends.</summary>
    Abort,
}

/// <summary>What a slot does when its design is not ready in time.</summary>
public enum LateDesignPolicy
{
    /// <summary>It goes on waiting, so the result does not depend on the wall clock.</summary>
    Wait,

    /// <summary>It goes ahead with the old design.</summary>
    Keep,
}

/// <summary>How a paced run treats lateness.</summary>
public sealed record RealtimeSettings
{
    /// <summary>What follows an overrun.</summary>
    public OverrunPolicy OnOverrun { get; init; }

    /// <summary>What a slot does when its design is late.</summary>
    public LateDesignPolicy OnLateDesign { get; init; }
}
