using System.Net;
using System.Net.Sockets;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Web;

/// <summary>Takes the dashboard's port at once, so that a bad address costs nothing and the server can start meanwhile.</summary>
internal static class Listener
{
    private const int DefaultPort = 5170;
    private const int PortsTried = 100;

    /// <param name="address">Null for the default port on loopback, or the next free one.</param>
    /// <exception cref="InputException">The address cannot be used.</exception>
    public static Socket Open(string? address)
    {
        for (var port = DefaultPort; ; port++)
        {
            try
            {
                return Open(address is null ? new(IPAddress.Loopback, port) : Endpoint.Parse(address));
            }
            catch (SocketException) when (address is null && port < DefaultPort + PortsTried)
            {
                // Another run has it.
            }
            catch (Exception error) when (error is SocketException or FormatException)
            {
                var cause = error is SocketException ? $"cannot listen there: {error.Message}" : error.Message;
                throw new InputException(Source.Option($"--listen {address}"), $"{cause}; or give off");
            }
        }
    }

    private static Socket Open(IPEndPoint endpoint)
    {
        var socket = new Socket(endpoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(endpoint);
            socket.Listen();
            return socket;
        }
        catch (SocketException)
        {
            socket.Dispose();
            throw;
        }
    }
}
