using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace Jcc.Host.Cluster;

/// <summary>Tries the leader's port before joining, since Akka retries a wrong certificate in silence.</summary>
internal static class LeaderProbe
{
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan RejectionTimeout = TimeSpan.FromMilliseconds(500);

    /// <returns>Whether anything listens there.</returns>
    /// <exception cref="AuthenticationException">One side does not accept the other's certificate.</exception>
    public static async Task<bool> IsListeningAsync(IPEndPoint leader, Credentials? credentials, CancellationToken stop)
    {
        using var client = new TcpClient(leader.AddressFamily);
        try
        {
            await client.ConnectAsync(leader, stop).AsTask().WaitAsync(ConnectTimeout, stop);
            if (credentials is not null)
            {
                await ShakeHandsAsync(client.GetStream(), leader, credentials, stop);
            }

            return true;
        }
        catch (Exception error) when (error is SocketException or TimeoutException)
        {
            return false;
        }
    }

    private static async Task ShakeHandsAsync(
        Stream stream, IPEndPoint leader, Credentials credentials, CancellationToken stop)
    {
        string? objection = null;
        await using var secure = new SslStream(stream, false, (_, other, _, _) =>
        {
            objection = credentials.Objection(other as X509Certificate2);
            return objection is null;
        });
        try
        {
            await secure
                .AuthenticateAsClientAsync($"{leader.Address}", [credentials.Own], checkCertificateRevocation: false)
                .WaitAsync(ConnectTimeout, stop);

            // The other side judges our certificate after the handshake, and objects by closing.
            var reading = secure.ReadAsync(new byte[1], stop).AsTask();
            var first = await Task.WhenAny(reading, Task.Delay(RejectionTimeout, stop));
            if (first == reading && await reading == 0)
            {
                throw new IOException();
            }
        }
        catch (Exception error) when (error is IOException or AuthenticationException)
        {
            var message = objection is null
                ? $"The leader at {leader} refused this worker's certificate, or does not use TLS. "
                    + "Give both of them certificates that the authority in --ca has signed."
                : $"This worker does not trust the certificate of the leader at {leader}, because {objection}.";
            throw new AuthenticationException(message);
        }
    }
}
