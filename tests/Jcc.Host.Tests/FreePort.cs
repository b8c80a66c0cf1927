using System.Net;
using System.Net.Sockets;

namespace Jcc.Host.Tests;

internal static class FreePort
{
    /// <summary>HOST:PORT on loopback, for a program that cannot pick a port itself.</summary>
    public static string Address()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return probe.LocalEndpoint.ToString()!;
    }
}
