using System.CommandLine;
using Jcc.Actors.Sweeps;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Commands.Options;

/// <summary>An option that takes a whole number within limits.</summary>
internal class CountOption : Option<string>
{
    public CountOption(string name, string description)
        : base(name) => (Description, HelpName) = (description, "N");

    /// <returns>Null if the option was not given.</returns>
    public int? Read(ParseResult parsed, int least, int most) => parsed.GetValue(this) switch
    {
        null => null,
        var text when Numbers.TryReal(text, out var count) && double.IsInteger(count) && count >= least && count <= most => (int)count,
        var text => throw new InputException(Source.Option($"{Name} {text}"), $"expected a whole number from {least} to {most}"),
    };
}

/// <summary><c>--cores</c>.</summary>
internal sealed class CoresOption() : CountOption("--cores", "How many runs to play at once; one for each core by default")
{
    private const int Most = 4096;

    public LocalExecutor Executor(ParseResult parsed) => new(Read(parsed, 1, Most) ?? Environment.ProcessorCount);
}
