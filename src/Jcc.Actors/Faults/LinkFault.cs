using Jcc.Actors.Keys;

namespace Jcc.Actors.Faults;

/// <summary>A fault on a link.</summary>
public abstract record LinkFault : Fault
{
    private protected LinkFault(Link link) => Link = link;

    /// <summary>The link that it acts on.</summary>
    public Link Link { get; init; }

    internal override bool InvolvesBeamformer => Link == Link.Csi;

    internal override bool ReachesPlant => !Link.LeadsToUsers;

    internal override string? PlantName => Link.Plant;

    internal override string PlantKey => "link";

    internal override Fault Unaddressed => PlantName is null ? this : this with { Link = Link.Unaddressed };

    internal sealed override FaultEffect Start(FaultSetup setup) =>
        (Link.BelongsToPlant ? setup.Plants.Select(Link.At) : Link.Members(setup.Users))
            .Select(link => StartOn(link, setup))
            .Aggregate((all, next) => all + next);

    /// <param name="radioFault">The kind's name, if it acts on a radio signal and so cannot act on csi.</param>
    private protected static Key LinkKey(string? radioFault = null) =>
        new Key<LinkFault, Link>("link", new LinkType(radioFault), "The link that it acts on")
        {
            IsRequired = true,
            Label = "Link",
            Get = fault => fault.Link,
            Set = (fault, link) => fault with { Link = link },
        };

    /// <summary>The effect on one single link.</summary>
    private protected abstract FaultEffect StartOn(Link link, FaultSetup setup);
}
