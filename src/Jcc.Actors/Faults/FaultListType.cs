using System.Collections.Immutable;
using Jcc.Actors.Keys;
using Jcc.Math.Beamforming;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Faults;

/// <summary>A list of faults, whose dotted keys count from 1. A rule checks each against its plant.</summary>
internal sealed class FaultListType : KeyType<ImmutableArray<Fault>>
{
    public override void Check(object value, Limit? limit, SystemShape shape, string key)
    {
        var faults = (ImmutableArray<Fault>)value;
        Require.AtMostItems(MaxFaults, faults.Length, key);
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        for (var i = 0; i < faults.Length; i++)
        {
            var faultKey = $"{key}.{i + 1}";
            if (faults[i].Name is { } name)
            {
                Require.That(names.Add(name), $"{faultKey}.name", "is taken by an earlier fault");
            }
        }
    }
}
