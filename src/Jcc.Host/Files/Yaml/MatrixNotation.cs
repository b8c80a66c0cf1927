using System.Numerics;
using System.Text.RegularExpressions;
using Jcc.Host.Files.Values;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Files.Yaml;

/// <summary>What a flat list of numbers stands for, under a given key.</summary>
internal enum FlatList
{
    Diagonal,
    Row,
    Column,
}

/// <summary>The ways to write a matrix: a number, a flat list, a list of rows, and MATLAB text.</summary>
internal sealed partial class MatrixNotation(string key, Source at)
{
    /// <summary>Writes a matrix as a list of rows, which reads back exactly.</summary>
    public static ListNode Write(RealMatrix matrix, Source at)
    {
        return new(at, [.. matrix.Entries.ToArray().Chunk(matrix.Columns).Select(RowNode)]);

        ListNode RowNode(double[] row) => new(at, [.. row.Select(value => new ScalarNode(at, Numbers.Format(value)))]);
    }

    public WrittenMatrix Read(Node node, FlatList flat) => node switch
    {
        ScalarNode text when text.Text.StartsWith('[') || text.Text.AsSpan().ContainsAny(';', '\n') =>
            FromRows(MatlabRows(text)),
        ScalarNode number => new(key, at, null, null, [Entry(number)]),
        ListNode { Items: [] } when flat == FlatList.Column => new(key, at, null, 0, []),
        ListNode { Items: [] } => new(key, at, 0, null, []),
        ListNode list when Unquoted(list) is { } text => FromRows(MatlabRows(text)),
        ListNode list when list.Items.All(item => item is ScalarNode) => FromFlat(Row(list), flat),
        ListNode list => FromRows([.. list.Items.Select(row => (row.At, Row(row)))]),
        _ => throw Error(node.At, "expected a number, a list of rows or MATLAB text such as \"[1 0; 0 1]\""),
    };

    /// <summary>MATLAB text without quotes is a YAML list too, cut at its commas only.</summary>
    private static ScalarNode? Unquoted(ListNode list)
    {
        var texts = list.Items.OfType<ScalarNode>().Select(item => item.Text).ToList();
        var isMatlab = texts.Count == list.Items.Length
            && (texts.Exists(text => text.Contains(';')) || (texts is [var only] && Words(only).Length > 1));
        return isMatlab ? new(list.At, string.Join(", ", texts)) : null;
    }

    // As in MATLAB, "1 + 2i" is one entry and "1 +2i" is two.
    private static string[] Words(string row) =>
        SpacedSign().Replace(row, "$1").Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"(?<=\S)\s+([-+])\s+")]
    private static partial Regex SpacedSign();

    private List<(Source At, Complex[] Entries)> MatlabRows(ScalarNode text)
    {
        var body = text.Text.TrimEnd(';') is ['[', .. var inner, ']'] ? inner : text.Text;
        return Numbers.HasDecimalCommas(body.Replace(';', '\n'))
            ? throw Error(text.At, Numbers.DecimalCommasInList)
            : [.. body.Split([';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(row => (text.At, Array.ConvertAll(Words(row), word => Entry(text with { Text = word }))))];
    }

    private Complex[] Row(Node node) => node switch
    {
        ListNode list when Unquoted(list) is { } text && MatlabRows(text) is [var row] => row.Entries,
        ListNode list => [.. list.Items.Select(Entry)],
        _ => throw Error(node.At, "expected a row in brackets, such as [1, 0]"),
    };

    private Complex Entry(Node node)
    {
        try
        {
            return node is ScalarNode entry
                ? Numbers.Complex(entry.Text)
                : throw Error(node.At, "an entry must be one number");
        }
        catch (FormatException error)
        {
            throw Error(node.At, error.Message);
        }
    }

    public WrittenMatrix FromFlat(Complex[] entries, FlatList flat)
    {
        var rows = flat == FlatList.Row ? 1 : entries.Length;
        var columns = flat == FlatList.Column ? 1 : entries.Length;
        return new(key, at, rows, columns, entries);
    }

    private WrittenMatrix FromRows(List<(Source At, Complex[] Entries)> rows)
    {
        var columns = rows.Count == 0 ? 0 : rows[0].Entries.Length;
        var uneven = rows.FindIndex(row => row.Entries.Length != columns);
        if (uneven >= 0)
        {
            var row = rows[uneven];
            throw Error(row.At, $"row {uneven + 1} has length {row.Entries.Length}, but row 1 has {columns}");
        }

        return new(key, at, rows.Count, columns, [.. rows.SelectMany(row => row.Entries)]);
    }

    private InputException Error(Source where, string cause) => InputException.ForKey(where, key, cause);
}
