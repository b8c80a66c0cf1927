using System.CommandLine;
using System.Net;
using System.Runtime.Serialization;
using System.Text;
using Jcc.Host.Cluster;
using Jcc.Host.Commands.Options;
using Jcc.Host.Files;
using Jcc.Host.Recording;

namespace Jcc.Host.Tests.Cluster;

public sealed class ClusterTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string address = FreePort.Address();

    public ClusterTests()
    {
        scratch.Write("a.csv", "1.0,0.05\n0.05,1.4\n");
        scratch.Write("s.yaml", "plant: { A: { file: a.csv } }");
    }

    private bool HasResults => new FileInfo(scratch["cluster", "results.jsonl"]) is { Exists: true, Length: > 0 };

    public void Dispose() => scratch.Dispose();

    [Fact]
    [Trait("Size", "Long")]
    public async Task A_worker_that_is_killed_loses_nothing_and_the_result_is_the_local_one()
    {
        var local = await LocalRunsAsync(runs: 30);
        using var leader = Leader(runs: 30);
        await Child.UntilAsync(() => leader.Error.Contains("Waiting for workers"), "the leader");
        File.Delete(scratch["a.csv"]);
        using Child doomed = Worker(), other = Worker();
        await Child.UntilAsync(
            () => HasResults && doomed.Error.Contains("Joined") && other.Error.Contains("Joined"), "both workers");

        doomed.Kill();

        Assert.Equal("completed", (await leader.ExitAsync()).Status);
        Assert.Contains("will be given out again", leader.Error);
        Assert.Equal(local, Runs("cluster"));
        Assert.Equal(60, File.ReadLines(scratch["cluster", "results.jsonl"]).Count());
        Assert.Equal(0, (await other.ExitAsync()).ExitCode);
    }

    [Fact]
    [Trait("Size", "Long")]
    public async Task A_leader_that_is_killed_resumes_and_its_worker_comes_back()
    {
        using var worker = Worker();
        using (Leader(runs: 30))
        {
            await Child.UntilAsync(() => HasResults, "a result");
        }

        File.AppendAllText(scratch["cluster", "results.jsonl"], "{\"point\":1,\"ru");
        using var resumed = Leader(runs: 30);

        Assert.Equal("completed", (await resumed.ExitAsync()).Status);
        Assert.Matches("Resuming: [1-5]?[0-9] of 60", resumed.Error);
        Assert.Equal(await LocalRunsAsync(runs: 30), Runs("cluster"));
        Assert.Equal(0, (await worker.ExitAsync()).ExitCode);
    }

    [Fact]
    [Trait("Size", "Long")]
    public async Task Only_a_worker_with_a_certificate_of_the_leaders_authority_takes_part()
    {
        Authority ours = new(scratch, "ours"), theirs = new(scratch, "theirs");
        using var leader = Leader(runs: 1, ours.Issue("leader"));
        var trusting = theirs.Issue("trusting", trusted: theirs.Pem + ours.Pem);

        foreach (var options in (string[][])[theirs.Issue("stranger"), trusting])
        {
            using var wrong = Worker(options);
            Assert.Equal(1, (await wrong.ExitAsync()).ExitCode);
            Assert.Contains("certificate", wrong.Error);
        }

        // Without the worker's own probe, it is the leader's transport that keeps it out.
        var credentials = Credentials.Load(trusting[1], trusting[3], trusting[5]);
        var node = new NodeSettings(new(IPAddress.Loopback, 0), credentials);
        await using (var line = new LeaderConnection(node, IPEndPoint.Parse(address)))
        {
            await Assert.ThrowsAsync<LeaderLostException>(() => line.JoinAsync(default));
        }

        Assert.DoesNotContain("has joined", leader.Error);
        using var right = Worker(ours.Issue("right"));
        Assert.Equal("completed", (await leader.ExitAsync()).Status);
    }

    [Fact]
    [Trait("Size", "Long")]
    public async Task Nodes_with_certificates_of_an_intermediate_authority_work_together()
    {
        var root = new Authority(scratch, "root");
        var lab = new Authority(scratch, "lab", root);

        using var leader = Leader(runs: 1, lab.Issue("leader"));
        using var worker = Worker(lab.Issue("worker", trusted: root.Pem, chain: lab.Pem));

        Assert.Equal(0, (await worker.ExitAsync()).ExitCode);
        Assert.Equal("completed", (await leader.ExitAsync()).Status);
    }

    [Fact]
    public async Task A_worker_of_another_version_is_refused()
    {
        using var leader = Leader(runs: 1);
        var node = new NodeSettings(new(IPAddress.Loopback, 0), null);
        var worker = new Worker(node, IPEndPoint.Parse(address), new(1), _ => { }) { Version = "0.0.1" };

        Assert.Contains(
            $"The leader has jcc {Platform.Version}, and this worker has 0.0.1", await worker.RunAsync(default));
        Assert.False(HasResults);
    }

    [Fact]
    public async Task Only_the_clusters_own_messages_are_read_or_written()
    {
        var system = ClusterNode.Start(new(new(IPAddress.Loopback, 0), null));
        var named = Encoding.UTF8.GetBytes("""{ "$type": "System.Version" }""");

        Assert.IsType<ClusterSerializer>(system.Serialization.FindSerializerFor(new SweepDone()));
        Assert.Throws<SerializationException>(() => system.Serialization.Serialize(new Version(1, 0)));
        Assert.All([1, 3, 5190], id =>
            Assert.Throws<SerializationException>(() => system.Serialization.Deserialize(named, id, "System.Version")));
        await system.Terminate();
    }

    [Fact]
    public void Beyond_loopback_a_node_needs_certificates()
    {
        var options = new NodeOptions();
        var command = new Command("node");
        options.AddTo(command);

        var refusal = Assert.Throws<InputException>(
            () => options.Node(command.Parse(""), IPEndPoint.Parse("192.0.2.1:5190")));

        Assert.Contains("mutual TLS", refusal.Message);
    }

    [Fact]
    public async Task A_folder_resumes_only_its_own_sweep()
    {
        var four = await LocalRunsAsync(runs: 2);
        scratch.Write("s.yaml", "# a comment changes nothing\nPlant:\n  A: { file: a.csv }");
        Assert.Contains("Resuming: 4 of 6", (await Invocation.Of(Sweep("local", runs: 3))).Error);
        Assert.Subset(Runs("local").ToHashSet(), four.ToHashSet());

        Assert.Equal(2, (await Invocation.Of(Sweep("local", runs: 2))).ExitCode);
        Assert.Equal(2, (await Invocation.Of([.. Sweep("local", runs: 3), "--seed", "2"])).ExitCode);
        scratch.Write("a.csv", "1.0,0.05\n0.05,1.3\n");
        Assert.Contains("another scenario", (await Invocation.Of(Sweep("local", runs: 3))).Error);
        Assert.Equal(7, Runs("local").Length);
    }

    private string[] Sweep(string folder, int runs) =>
    [
        "sweep", scratch["s.yaml"], "--vary", "users.sinrDb=0,6", "--set", "cost.Q=\"[1 0; 0 2]\"",
        "--runs", $"{runs}", "--slots", "30000", "--json", "--out", scratch[folder],
    ];

    private Child Leader(int runs, params string[] options) =>
        Child.Jcc([.. Sweep("cluster", runs), "--cluster", address, .. options]);

    private Child Worker(params string[] options) =>
        Child.Jcc(["worker", "--join", address, "--cores", "1", "--wait", "2min", .. options]);

    private async Task<string[]> LocalRunsAsync(int runs)
    {
        Assert.Equal("completed", (await Invocation.Of(Sweep("local", runs))).Status);
        return Runs("local");
    }

    /// <summary>The rows of runs.csv, less their wall time.</summary>
    private string[] Runs(string folder)
    {
        var rows = File.ReadLines(scratch[folder, "runs.csv"]).Select(line => line.Split(',')).ToArray();
        var timeColumn = Array.IndexOf(rows[0], "designSeconds");
        return [.. rows.Select(cells => string.Join(',', cells.Where((_, column) => column != timeColumn)))];
    }
}
