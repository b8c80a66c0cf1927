using System.Text;

namespace Jcc.Host.Files.Arrays;

/// <summary>MATLAB's Level 4 format: a row of matrices, each after five integers and its name.</summary>
internal static class Mat4File
{
    // By the tens of a matrix's type code. Its thousands give the byte order, and its ones whether it is full, text or
    // sparse.
    private static readonly (char Kind, int Size)[] Precisions =
        [('f', 8), ('f', 4), ('i', 4), ('i', 2), ('u', 2), ('u', 1)];

    /// <summary>
    /// The format has no mark, so this goes by whether the first type code and the flag for complex numbers are
    /// possible.
    /// </summary>
    public static bool HasHeader(ReadOnlySpan<byte> bytes) =>
        bytes is [<= 52, 0, 0, 0, _, _, _, _, _, _, _, _, 0 or 1, 0, 0, 0, ..]
            or [0, 0, 3 or 4, _, _, _, _, _, _, _, _, _, 0, 0, 0, 0 or 1, ..];

    public static IEnumerable<Variable> Read(ReadOnlyMemory<byte> bytes)
    {
        var cursor = new ByteCursor(bytes, isBigEndian: bytes.Span[2] != 0);
        while (!cursor.Rest.IsEmpty)
        {
            var code = cursor.Unsigned();
            var rows = cursor.Unsigned();
            var columns = cursor.Unsigned();
            var parts = cursor.Unsigned() + 1;
            code -= cursor.IsBigEndian ? 1000 : 0;
            if (code is < 0 or > 52 || code % 10 > 2 || parts > 2 || (double)rows * columns > bytes.Length)
            {
                throw ArrayLimits.Damaged("a matrix's header is not valid");
            }

            var name = Encoding.Latin1.GetString(cursor.Take(cursor.Unsigned()).Span).TrimEnd('\0');
            var type = new NumberType(Precisions[code / 10].Kind, Precisions[code / 10].Size, cursor.IsBigEndian);
            var real = cursor.Take(rows * columns * type.Size);
            var imaginary = cursor.Take((parts - 1) * real.Length);
            yield return (code % 10) switch
            {
                0 => new(name, () => new(
                    ArrayLimits.Check([rows, columns]).Shape,
                    type.Decode(real.Span),
                    parts == 2 ? type.Decode(imaginary.Span) : null,
                    isColumnMajor: true)),
                1 => Variable.Unusable(name, "text"),
                _ => new(name, () => Sparse(ArrayLimits.Check([rows, columns]).Shape, type.Decode(real.Span))),
            };
        }
    }

    // A row for each entry, with its indices from 1 and its one or two parts; the last row gives the matrix's size.
    private static NumericArray Sparse(int[] shape, double[] table)
    {
        if (shape is not [> 0, 3 or 4])
        {
            throw ArrayLimits.Damaged("a sparse matrix has no entries");
        }

        var columns = table.Chunk(shape[0]).ToArray();
        double[] sizes = [columns[0][^1], columns[1][^1]];
        return SparseMatrix.FromTriplets(
            sizes, FromZero(columns[0]), FromZero(columns[1]), columns[2], columns.ElementAtOrDefault(3));

        static double[] FromZero(double[] indices) => Array.ConvertAll(indices[..^1], index => index - 1);
    }
}
