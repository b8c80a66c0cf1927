using System.Text;
using Jcc.Host.Files;
using Jcc.Host.Files.Tables;
using Jcc.Host.Tests.Files.Arrays;

namespace Jcc.Host.Tests.Files.Tables;

public sealed class NumberTableTests
{
    private const string Clean = "1.5 -0.002; 3 4";

    public static TheoryData<string> SavedForms =>
    [
        "1.5,-0.002\n3,4\n",
        "1.5, -2E-3\r\n3, 4\r\n",
        "1,5;-0,002\n3;4",
        "1.5\t-0.002\t\n3\t4\t\n",
        "1,5\t-0,002\n3\t4",
        "\"1.5\",\"-0.002\"\n\"3\",\"4\"",
        "\"1,5\",\"-0,002\"\n3,4",
        "  1.5e+00  -2.0e-03\n  3.0e+00   4.0e+00\n",
        "1,5 -0,002\n3 4",
        "Plant matrix, 2 x 2\n\nx1,x2\n1.5,-0.002\n\n3,4\n,\n\n",
        "Messung vom 1.2.2026\nWinkel;Höhe\n1,5;-0,002;\n3;4;\n;;\n",
        "# saved by numpy\n# a b\n1.5 -0.002\n3 4\n",
        ",0,1\n0,1.5,-0.002\n1,3,4\n",
        "\"\",\"V1\",\"V2\"\n\"1\",1.5,-0.002\n\"2\",3,4\n",
        "state,a,b\nx1,1.5,-0.002\nx2,3,4",
        "sep=;\n1.5;-0.002\n3;4",
        "1.5,\u22120.002\n3,\u00A04",
        "1.5|-0.002\n3|4",
        "1.5 -0.002;\n3 4;\n",
        "The 5\" model\n1.5,-0.002\n3,4\n% the end",
        "Gain matrix 2 by 2\n1.5 -0.002\n3 4",
    ];

    [Theory]
    [MemberData(nameof(SavedForms))]
    public void A_file_as_people_save_it_is_the_clean_one(string text)
    {
        Encoding[] encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

        Assert.All(encodings, encoding =>
            Assert.Equal(Clean, Read([.. encoding.Preamble, .. encoding.GetBytes(text)])));
        Assert.Equal(Clean, Read(Encoding.Latin1.GetBytes(text.Replace('\u2212', '-'))));
    }

    [Theory]
    [InlineData("1+2i,3-4.5i", "1+2j 3-4.5j")]
    [InlineData(" (1.0e+00+2.0e+00j)  (3.0e+00-4.5e+00j)", "1+2j 3-4.5j")]
    [InlineData("1.0 + 2.0i   3.0 - 4.5i", "1+2j 3-4.5j")]
    [InlineData("1,0+2,0i;3-4,5i", "1+2j 3-4.5j")]
    [InlineData("1,0\n0,1", "1 0; 0 1")]
    [InlineData("0,05\n1,5", "0.05; 1.5")]
    [InlineData("b\n1\n2\n3", "1; 2; 3")]
    public void Complex_numbers_and_single_columns_are_read(string text, string expected) =>
        Assert.Equal(expected, Read(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("1,O.5\n3,4", "line 1: 'O.5' is not a number")]
    [InlineData("1.2.3\n4", "line 1: '1.2.3' is not a number")]
    [InlineData("NaN\n4", "line 1: 'NaN' is not a finite number")]
    [InlineData("1\n#DIV/0!\n4", "line 2: '#DIV/0!' is not a number")]
    [InlineData("a,b\n\n1.5,2\n3.5", "line 4 has 1 cell, but line 3 has 2")]
    [InlineData("1,2,3\n4,,6", "line 2: a cell is empty")]
    [InlineData("1,234\t5\n6\t7", "could be thousands separators")]
    [InlineData("1.234,5;6\n7;8", "line 1: '1.234,5' has a point among decimal commas")]
    [InlineData("1.5,(2.5)", "'(2.5)' is not a number")]
    [InlineData("only words", "no row of numbers")]
    [InlineData("", "no row of numbers")]
    public void What_is_wrong_or_ambiguous_is_named(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Read(Encoding.UTF8.GetBytes(text))).Message);

    [Theory]
    [InlineData("0,5\n1,5", "decimal")]
    [InlineData("0,1\n1.5,2.0\n3.0,4.0", "skip: 1")]
    public void What_is_likely_but_not_sure_draws_a_warning(string text, string advice)
    {
        List<string> warnings = [];

        NumberTable.Matrix(text, new(), warnings.Add);

        Assert.Contains(advice, Assert.Single(warnings));
    }

    [Theory]
    [MemberData(nameof(SavedForms))]
    public void Damaged_text_gives_a_value_or_a_clear_error(string text)
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var bytes = Entries.Mutated(Encoding.UTF8.GetBytes(text), seed, "\n\",;\t .-#(j"u8);
            Exception?[] errors =
            [
                Record.Exception(() => Read(bytes)),
                Record.Exception(() => LogTable.Read(TextFile.Decode(bytes, new("")), new(), "2")),
            ];
            Assert.All(errors, error =>
                Assert.True(error is null or FormatException or InputException, $"Seed {seed}: {error}"));
        }
    }

    private static string Read(byte[] bytes) =>
        NumberTable.Matrix(TextFile.Decode(bytes, new("")), new(), _ => { }).Text();
}
