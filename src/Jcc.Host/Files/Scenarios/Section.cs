using System.Globalization;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;

namespace Jcc.Host.Files.Scenarios;

/// <summary>
/// One map of a scenario. It notes which keys are asked for, so that it can refuse the rest.
/// </summary>
internal sealed class Section(string path, Source at, MapNode map, ReaderState state)
{
    private readonly List<string> known = [];
    private readonly Dictionary<string, Section> children = [];
    private readonly Dictionary<string, Section[]> lists = [];
    private readonly Dictionary<string, string> defaults = [];
    private readonly Dictionary<string, WrittenMatrix> matrices = [];

    /// <summary>Keys that gave way to another key for the same setting.</summary>
    private readonly Dictionary<string, string> replaced = [];

    public ReaderState State => state;

    public bool IsEmpty => map.Entries.IsEmpty;

    /// <summary>The dotted name of every key that was asked for, here and below.</summary>
    public IEnumerable<string> KnownKeys =>
        known.SelectMany(key => children.TryGetValue(key, out var child)
            ? child.KnownKeys
            : [PathOf(key), .. lists.GetValueOrDefault(key, []).SelectMany(item => item.KnownKeys)]);

    public string PathOf(string key) => path.Length == 0 ? key : $"{path}.{key}";

    /// <summary>Where a dotted key was given, or else the nearest section round it.</summary>
    public Source Locate(string key)
    {
        var steps = key.Split('.', 2);
        if (steps.Length == 2 && children.TryGetValue(steps[0], out var child))
        {
            return child.Locate(steps[1]);
        }

        if (lists.TryGetValue(steps[0], out var items) && key.Split('.', 3) is [_, var number, var inner])
        {
            return items[int.Parse(number, CultureInfo.InvariantCulture) - 1].Locate(inner);
        }

        return map.Find(replaced.GetValueOrDefault(steps[0], steps[0]))?.At ?? at;
    }

    public InputException Error(string key, string cause) => InputException.ForKey(Locate(key), PathOf(key), cause);

    /// <summary>A key may be read twice, first for its sizes. It still warns once.</summary>
    public void Warn(string key, string cause)
    {
        var warning = Error(key, cause).Message;
        if (!state.Warnings.Contains(warning))
        {
            state.Warnings.Add(warning);
        }
    }

    /// <summary>Whether the key is given, even with nothing under it.</summary>
    public bool Has(string key) => Ask(key) is not null;

    /// <returns>Null if the key is absent or null.</returns>
    public Node? Find(string key) => Ask(key) switch
    {
        { IsBlank: true } => throw Error(key, "the value is missing"),
        var node => node,
    };

    public Section Child(string key)
    {
        if (!children.TryGetValue(key, out var child))
        {
            var content = Ask(key) switch
            {
                MapNode given => given,
                null or { IsBlank: true } => new MapNode(at, []),
                _ => throw Error(key, "expected keys under it, each written as 'key: value'"),
            };
            children[key] = child = new(PathOf(key), Locate(key), content, state);
        }

        return child;
    }

    /// <summary>The maps in a key's list, under their numbers from 1. A single map stands for a list of one.</summary>
    public Section[] Items(string key, int limit)
    {
        var items = Ask(key) switch { null or { IsBlank: true } => [], var given => given.AsItems() };
        if (items.Length > limit)
        {
            throw Error(key, $"has {items.Length} items, and the limit is {limit}");
        }

        return lists[key] = [.. items.Select((item, index) => Item(item, $"{PathOf(key)}.{index + 1}"))];

        Section Item(Node item, string itemPath) => item is MapNode content
            ? new Section(itemPath, item.At, content, state)
            : throw new InputException(item.At, $"{itemPath}: expected keys, each written as 'key: value'");
    }

    /// <param name="fallback">What an absent key stands for, in the notation of a scenario.</param>
    public T Value<T>(string key, string fallback, Func<string, T> parse) => Parse(key, FindOr(key, fallback), parse);

    /// <summary>Reads one value, which may be an item of the key's list.</summary>
    public T Parse<T>(string key, Node node, Func<string, T> parse)
    {
        try
        {
            return node is ScalarNode scalar
                ? parse(scalar.Text)
                : throw new FormatException("expected a single value");
        }
        catch (FormatException error)
        {
            throw InputException.ForKey(node.At, PathOf(key), error.Message);
        }
    }

