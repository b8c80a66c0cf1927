using System.Net;
using System.Net.Sockets;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Tests.Commands;

public sealed class ExternalTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Needs("python3")]
    public async Task The_python_pendulum_is_balanced_over_the_radio_and_replays_without_python()
    {
        using (Child plant = Example("pendulum.py"), controller = Example("controller.py"))
        {
            string[] tilted = ["plant.initialState=[0, 0, 0.3, 0]", $"plant.external={await PortOf(plant)}"];
            await Run("own", tilted);
            await Run("both", [.. tilted, $"controller.external={await PortOf(controller)}"]);
            var cut = await Run("cut", [.. tilted, "plant.divergence=5", "faults=[{ kind: outage, link: downlink }]"]);
            Assert.Equal("diverged", cut.Status);
        }

        foreach (var name in (string[])["own", "both"])
        {
            var angles = File.ReadLines(scratch[name, "slots.csv"]).Skip(1)
                .Select(line => Numbers.Real(line.Split(',')[4]))
                .ToArray();
            Assert.Equal((500, 0.3), (angles.Length, angles[0]));
            Assert.InRange(angles[300..].Max(double.Abs), 0, 0.1);
            Assert.True((bool)(await Invocation.Of("replay", scratch[name], "--json")).Field("replay.digestMatches")!);
        }
    }

    [Fact]
    public async Task Stray_datagrams_are_counted_and_silence_ends_an_unpaced_run()
    {
        using var peer = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        using var stranger = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        var run = Run("run", $"controller.external={{ address: {peer.Client.LocalEndPoint}, timeout: 5s }}");
        for (long slot = -1; slot < 3;)
        {
            var request = await peer.ReceiveAsync().WaitAsync(TimeSpan.FromMinutes(1));
            var jcc = request.RemoteEndPoint;
            var answer = request.Buffer[..32];
            slot = BitConverter.ToInt64(answer, 8);
            answer[4] = 4;
            answer[6] = 1;
            if (slot == 2)
            {
                await stranger.SendAsync(answer, jcc);
                await peer.SendAsync(answer.AsMemory(..31), jcc);
                await peer.SendAsync((byte[])[.. answer[..8], 1, .. answer[9..]], jcc);
                await peer.SendAsync((byte[])[.. answer[..24], .. BitConverter.GetBytes(double.NaN)], jcc);
            }

            await peer.SendAsync(answer, jcc);
        }

        var result = await run;

        Assert.Equal((1, "failed", 4), (result.ExitCode, result.Status, (int)result.Json["slots"]!));
        Assert.Equal("""{"answered":4,"missed":0,"ignored":4}""", result.Field("external.controller")!.ToJsonString());
        Assert.EndsWith("gave no answer within 5 s, in slot 4.", (string?)result.Json["reason"]);
        Assert.True((bool)(await Invocation.Of("replay", scratch["run"], "--json")).Field("replay.digestMatches")!);
    }

    [Fact]
    public async Task A_peer_that_never_answers_is_a_clear_error()
    {
        using var deaf = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));

        var result = await Run("run", $"plant.external={{ address: {deaf.Client.LocalEndPoint}, timeout: 1ms }}");

        Assert.Equal((1, "failed"), (result.ExitCode, result.Status));
        Assert.Contains("Is it running?", result.Error);
    }

    private static Child Example(string name) =>
        new("python3", [Path.Combine(SharedData.Repository, "examples", name), "0"]);

    private static async Task<string> PortOf(Child example)
    {
        await Child.UntilAsync(() => example.Output.Contains("port"), "the example's port");
        return example.Output.Trim().Split(' ')[^1];
    }

    private Task<Invocation> Run(string folder, params string[] edits) => Invocation.Of(
    [
        "run", Invocation.Config("pendulum.yaml"), "--speed", "max", "--slots", "500",
        "--json", "--out", scratch[folder],
        .. Invocation.Set(edits),
    ]);
}
