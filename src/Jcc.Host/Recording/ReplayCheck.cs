using Jcc.Actors.Feed;
using Jcc.Actors.Runs;
using Jcc.Host.Reports;

namespace Jcc.Host.Recording;

/// <summary>Compares a replay's slots with the recorded rows.</summary>
internal sealed class ReplayCheck(RecordedRun recording) : ISlotSink, IDisposable
{
    /// <summary>
    /// Relative to the largest value in the column so far. Another processor's last bits move an optimiser's result.
    /// </summary>
    public const double Tolerance = 1e-4;

    private readonly IEnumerator<double[]> rows = recording.Rows().GetEnumerator();
    private readonly double[] sizes = new double[recording.Layout.Cost - SlotLayout.State];
    private double largestDifference;
    private long? firstDifferentSlot;

    public void Add(ReadOnlySpan<double> row)
    {
        var difference = rows.MoveNext() ? Difference(rows.Current, row[recording.Layout.Digested]) : 1;
        largestDifference = double.Max(largestDifference, difference);
        firstDifferentSlot ??= difference <= Tolerance ? null : (long)row[SlotLayout.Slot];
    }

    public ReplayVerdict Judge(RunSummary replayed, bool wasStopped)
    {
        var isExact = replayed.Digest == recording.Digest;
        var isSamePlatform = recording.Platform == Platform.Here;
        var isPartial = wasStopped && replayed.Slots < recording.Slots;
        var difference = firstDifferentSlot switch
        {
            { } slot => $"The replay differs from {RunFolder.SlotsName} from slot {slot} on.",
            _ when isPartial => null,
            _ when replayed.Slots != recording.Slots =>
                $"The replay has {replayed.Slots} slots, but the recording has {recording.Slots}.",
            _ when !isExact && isSamePlatform => $"The replay's digest differs from the recorded {recording.Digest}.",
            _ => null,
        };
        var sentence = difference switch
        {
            not null => "differs from the recording",
            _ when isPartial => "stopped early; the slots so far agree with the recording",
            _ when isExact => "the digest matches the recording",
            _ => $"agrees with the recording to within {largestDifference:0.#e0}; "
                + "the digest can match only on the platform that recorded it",
        };
        return new(difference, sentence, new()
        {
            ["matches"] = isPartial && difference is null ? null : difference is null,
            ["digestMatches"] = isExact,
            ["recordedDigest"] = recording.Digest,
            ["samePlatform"] = isSamePlatform,
            ["largestDifference"] = Json.Number(largestDifference),
            ["firstDifferentSlot"] = firstDifferentSlot,
        });
    }

    public void Dispose() => rows.Dispose();

    private double Difference(double[] recorded, ReadOnlySpan<double> replayed)
    {
        var largest = 0.0;
        for (var i = 0; i < sizes.Length; i++)
        {
            sizes[i] = double.Max(sizes[i], double.Abs(double.MaxMagnitude(recorded[i], replayed[i])));
            if (recorded[i] != replayed[i])
            {
                largest = double.Max(largest, double.Abs(recorded[i] - replayed[i]) / sizes[i]);
            }
        }

        return largest;
    }
}
