using Jcc.Actors.Keys;
using static Jcc.Actors.Keys.ScenarioLimits;

namespace Jcc.Actors.Faults;

/// <summary>The keys that every fault has. Those of the window depend on each other, so they have no Set.</summary>
internal static class FaultKeys
{
    public static readonly Key Kind =
        new("kind", new WordType([.. FaultKinds.All.Select(kind => kind.Name)]), "What goes wrong")
        {
            IsRequired = true,
        };

    public static readonly Key Name =
        new Key<Fault, string>("name", new TextType(), "A name to find the fault by, as in faults.NAME.probability")
        {
            Limit = Limit.NameLength,
            Label = "Name",
            Get = fault => fault.Name,
            Set = (fault, name) => fault with { Name = name },
        };

    public static readonly Key From =
        new Key<Fault, long>(
            "from",
            new SlotsType(),
            "When the fault starts. If you write 'at' instead of 'from' and give no end, it lasts one slot")
        {
            OtherName = "at",
            Limit = Limit.Between(0, MaxSlots),
            Label = "From",
            Get = fault => fault.FromSlot,
        };

    public static readonly Key Until = new("until", new SlotsOrWordType("forever"), "When the fault ends");

    public static readonly Key For =
        new Key<Fault, long?>("for", new SlotsOrWordType("forever"), "How long the fault lasts. Give this or until")
        {
            Limit = Limit.Between(0, MaxSlots),
            Label = "For",
            Get = fault => fault.DurationSlots,
        };

    public static readonly Key[] All = [Kind, Name, From, Until, For];
}
