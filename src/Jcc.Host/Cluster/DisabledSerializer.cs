using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Serialization;

namespace Jcc.Host.Cluster;

/// <summary>Stands in for a serialiser of Akka's that would load any type that a message names.</summary>
internal abstract class DisabledSerializer(ExtendedActorSystem system) : Serializer(system)
{
    public override bool IncludeManifest => false;

    public override byte[] ToBinary(object obj) =>
        throw new SerializationException($"{obj.GetType().Name} is not a jcc message.");

    public override object FromBinary(byte[] bytes, Type type) =>
        throw new SerializationException("This serialiser is off.");
}

internal sealed class NoJsonFallback(ExtendedActorSystem system) : DisabledSerializer(system)
{
    // Akka passes the settings of the serialiser that this one replaces.
    public NoJsonFallback(ExtendedActorSystem system, Akka.Configuration.Config settings)
        : this(system)
    {
    }

    public override int Identifier => 1;
}

internal sealed class NoRemoteDeployment(ExtendedActorSystem system) : DisabledSerializer(system)
{
    public override int Identifier => 3;
}
