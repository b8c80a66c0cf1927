using System.Collections.Immutable;

namespace Jcc.Actors.External;

/// <summary>The way to another process. Tests put one in that answers by hand.</summary>
internal interface IPeerLink
{
    /// <summary>The datagrams that were not the answer awaited.</summary>
    long Ignored { get; }

    TimeSpan Timeout { get; }

    /// <summary>Sends a request and returns at once.</summary>
    /// <param name="answer">Is called on another thread, once at most.</param>
    void Ask(long slot, ReadOnlySpan<double> values, Action<ImmutableArray<double>> answer);

    /// <summary>Stops waiting, so that a late answer is ignored.</summary>
    void GiveUp();

    /// <summary>Says that the time-out has passed, and what may be the cause.</summary>
    string ExplainSilence(long slot);
}
