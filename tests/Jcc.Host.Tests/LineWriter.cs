using System.Threading.Channels;

namespace Jcc.Host.Tests;

/// <summary>Hands a test each line as soon as a command has written it.</summary>
internal sealed class LineWriter : StringWriter
{
    public Channel<string?> Lines { get; } = Channel.CreateUnbounded<string?>();

    public override void WriteLine(string? value) => Lines.Writer.TryWrite(value);
}
