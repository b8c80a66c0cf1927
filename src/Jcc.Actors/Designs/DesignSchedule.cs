using System.Collections.Immutable;
using Jcc.Actors.Channels;
using Jcc.Actors.Scenarios;
using Jcc.Actors.Timing;
using Jcc.Math.Beamforming;
using Jcc.Math.Radio;

namespace Jcc.Actors.Designs;

/// <summary>
/// When designs start and take effect, in logical time. One is under way at most, and only the newest report waits.
/// </summary>
/// <param name="channel">That of the first design. Later it is the newest that has been reported.</param>
internal sealed class DesignSchedule(Scenario scenario, CellDesigner designer, ChannelState channel, IClock clock)
{
    private static readonly TimeSpan LongStall = TimeSpan.FromSeconds(0.5);

    private readonly long latency = scenario.Beamforming.LatencySlots;
    private readonly long interval = scenario.Beamforming.IntervalSlots;

    // A design of this size can take a second, and the loop's thread must stay free to hear a stop.
    private readonly bool isSlow = scenario.Shape is { States: > 16 } or { Users: > 64 }
        || scenario.Beamforming.Method == BeamformingMethods.Sca;

    private Scenario? changedSettings;
    private bool isOutdated;
    private long newestReportSlot = -1;
    private long lastStartSlot;
    private long dueSlot;
    private Task<CellDesign>? underWay;

    public bool ChannelChanges { get; } = scenario.ChannelChanges;

    public bool KeepsOldDesign { get; } = scenario.Realtime.OnLateDesign == LateDesignPolicy.Keep;

    public bool HasLatency => latency > 0;

    public bool IsFinished => underWay is { IsCompleted: true };

    /// <summary>When the newest design was finished, on the clock.</summary>
    public long FinishedAt { get; private set; }

    /// <summary>Whether a slot has already gone ahead without the design that is under way.</summary>
    public bool WasPassedOver { get; set; }

    public bool IsDue(long slot) => underWay is not null && slot >= dueSlot;

    public void Offer(ImmutableArray<ChannelReport> reports)
    {
        foreach (var report in reports)
        {
            if (report.Slot > newestReportSlot)
            {
                newestReportSlot = report.Slot;
                channel = report.Channel;
                isOutdated = true;
            }
        }
    }

    /// <summary>New targets or budgets call for a design, as a new report does.</summary>
    /// <param name="changed">Null while the scenario's own settings hold.</param>
    public void Follow(Scenario? changed)
    {
        isOutdated |= !ReferenceEquals(changed, changedSettings);
        changedSettings = changed;
    }

    /// <summary>Starts a design, if the last one is outdated and the beamformer is free.</summary>
    /// <returns>The work, if it went to another thread so that slots can go on meanwhile.</returns>
    public Task? StartIfFree(long slot, bool isPaced, TimeSpan stall)
    {
        if (underWay is not null || !isOutdated || slot < lastStartSlot + interval)
        {
            return null;
        }

        var channelNow = channel;
        var settingsNow = changedSettings;
        isOutdated = false;
        lastStartSlot = slot;
        dueSlot = slot + latency;
        WasPassedOver = false;
        if (isSlow || stall > LongStall || (isPaced && (HasLatency || KeepsOldDesign)))
        {
            return underWay = Task.Run(Work);
        }

        underWay = Task.FromResult(Work());
        return null;

        CellDesign Work()
        {
            clock.Hold(stall);
            var design = designer.Next(channelNow, settingsNow);
            FinishedAt = clock.Now;
            return design;
        }
    }

    /// <summary>Hands over the finished design, which frees the beamformer.</summary>
    public CellDesign Take()
    {
        var design = underWay!.GetAwaiter().GetResult();
        underWay = null;
        return design;
    }
}
