using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Jcc.Host.Files.Values;

/// <summary>HOST:PORT, as users write it.</summary>
internal static class Endpoint
{
    /// <exception cref="FormatException">It is no such thing, or the host is unknown.</exception>
    public static IPEndPoint Parse(string text)
    {
        var colon = text.LastIndexOf(':');
        if (colon < 1 || !ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port))
        {
            throw new FormatException("expected HOST:PORT, such as 127.0.0.1:5170");
        }

        var host = text[..colon].Trim();
        return new(Spelling.Same(host, "localhost") ? IPAddress.Loopback : IPAddress.TryParse(host, out var address) ? address : Resolve(
            host), port);
    }

    private static IPAddress Resolve(string host)
    {
        try
        {
            return Dns.GetHostAddresses(host).MinBy(address => address.AddressFamily) ?? throw new SocketException();
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            throw new FormatException($"there is no host {Excerpt.Quoted(host)}");
        }
    }
}
