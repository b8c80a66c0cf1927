namespace Jcc.Host.Reports;

/// <summary>Writes a report for a pipe or a file: aligned columns, and nothing but ASCII.</summary>
internal static class PlainText
{
    public static void Write(TextWriter output, TextReport report)
    {
        output.WriteLine(report.Headline);
        foreach (var table in report.Tables)
        {
            output.WriteLine();
            string[][] rows = [table.Header, .. table.Rows];
            var widths = table.Header.Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
            foreach (var row in rows)
            {
                var cells = row.Select((cell, i) => i == 0 ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]));
                output.WriteLine(string.Join("  ", cells));
            }
        }

        if (report.Notes.Count > 0)
        {
            output.WriteLine();
            output.WriteLine(string.Join(output.NewLine, report.Notes));
        }
    }
}
