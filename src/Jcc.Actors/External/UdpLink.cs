using System.Collections.Immutable;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Jcc.Actors.Messages;
using Jcc.Actors.Scenarios;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.External;

/// <summary>
/// One peer's socket. A thread of its own filters what arrives, so that stray datagrams never reach the actors.
/// </summary>
internal sealed class UdpLink : IPeerLink, IDisposable
{
    private static readonly TimeSpan GreetingInterval = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    private readonly PeerRole role;
    private readonly IPEndPoint peer;
    private readonly Socket socket;
    private readonly double slotSeconds;
    private readonly int answerLength;
    private Awaited? awaited;
    private long ignored;
    private string? lastComplaint;
    private volatile bool isDisposed;

    /// <exception cref="IOException">The peer's host is unknown.</exception>
    public UdpLink(PeerRole role, ExternalPeer settings, Scenario scenario)
    {
        this.role = role;
        Timeout = settings.Timeout;
        slotSeconds = scenario.SlotPeriod.TotalSeconds;
        answerLength = role == PeerRole.Plant ? scenario.Shape.States : scenario.Shape.Inputs;
        var address = HostNames.Resolve(settings.Host) ?? throw new IOException($"There is no host {settings.Host}.");
        peer = new(address, settings.Port);
        var isVersion4 = address.AddressFamily == AddressFamily.InterNetwork;
        var loopback = isVersion4 ? IPAddress.Loopback : IPAddress.IPv6Loopback;
        var any = isVersion4 ? IPAddress.Any : IPAddress.IPv6Any;
        socket = new(peer.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        socket.Bind(new IPEndPoint(IPAddress.IsLoopback(peer.Address) ? loopback : any, 0));
        new Thread(Listen) { IsBackground = true, Name = "jcc-peer" }.Start();
    }

    public long Ignored => Volatile.Read(ref ignored);

    public TimeSpan Timeout { get; }

    public void Ask(long slot, ReadOnlySpan<double> values, Action<ImmutableArray<double>> answer)
    {
        Volatile.Write(ref awaited, new(slot, answer));
        Send(slot, values);
    }

    public void GiveUp() => Volatile.Write(ref awaited, null);

    /// <summary>Repeats the request for slot −1 until it is answered, since the peer may start after the run.</summary>
    /// <exception cref="IOException">The time-out has passed.</exception>
    public async Task<ImmutableArray<double>> GreetAsync(ImmutableArray<double> values, Task stopAsked)
    {
        var answer = new TaskCompletionSource<ImmutableArray<double>>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        Ask(SlotContext.BeforeFirstSlot, values.AsSpan(), answer.SetResult);
        var waited = Stopwatch.StartNew();
        while (await Task.WhenAny(answer.Task, stopAsked, Task.Delay(GreetingInterval)) != answer.Task)
        {
            if (stopAsked.IsCompleted)
            {
                throw new OperationCanceledException();
            }

            if (waited.Elapsed >= Timeout)
            {
                throw new IOException(ExplainSilence(SlotContext.BeforeFirstSlot));
            }

            Send(SlotContext.BeforeFirstSlot, values.AsSpan());
        }

        return await answer.Task;
    }

    public string ExplainSilence(long slot)
    {
        var who = $"The external {role.ToString().ToLowerInvariant()} at {peer}";
        var silence = FormattableString.Invariant($"{who} gave no answer within {Timeout.TotalSeconds} s");
        var sentence = slot < 0 ? $"{silence}. Is it running?" : $"{silence}, in slot {slot}.";
        return Volatile.Read(ref lastComplaint) is { } complaint
            ? $"{sentence} The last datagram was ignored, because {complaint}."
            : sentence;
    }

    /// <summary>
    /// Leaves the socket for the listening thread to close. On macOS, closing it during a receive would hang.
    /// </summary>
    public void Dispose() => isDisposed = true;

    private void Send(long slot, ReadOnlySpan<double> values)
    {
        try
        {
            socket.SendTo(Datagram.Request(role, slot, slotSeconds, values), peer);
        }
        catch (SocketException)
        {
            // A request that cannot go out is one that gets no answer.
        }
    }

    private void Listen()
    {
        var buffer = new byte[ushort.MaxValue];
        EndPoint sender = peer;
        while (!isDisposed)
        {
            try
            {
                if (socket.Poll(PollInterval, SelectMode.SelectRead))
                {
                    var length = socket.ReceiveFrom(buffer, ref sender);
                    Handle(buffer.AsSpan(0, length), sender);
                }
            }
            catch (SocketException)
            {
                // Windows reports a closed port of the peer here.
            }
        }

        socket.Dispose();
    }

    private void Handle(ReadOnlySpan<byte> bytes, EndPoint sender)
    {
        var values = new double[answerLength];
        var slot = 0L;
        var complaint = peer.Equals(sender)
            ? Datagram.ReadAnswer(bytes, role, values, out slot)
            : $"it came from {sender}";
        if (complaint is null && Volatile.Read(ref awaited) is { } open && open.Slot == slot
            && Interlocked.CompareExchange(ref awaited, null, open) == open)
        {
            Volatile.Write(ref lastComplaint, null);
            open.Answer(values.Freeze());
        }
        else if (complaint is not null || slot != SlotContext.BeforeFirstSlot)
        {
            Volatile.Write(ref lastComplaint, complaint ?? $"it was for slot {slot}");
            Interlocked.Increment(ref ignored);
        }
    }

    private sealed record Awaited(long Slot, Action<ImmutableArray<double>> Answer);
}
