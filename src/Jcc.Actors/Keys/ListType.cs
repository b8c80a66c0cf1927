using System.Collections.Immutable;
using Jcc.Math.Beamforming;

namespace Jcc.Actors.Keys;

/// <summary>A type whose value is a list of settings records that all have the same keys.</summary>
internal interface IListType
{
    Key[] Keys { get; }

    int MostItems { get; }

    /// <summary>An item's defaults.</summary>
    object Defaults { get; }

    object ListOf(IEnumerable<object> items);
}

/// <summary>A list of sections, whose dotted keys count from 1.</summary>
internal sealed class ListType<T>(Key[] keys, int mostItems) : KeyType<ImmutableArray<T>>, IListType
    where T : class, new()
{
    public Key[] Keys => keys;

    public int MostItems => mostItems;

    public object Defaults { get; } = new T();

    public object ListOf(IEnumerable<object> items) => items.Cast<T>().ToImmutableArray();

    public override void Check(object value, Limit? limit, SystemShape shape, string key)
    {
        var items = (ImmutableArray<T>)value;
        Require.AtMostItems(mostItems, items.Length, key);
        foreach (var (index, item) in items.Index())
        {
            Key.CheckAll(keys, item, shape, $"{key}.{index + 1}.");
        }
    }
}
