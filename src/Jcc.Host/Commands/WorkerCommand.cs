using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using Jcc.Host.Cluster;
using Jcc.Host.Commands.Options;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;
using Jcc.Host.Reports;

namespace Jcc.Host.Commands;

/// <summary><c>jcc worker</c>.</summary>
internal sealed class WorkerCommand : ResultCommand
{
    private readonly CoresOption cores = new();
    private readonly NodeOptions tls = new();
    private readonly Option<string> join = new("--join")
    {
        Description = "Where the leader listens",
        HelpName = "HOST:PORT",
        Required = true,
    };

    private readonly Option<string> listen = new("--listen")
    {
        Description = "The address at which the leader reaches this worker; "
            + "by default, a free port on the interface that leads to the leader",
        HelpName = "HOST:PORT",
    };

    private readonly Option<string> wait = new("--wait")
    {
        Description = "How long to wait for a leader before giving up, such as 30s or forever",
        HelpName = "TIME",
        DefaultValueFactory = _ => "1min",
    };

    public WorkerCommand(Terminal terminal)
        : base("worker", "Take runs from 'jcc sweep --cluster', until its sweep is done", terminal)
    {
        Array.ForEach<Option>([join, cores, listen, wait], Add);
        tls.AddTo(this);
    }

    public override string Example => "jcc worker --join 127.0.0.1:5190";

    protected override async Task<ExitCode> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        var leader = NodeOptions.Address(join.Name, parsed.GetRequiredValue(join));
        var node = parsed.GetValue(listen) is { } given
            ? tls.Node(parsed, NodeOptions.Address(listen.Name, given), leader)
            : tls.Node(parsed, leader) with { Address = new(AddressTowards(leader), 0) };
        var waitText = parsed.GetRequiredValue(wait);
        var timeout = Source.Option($"{wait.Name} {waitText}").Parse(waitText, Duration.ParseWallTime);
        var worker = new Worker(node, leader, cores.Executor(parsed), Terminal.Note) { LeaderTimeout = timeout };

        var work = worker.RunAsync(stop);
        await Terminal.Progress.WriteLinesAsync(work, () => worker.Activity);
        var failure = await work;
        var normalStatus = stop.IsCancellationRequested ? "stopped" : "completed";
        var status = failure is null ? normalStatus : "failed";
        Print(
            parsed,
            failure,
            () => Json.Result(status, failure, [], new() { ["runs"] = worker.RunsDone }),
            () => new($"{status}: {NumberText.Count(worker.RunsDone, "run")} here", failure is null, [], []));
        return failure is null ? ExitCode.Done : ExitCode.Failed;
    }

    // Connecting a datagram socket sends nothing: it only asks the system for the route.
    private static IPAddress AddressTowards(IPEndPoint leader)
    {
        using var probe = new Socket(leader.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        probe.Connect(leader);
        return ((IPEndPoint)probe.LocalEndPoint!).Address;
    }
}
