using Jcc.Actors.Loop;

namespace Jcc.Actors.Measurement;

/// <summary>A slot's barrier: holds each actor's last word until all are in. It is reused from slot to slot.</summary>
internal sealed class SlotOutcome(int users)
{
    private readonly UserMeasured[] measurements = new UserMeasured[users];
    private int missing = users + 2;

    public BaseStationFinished BaseStation { get; private set; } = null!;

    public PlantStepped Plant { get; private set; } = null!;

    public ReadOnlySpan<UserMeasured> Users => measurements;

    /// <returns>Whether that completes the slot.</returns>
    public bool Add(SlotMessage part)
    {
        switch (part)
        {
            case UserMeasured measured:
                measurements[measured.User] = measured;
                break;
            case PlantStepped stepped:
                Plant = stepped;
                break;
            default:
                BaseStation = (BaseStationFinished)part;
                break;
        }

        if (--missing > 0)
        {
            return false;
        }

        missing = measurements.Length + 2;
        return true;
    }
}