    /// <summary>The key's value, or else the fallback, which the resolved scenario will then state.</summary>
    public Node FindOr(string key, string fallback)
    {
        if (Find(key) is { } given)
        {
            return given;
        }

        if (!replaced.ContainsKey(key))
        {
            defaults[key] = fallback;
        }

        return new ScalarNode(at, fallback);
    }

    /// <summary>Has the resolved scenario say something else than was given.</summary>
    public void Restate(string key, string text) => defaults[key] = text;

    public void ForgetDefault(string key) => defaults.Remove(key);

    public WrittenMatrix? Matrix(string key, FlatList flat = FlatList.Diagonal)
    {
        if (!matrices.TryGetValue(key, out var matrix) && Find(key) is { } node)
        {
            matrices[key] = matrix = node is MapNode
                ? new MatrixFile(Child(key), flat).ToWritten(PathOf(key), Locate(key))
                : new MatrixNotation(PathOf(key), Locate(key)).Read(node, flat);
        }

        return matrix;
    }

    /// <summary>Of two keys for one setting, the one in force. The command line's beats the file's.</summary>
    public string Either(string usual, string other)
    {
        var hasUsual = Find(usual) is not null;
        var hasOther = Find(other) is not null;
        if (hasUsual && hasOther && Locate(usual).IsOption == Locate(other).IsOption)
        {
            throw Error(other, $"give either this or {PathOf(usual)}, not both");
        }

        var otherWins = hasOther && (!hasUsual || Locate(other).IsOption);
        var winner = otherWins ? other : usual;
        replaced[otherWins ? usual : other] = winner;
        return winner;
    }

    /// <summary>
    /// Once everything is read: refuses unknown keys, then missing ones, then whatever the validation refuses.
    /// </summary>
    public void Finish(Action validate)
    {
        RefuseUnknownKeys(this);
        if (state.Missing is [var missing, ..])
        {
            throw missing;
        }

        try
        {
            validate();
        }
        catch (ScenarioException error)
        {
            var key = path.Length == 0 ? error.Key : error.Key[(path.Length + 1)..];
            throw Error(key, error.Cause);
        }
    }

    private void RefuseUnknownKeys(Section root)
    {
        if (map.Entries.FirstOrDefault(entry => !known.Exists(key => Spelling.Same(key, entry.Key))) is { } unknown)
        {
            var key = PathOf(unknown.Key);
            var cause = $"unknown key {Excerpt.Quoted(key)}; {Advise(unknown, root)}";
            throw new InputException(unknown.At, cause) { Key = key };
        }

        foreach (var child in children.Values.Concat(lists.Values.SelectMany(items => items)))
        {
            child.RefuseUnknownKeys(root);
        }
    }

    /// <summary>What was given, and the defaults that were used for the rest.</summary>
    public MapNode Resolve() => new(at, [..
        from key in known
        let value = Resolve(key)
        where value is not null
        orderby children.ContainsKey(key) || lists.ContainsKey(key)
        select new MapEntry(value.At, key, value)]);

    private Node? Resolve(string key)
    {
        if (children.TryGetValue(key, out var child))
        {
            return child.Resolve();
        }

        if (lists.TryGetValue(key, out var items))
        {
            return new ListNode(at, [.. items.Select(item => item.Resolve())]);
        }

        return defaults.TryGetValue(key, out var text) ? new ScalarNode(at, text) : Given(key);
    }

    private Node? Given(string key) =>
        !replaced.ContainsKey(key) && map.Find(key)?.Value is { IsNull: false } node ? node : null;

    private Node? Ask(string key)
    {
        if (!known.Contains(key))
        {
            known.Add(key);
        }

        return Given(key);
    }

    private string Advise(MapEntry unknown, Section root)
    {
        if (unknown.Value.IsBlank && unknown.Key is [>= '0' and <= '9', ..])
        {
            return "if a decimal comma comes before it, write a point instead";
        }

        var elsewhere = root.KnownKeys
            .Where(key => $".{key}".EndsWith($".{unknown.Key}", StringComparison.OrdinalIgnoreCase));
        var misplaced = elsewhere.Any() ? $"did you mean {string.Join(" or ", elsewhere)}?" : null;
        if (Spelling.Nearest(unknown.Key, known) is not { } nearest)
        {
            return misplaced ?? $"the keys here are {string.Join(", ", known)}";
        }

        return $"the nearest known key is '{PathOf(nearest)}'" + (misplaced is null ? "" : $", or {misplaced}");
    }
}
