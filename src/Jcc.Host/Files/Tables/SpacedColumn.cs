namespace Jcc.Host.Files.Tables;

/// <summary>
/// One column of a table whose cells are separated by spaces. There an empty cell is only a wider gap, so a
/// short row's cells are placed by where they stand in the line.
/// </summary>
internal sealed class SpacedColumn
{
    private readonly DelimitedText table;
    private readonly int index;
    private readonly (int Line, string[] Cells)[] fullRows;
    private readonly int width;

    /// <param name="index">The column, from 0.</param>
    public SpacedColumn(DelimitedText table, IEnumerable<(int Line, string[] Cells)> rows, int index)
    {
        this.table = table;
        this.index = index;
        var withNumber = rows.Where(row => IsNumber(row.Cells, index)).ToArray();
        width = withNumber.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        fullRows = Array.FindAll(withNumber, row => row.Cells.Length == width);
    }

    private Layout FullRows => field ??= Measure();

    /// <returns>An empty string for an empty cell.</returns>
    /// <exception cref="FormatException">The row is short, and its number may belong to another column.</exception>
    public string CellOf((int Line, string[] Cells) row)
    {
        var cell = row.Cells.ElementAtOrDefault(index) ?? "";
        if (row.Cells.Length >= width)
        {
            return cell;
        }

        if ((FullRows.HasSingleSpaces ? ColumnsByGaps(row) : ColumnsByPosition(row)) is { } columns)
        {
            return row.Cells.ElementAtOrDefault(Array.IndexOf(columns, index)) ?? "";
        }

        var missing = width - row.Cells.Length;
        if (IsNumber(row.Cells, index) && FullRows.HasNumbers.Skip(index + 1).Take(missing).Contains(true))
        {
            throw new FormatException(
                $"{NumberTable.UnevenRow(table, row, fullRows[0]).Message}, and its spaces do not show which is "
                + "missing; write NaN in an empty cell");
        }

        return cell;
    }

    private static bool IsNumber(string[] cells, int column) =>
        column < cells.Length && DelimitedText.LooksNumeric(cells[column]);

    /// <summary>Where one space separates two cells, each further space stands for an empty one.</summary>
    private int[]? ColumnsByGaps((int Line, string[] Cells) row)
    {
        var text = table.Line(row.Line);
        var places = Places(row);
        var columns = new int[places.Length];
        var column = 0;
        for (var i = 0; i < places.Length; i++)
        {
            column += text[(i == 0 ? 0 : places[i - 1].End)..places[i].Start].Count(char.IsWhiteSpace);
            columns[i] = column;
        }

        var trailing = text.Length - text.TrimEnd().Length;
        return column + trailing == width - 1 ? columns : null;
    }

    /// <summary>Where the columns are padded, each cell stands under exactly one of them.</summary>
    private int[]? ColumnsByPosition((int Line, string[] Cells) row)
    {
        var extents = FullRows.Extents;
        var columns = new List<int>();
        foreach (var (start, end) in Places(row))
        {
            var above = Enumerable.Range(0, width).Where(i => extents[i].Start < end && start < extents[i].End);
            if (above.ToArray() is not [var column] || columns.Contains(column))
            {
                return null;
            }

            columns.Add(column);
        }

        var areApart = extents.Zip(extents.Skip(1)).All(pair => pair.First.End < pair.Second.Start);
        return areApart ? [.. columns] : null;
    }

    private (int Start, int End)[] Places((int Line, string[] Cells) row)
    {
        var text = table.Line(row.Line);
        var places = new (int Start, int End)[row.Cells.Length];
        var end = 0;
        foreach (var (i, cell) in row.Cells.Index())
        {
            // A cell with escaped quotes is not in the line as it reads, so it takes no room.
            var start = text.IndexOf(cell, end, StringComparison.Ordinal);
            places[i] = start < 0 ? (end, end) : (start, start + cell.Length);
            end = places[i].End;
        }

        return places;
    }

    private Layout Measure()
    {
        var places = Array.ConvertAll(fullRows, Places);
        var columns = Enumerable.Range(0, width).ToArray();
        var hasSingleSpaces = fullRows.Select(row => table.Line(row.Line).TrimEnd())
            .All(text => !text.StartsWith(' ') && !text.Contains("  "));
        return new(
            hasSingleSpaces,
            [.. columns.Select(i => (places.Min(row => row[i].Start), places.Max(row => row[i].End)))],
            [.. columns.Select(i => fullRows.Any(row => IsNumber(row.Cells, i)))]);
    }

    /// <param name="Extents">The characters that each column's cells take up.</param>
    /// <param name="HasNumbers">For each column, whether any of its cells is a number.</param>
    private sealed record Layout(bool HasSingleSpaces, (int Start, int End)[] Extents, bool[] HasNumbers);
}
