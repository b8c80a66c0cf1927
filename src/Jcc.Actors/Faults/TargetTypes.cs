using Jcc.Actors.Keys;
using Jcc.Math.Beamforming;

namespace Jcc.Actors.Faults;

/// <summary>What a fault acts on: one of some fixed names, <c>user:N</c>, or such as <c>uplink:NAME</c>.</summary>
internal interface ITargetType
{
    /// <summary>The targets that are not one user. A scenario writes each as its <c>ToString</c>.</summary>
    object[] Named { get; }

    object User(int number);

    /// <returns>Null if no plant has this target of its own.</returns>
    object? OfPlant(object named, string plant);
}

/// <summary>The name of one of several plants.</summary>
internal sealed class PlantNameType : KeyType<string>
{
    public override string? Format(object? value) => (string?)value;
}

/// <summary>A link.</summary>
/// <param name="radioFault">The kind's name, if it acts on a radio signal, which the channel reports lack.</param>
internal sealed class LinkType(string? radioFault) : KeyType<Link>, ITargetType
{
    public object[] Named => [Link.Downlink, Link.Uplink, Link.Csi, Link.Users];

    public object User(int number) => Link.User(number);

    public object? OfPlant(object named, string plant) =>
        named is Link { BelongsToPlant: true } link ? link.Of(plant) : null;

    public override string? Format(object? value) => value?.ToString();

    public override void Check(object value, Limit? limit, SystemShape shape, string key)
    {
        var link = (Link)value;
        Require.That(link.Exists(shape.Users), key, $"there is no {link}: users.count is {shape.Users}");
        Require.That(Suits(link), key, $"csi carries no radio signal for a {radioFault} to act on; see csiError");
    }

    public override string[] Choices(SystemShape shape) =>
    [
        .. Named.Cast<Link>()
            .Concat(Link.Users.Members(shape.Users))
            .Where(link => link.Exists(shape.Users) && Suits(link))
            .Select(link => link.ToString()),
    ];

    private bool Suits(Link link) => radioFault is null || link != Link.Csi;
}

/// <summary>An actor.</summary>
internal sealed class ActorType : KeyType<ActorName>, ITargetType
{
    public object[] Named => [.. ActorName.All(users: 0)];

    public object User(int number) => ActorName.User(number);

    public object? OfPlant(object named, string plant) =>
        named is ActorName { BelongsToPlant: true } actor ? actor.Of(plant) : null;

    public override string? Format(object? value) => value?.ToString();

    public override void Check(object value, Limit? limit, SystemShape shape, string key)
    {
        var actor = (ActorName)value;
        Require.That(actor.Exists(shape.Users), key, $"there is no {actor}: users.count is {shape.Users}");
    }

    public override string[] Choices(SystemShape shape) =>
        Array.ConvertAll(ActorName.All(shape.Users), actor => actor.ToString());
}
