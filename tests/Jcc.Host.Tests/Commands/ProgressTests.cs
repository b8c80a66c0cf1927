using Jcc.Host.Reports;

namespace Jcc.Host.Tests.Commands;

public sealed class ProgressTests : IDisposable
{
    private readonly LineWriter error = new();

    private Progress Progress => new(new Terminal(TextWriter.Null, error), TimeSpan.FromMilliseconds(1));

    public void Dispose() => error.Dispose();

    [Theory]
    [InlineData(2000L, "1,500 of 2,000 slots are done.")]
    [InlineData(null, "1,500 slots are done.")]
    public async Task Counted_work_gets_lines_until_it_ends(long? total, string line)
    {
        var work = new TaskCompletionSource();

        var following = Progress.FollowAsync(work.Task, "slots", total, () => 1500);

        Assert.Equal(line, await error.Lines.Reader.ReadAsync());
        Assert.False(following.IsCompleted);
        work.SetResult();
        await following;
    }

    [Fact]
    public async Task A_stop_ends_the_wait_for_work_that_cannot_be_interrupted()
    {
        var release = new TaskCompletionSource<int>();
        using var stop = new CancellationTokenSource();

        var waiting = Progress.RunAsync("Designing the beams", () => release.Task.Result, stop.Token);

        Assert.StartsWith("Designing the beams, for ", await error.Lines.Reader.ReadAsync());
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
        release.SetResult(0);
    }
}
