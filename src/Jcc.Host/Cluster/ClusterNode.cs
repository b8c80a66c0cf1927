using System.Net;
using System.Net.Sockets;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Remote.Transport.DotNetty;
using Jcc.Actors.Timing;
using Jcc.Host.Files;

namespace Jcc.Host.Cluster;

/// <summary>Starts the actor system of a leader or a worker.</summary>
internal static class ClusterNode
{
    public const string LeaderName = "leader";

    private const string SystemName = "jcc";

    // There is no downing provider. The leader removes a worker that it cannot reach, and a worker that loses the
    // leader joins again.
    private const string Settings = """
        akka {
          scheduler.tick-duration = 50ms
          actor {
            provider = cluster
            serializers.jcc = "Jcc.Host.Cluster.ClusterSerializer, jcc"
            serializers.json = "Jcc.Host.Cluster.NoJsonFallback, jcc"
            serializers.daemon-create = "Jcc.Host.Cluster.NoRemoteDeployment, jcc"
            serialization-bindings { "Jcc.Host.Cluster.IClusterMessage, jcc" = jcc }
            serialization-settings.allow-unregistered-types = off
          }
          remote {
            untrusted-mode = on
            trusted-selection-paths = [
              "/user/leader", "/system/cluster/core/daemon", "/system/cluster/heartbeatReceiver"
            ]
            retry-gate-closed-for = 1s
            flush-wait-on-shutdown = 500ms
            dot-netty.tcp.maximum-frame-size = 8388608b
            dot-netty.tcp.batching.enabled = off
          }
          cluster {
            downing-provider-class = ""
            run-coordinated-shutdown-when-down = off
            retry-unsuccessful-join-after = 2s
            failure-detector.acceptable-heartbeat-pause = 5s
          }
        }
        """;

    /// <exception cref="InputException">The address cannot be used.</exception>
    public static ActorSystem Start(NodeSettings node)
    {
        var config = AkkaConfig.With(Settings, $$"""
            akka.remote.dot-netty.tcp {
              hostname = "{{node.Address.Address}}"
              port = {{node.Address.Port}}
              enable-ssl = {{(node.Credentials is null ? "off" : "on")}}
            }
            """);
        var setup = ActorSystemSetup.Create(BootstrapSetup.Create().WithConfig(config));
        if (node.Credentials is { } credentials)
        {
            setup = setup.And(new DotNettySslSetup(
                credentials.Own,
                suppressValidation: false,
                requireMutualAuthentication: true,
                (other, _, _, _, _) => credentials.Trusts(other)));
        }

        try
        {
            return ActorSystem.Create(SystemName, setup);
        }
        catch (Exception error) when (error.GetBaseException() is SocketException cause)
        {
            throw new InputException(new($"{node.Address}"), $"cannot listen there: {cause.Message}");
        }
    }

    public static Address AddressOf(IPEndPoint endpoint, bool isSecure) =>
        Address.Parse($"{(isSecure ? "akka.ssl.tcp" : "akka.tcp")}://{SystemName}@{endpoint}");
}
