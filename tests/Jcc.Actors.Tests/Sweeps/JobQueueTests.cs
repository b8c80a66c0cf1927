using Jcc.Actors.Runs;
using Jcc.Actors.Sweeps;

namespace Jcc.Actors.Tests.Sweeps;

public class JobQueueTests
{
    [Fact]
    public void A_job_that_was_taken_back_counts_once_whoever_finishes_it()
    {
        var queue = new JobQueue([new(0, 0), new(0, 1), new(0, 2)]);
        var first = Results(queue.Give("cut off", 2));
        Assert.Single(queue.Accept("cut off", [first[0], first[0]]));
        Assert.Equal(1, queue.TakeBack("cut off"));

        var second = Results(queue.Give("other", 9));

        Assert.Empty(queue.Accept("cut off", first));
        Assert.False(queue.IsDone);
        Assert.Equal([2, 1], queue.Accept("other", second).Select(result => result.Run));
        Assert.True(queue.IsDone);
    }

    private static SweepResult[] Results(SweepJob[] jobs) =>
        Array.ConvertAll(jobs, job => new SweepResult(0, job.Run, 0, RunStatus.Completed, null));
}
