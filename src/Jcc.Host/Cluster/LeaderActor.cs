using Akka.Actor;
using Akka.Cluster;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Recording;

namespace Jcc.Host.Cluster;

/// <summary>Answers the workers, and takes back the jobs of one that the cluster can no longer reach.</summary>
internal sealed class LeaderActor : ReceiveActor
{
    private const int PartBytes = 1 << 20;

    private readonly LeaderState state;
    private readonly Dictionary<string, (long Round, Assignment Answer)> workers = [];

    public LeaderActor(LeaderState state)
    {
        this.state = state;
        Receive<Hello>(HandleHello);
        Receive<IClusterMessage>(_ => !workers.ContainsKey(SenderName), _ => RejectUnknownWorker());
        Receive<PartWanted>(wanted => Sender.Tell(new Part([.. state.Sweep.Skip(wanted.Offset).Take(PartBytes)])));
        Receive<Exchange>(HandleExchange);
        Receive<ClusterEvent.UnreachableMember>(lost =>
        {
            Akka.Cluster.Cluster.Get(Context.System).Down(lost.Member.Address);
            Dismiss(NameOf(lost.Member.Address));
        });
        Receive<ClusterEvent.MemberLeft>(left => Dismiss(NameOf(left.Member.Address)));
    }

    private string SenderName => NameOf(Sender.Path.Address);

    protected override void PreStart() => Akka.Cluster.Cluster.Get(Context.System).Subscribe(
        Self,
        ClusterEvent.InitialStateAsEvents,
        typeof(ClusterEvent.UnreachableMember),
        typeof(ClusterEvent.MemberLeft));

    // A restart would forget the workers, and the sweep would never end.
    protected override void PreRestart(Exception reason, object message) => state.Done.TrySetException(reason);

    private static string NameOf(Address address) => $"{address.Host}:{address.Port}";

    private void RejectUnknownWorker() => Sender.Tell(state.Jobs.IsDone ? new SweepDone() : new Dismissed());

    private void HandleHello(Hello hello)
    {
        if (hello.Version != Platform.Version)
        {
            state.Note($"Refused the worker at {SenderName}, which has jcc {Excerpt.Of(hello.Version)}.");
            var versions = $"The leader has jcc {Platform.Version}, and this worker has {hello.Version}.";
            Sender.Tell(new Refused($"{versions} Install the same version on both."));
            return;
        }

        var remark = hello.Platform == $"{Platform.Here}"
            ? ""
            : " It is a different kind of machine, so the last digits of its results may differ.";
        state.Note($"The worker at {SenderName} has joined.{remark}");
        state.Jobs.TakeBack(SenderName);
        workers[SenderName] = (0, new([]));
        Sender.Tell(new Welcome(state.Sweep.Length));
    }

    private void HandleExchange(Exchange exchange)
    {
        if (exchange.Round > workers[SenderName].Round)
        {
            state.AddResults(state.Jobs.Accept(SenderName, exchange.Results));
            workers[SenderName] = (exchange.Round, new(state.Jobs.Give(SenderName, exchange.Wanted)));
        }

        if (!state.Jobs.IsDone)
        {
            Sender.Tell(workers[SenderName].Answer);
            return;
        }

        Sender.Tell(new SweepDone());
        workers.Remove(SenderName);
        state.Done.TrySetResult();
        if (workers.Count == 0)
        {
            state.AllNotified.TrySetResult();
        }
    }

    private void Dismiss(string worker)
    {
        if (workers.Remove(worker))
        {
            var runs = NumberText.Count(state.Jobs.TakeBack(worker), "run");
            state.Note($"The worker at {worker} has gone; {runs} will be given out again.");
        }
    }
}
