using System.CommandLine;
using System.Net;
using Jcc.Host.Cluster;
using Jcc.Host.Files;
using Jcc.Host.Files.Values;

namespace Jcc.Host.Commands.Options;

/// <summary>What the leader and the workers of a cluster share: an address, and the files for mutual TLS.</summary>
internal sealed class NodeOptions
{
    private readonly Option<string> certificate = PemFile("--cert", "This machine's certificate");
    private readonly Option<string> key = PemFile("--key", "Its private key");
    private readonly Option<string> authority = PemFile("--ca", "The certificate of the cluster's authority");

    public static IPEndPoint Address(string option, string text)
    {
        var at = Source.Option($"{option} {text}");
        var endpoint = at.Parse(text, Endpoint.Parse);
        return endpoint.IsEveryInterface()
            ? throw new InputException(
                at, "this address means all interfaces; give the address at which the other machines reach this one")
            : endpoint;
    }

    public void AddTo(Command command) => Array.ForEach<Option>([certificate, key, authority], command.Add);

    public bool IsGiven(ParseResult parsed) =>
        (parsed.GetValue(certificate) ?? parsed.GetValue(key) ?? parsed.GetValue(authority)) is not null;

    /// <param name="addresses">The node's own first, and then any that it will talk to.</param>
    public NodeSettings Node(ParseResult parsed, params IPEndPoint[] addresses)
    {
        if (IsGiven(parsed))
        {
            return new(addresses[0], Credentials.Load(PathOf(certificate), PathOf(key), PathOf(authority)));
        }

        if (Array.Find(addresses, endpoint => !IPAddress.IsLoopback(endpoint.Address)) is { } exposed)
        {
            throw new InputException(
                new($"{exposed}"),
                "this is not a loopback address, so the cluster needs mutual TLS; give --cert, --key and --ca");
        }

        return new(addresses[0], null);

        string PathOf(Option<string> option) => parsed.GetValue(option)
            ?? throw new InputException(Source.Option("--cert, --key, --ca"), "give all three, or none");
    }

    private static Option<string> PemFile(string name, string what) =>
        new(name) { Description = $"{what}, as PEM", HelpName = "FILE" };
}
