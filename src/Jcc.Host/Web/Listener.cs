using System.Net;
using System.Net.Sockets;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Web;

/// <summary>
/// Takes the dashboard's port at once, so that a bad address costs nothing and the server can start meanwhile.
/// </summary>
internal sealed class Listener : IDisposable
{
    private const int DefaultPort = 5170;
    private const int PortsTried = 100;

    private Listener(Socket socket, AccessToken? token)
    {
        Socket = socket;
        Address = (IPEndPoint)socket.LocalEndPoint!;
        Token = token ?? (IsLoopback ? null : AccessToken.Generate());
    }

    public Socket Socket { get; }

    public IPEndPoint Address { get; }

    /// <summary>Null only on loopback.</summary>
    public AccessToken? Token { get; }

    public bool IsLoopback => IPAddress.IsLoopback(Address.Address);

    /// <summary>Without the token.</summary>
    public string Url => $"http://{(Address.IsEveryInterface() ? $"localhost:{Address.Port}" : Address)}/";

    /// <param name="address">Null for the default port on loopback, or the next free one.</param>
    /// <exception cref="InputException">The address cannot be used.</exception>
    public static Listener Open(string? address, AccessToken? token = null)
    {
        for (var port = DefaultPort; ; port++)
        {
            try
            {
                return new(Bind(address is null ? new(IPAddress.Loopback, port) : Endpoint.Parse(address)), token);
            }
            catch (SocketException) when (address is null && port < DefaultPort + PortsTried)
            {
                // Another run has it.
            }
            catch (Exception error) when (error is SocketException or FormatException)
            {
                var cause = error is SocketException ? $"cannot listen there: {error.Message}" : error.Message;
                throw new InputException(
                    Source.Option($"--listen {address}"), $"{cause}; give another address, or --listen off");
            }
        }
    }

    public void Dispose() => Socket.Dispose();

    private static Socket Bind(IPEndPoint endpoint)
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
