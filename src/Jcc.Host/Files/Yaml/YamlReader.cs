using Jcc.Host.Files.Values;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Jcc.Host.Files.Yaml;

/// <summary>Turns one YAML or JSON document into nodes, with its aliases and merge keys resolved.</summary>
internal sealed class YamlReader
{
    public const int MaxDepth = 32;

    /// <summary>The most values in a document, with each alias counted as what it stands for.</summary>
    public const int MaxValues = 4_000_000;

    private readonly Dictionary<AnchorName, (Node Node, long Values)> anchors = [];
    private readonly string text;
    private readonly Source origin;
    private readonly Parser parser;
    private long values;

    private YamlReader(string text, Source origin)
    {
        this.text = text;
        this.origin = origin;
        parser = new Parser(new StringReader(text));
    }

    private Source Here => origin.AtLine(parser.Current?.Start.Line ?? 1);

    /// <returns>A blank scalar if the text holds no document.</returns>
    public static Node Read(string text, Source origin)
    {
        var reader = new YamlReader(text, origin);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException error)
        {
            throw reader.Explain(error);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // YamlDotNet's scanner gives up this way on some brackets that are left open.
            throw new InputException(reader.Here, "not valid YAML: look for an unclosed bracket or quote from here on");
        }
    }

    // The scanner blames a tab on the start of the value or the map round it, which may be many lines above.
    private InputException Explain(YamlException error)
    {
        var first = error.Start.Line;
        var last = error.Message.Contains(" tab ", StringComparison.Ordinal) ? long.MaxValue : error.End.Line;
        var tabbed = text.Split('\n').Select((line, index) => line.TrimStart(' ').StartsWith('\t') ? index + 1 : 0)
            .FirstOrDefault(number => number >= first && number <= last);
        return tabbed > 0 && !text.TrimStart().StartsWith('{')
            ? new(origin.AtLine(tabbed), "not valid YAML: indent with spaces, not tabs")
            : new(origin.AtLine(first), $"not valid YAML: {error.Message}");
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        Node? document = null;
        while (parser.TryConsume<DocumentStart>(out _))
        {
            var next = ReadNode(1);
            parser.Consume<DocumentEnd>();
            if (!next.IsBlank)
            {
                document = document is null
                    ? next
                    : throw new InputException(next.At, "a second document begins here, but a file may hold only one");
            }
        }

        return document ?? new ScalarNode(origin, "");
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            var aliasAt = origin.AtLine(alias.Start.Line);
            if (!anchors.TryGetValue(alias.Value, out var target))
            {
                throw new InputException(
                    aliasAt, $"no anchor named {Excerpt.Quoted(alias.Value.Value)} is fully defined before this alias");
            }

            Count(target.Values, aliasAt);
            return target.Node;
        }

        var start = parser.Consume<NodeEvent>();
        var at = origin.AtLine(start.Start.Line);
        var before = values;
        Count(1, at);
        if (depth > MaxDepth)
        {
            throw new InputException(at, $"values are nested deeper than the limit of {MaxDepth}");
        }

        Node node = start switch
        {
            { Tag: { IsEmpty: false, IsLocal: true } } =>
                throw new InputException(at, $"the tag {Excerpt.Quoted(start.Tag.Value)} has no meaning here"),
            Scalar scalar => new ScalarNode(at, scalar.Value.Trim()),
            SequenceStart sequence => ReadList(sequence, at, depth),
            _ => ReadMap(at, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, values - before);
        }

        return node;
    }

    private ListNode ReadList(SequenceStart start, Source at, int depth)
    {
        List<Node> items = [];
        SequenceEnd? end;
        while (!parser.TryConsume<SequenceEnd>(out end))
        {
            items.Add(ReadNode(depth + 1));
        }

        // Only the spacing tells [0,5, 1,5] from four numbers, and the nodes do not keep it.
        if (start.Style == SequenceStyle.Flow && items.TrueForAll(item => item is ScalarNode)
            && Numbers.HasDecimalCommas(text.AsSpan((int)start.Start.Index..(int)end.Start.Index)))
        {
            throw new InputException(at, Numbers.DecimalCommasInList);
        }

        return new(at, [.. items]);
    }

    private MapNode ReadMap(Source at, int depth)
    {
        var entries = new OrderedDictionary<string, MapEntry>(StringComparer.OrdinalIgnoreCase);
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var keyNode = ReadNode(depth + 1);
            var key = keyNode as ScalarNode ?? throw new InputException(keyNode.At, "a key must be a word");
            if (!entries.TryAdd(key.Text, new(key.At, key.Text, ReadNode(depth + 1))))
            {
                throw new InputException(
                    key.At, $"{Excerpt.Quoted(key.Text)} is given twice, first at {entries[key.Text].At}");
            }
        }

        if (entries.Remove("<<", out var merge))
        {
            foreach (var parent in merge.Value.AsItems())
            {
                var map = parent as MapNode
                    ?? throw new InputException(merge.At, "'<<' merges keys, and this value has none");
                foreach (var entry in map.Entries)
                {
                    entries.TryAdd(entry.Key, entry);
                }
            }
        }

        return new(at, [.. entries.Values]);
    }

    private void Count(long more, Source at)
    {
        values += more;
        if (values > MaxValues)
        {
            throw new InputException(
                at, $"with its aliases expanded, the document exceeds the limit of {MaxValues:N0} values");
        }
    }
}
