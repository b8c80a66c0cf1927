using Jcc.Actors.Sweeps;

namespace Jcc.Host.Cluster;

/// <summary>
/// All that passes between a worker and the leader. The worker asks, the leader answers, and a question may be
/// repeated.
/// </summary>
internal interface IClusterMessage;

/// <summary>
/// Worker → leader. This and <see cref="Refused"/> keep their form, so that any two releases can tell they differ.
/// </summary>
internal sealed record Hello(string Version, string Platform) : IClusterMessage;

internal sealed record Refused(string Reason) : IClusterMessage;

/// <param name="StudyBytes">The length of the packed sweep. It is sent under this name.</param>
internal sealed record Welcome(int StudyBytes) : IClusterMessage;

internal sealed record PartWanted(int Offset) : IClusterMessage;

/// <summary>A piece of the sweep, as packed by <see cref="SweepSerializer"/>.</summary>
internal sealed record Part(byte[] Bytes) : IClusterMessage;

/// <summary>Worker → leader: hands in what is finished, and asks for more.</summary>
/// <param name="Round">Counts up. A round that comes again gets the same answer.</param>
internal sealed record Exchange(long Round, SweepResult[] Results, int Wanted) : IClusterMessage;

internal sealed record Assignment(SweepJob[] Jobs) : IClusterMessage;

/// <summary>The leader has given this worker up, or is a new leader. The worker must join afresh.</summary>
internal sealed record Dismissed : IClusterMessage;

internal sealed record SweepDone : IClusterMessage;
