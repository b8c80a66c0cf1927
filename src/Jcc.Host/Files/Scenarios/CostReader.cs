using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Math.Beamforming;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads <c>cost</c>.</summary>
internal static class CostReader
{
    public static CostSettings Read(Section cost, SystemShape shape, TimeSpan slotPeriod)
    {
        var defaults = new CostSettings();
        return new()
        {
            Q = cost.Square("Q", shape.States, defaults.Q[0, 0]),
            D = cost.Square(InputWeightKey(cost), shape.Inputs, defaults.D[0, 0]),
            S = cost.Square("S", shape.States),
            HorizonSlots = cost.Value("horizon", "forever", text =>
                Duration.Parse(text.All(char.IsAsciiDigit) ? $"{text} slots" : text).ToSlots(slotPeriod)),
        };
    }

    /// <summary>The paper's D is R in most control texts.</summary>
    public static string InputWeightKey(Section cost) => cost.Either("D", "R");
}
