using System.Runtime.Serialization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Akka.Actor;
using Akka.Serialization;
using Jcc.Host.Files;

namespace Jcc.Host.Cluster;

/// <summary>
/// Writes the cluster's messages. The wire names one of a closed list of types, and never a type to load.
/// </summary>
internal sealed class ClusterSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    private static readonly Dictionary<string, Type> Types = new[]
    {
        typeof(Hello), typeof(Refused), typeof(Welcome), typeof(PartWanted), typeof(Part), typeof(Exchange),
        typeof(Assignment), typeof(Dismissed), typeof(SweepDone),
    }.ToDictionary(type => type.Name);

    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        IgnoreReadOnlyProperties = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public override int Identifier => 5190;

    public override string Manifest(object o) => o.GetType().Name;

    public override byte[] ToBinary(object obj) =>
        JsonSerializer.SerializeToUtf8Bytes(obj, Types[Manifest(obj)], Options);

    public override object FromBinary(byte[] bytes, string manifest) =>
        (Types.TryGetValue(manifest, out var type) ? JsonSerializer.Deserialize(bytes, type, Options) : null)
        ?? throw new SerializationException($"{Excerpt.Quoted(manifest)} is not a jcc message.");
}
