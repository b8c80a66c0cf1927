using Jcc.Actors.Keys;
using Jcc.Math.Beamforming;

namespace Jcc.Actors.Faults;

/// <summary>
/// What a fault does to one slot of its window. Any state that the fault needs lives in this delegate's closure.
/// </summary>
internal delegate void FaultEffect(long slot, ConditionsBuilder conditions);

/// <summary>
/// Something that goes wrong for a window of slots. A fault is only settings; a run starts it to get its effect.
/// </summary>
public abstract record Fault
{
    private protected Fault()
    {
    }

    /// <summary>The kind's name in a scenario.</summary>
    public abstract string Kind { get; }

    /// <summary>A name to find it by.</summary>
    public string? Name { get; init; }

    /// <summary>The first slot of the window.</summary>
    public long FromSlot { get; init; }

    /// <summary>
    /// The first slot after the window. With neither this nor <see cref="DurationSlots"/>, it never ends.
    /// </summary>
    public long? UntilSlot { get; init; }

    /// <summary>The window's length, in the place of <see cref="UntilSlot"/>.</summary>
    public long? DurationSlots { get; init; }

    /// <summary>The first slot in which it no longer acts.</summary>
    internal virtual long EndSlot => UntilSlot ?? FromSlot + DurationSlots ?? long.MaxValue;

    /// <summary>Whether it needs the channel and the beamformer in each slot, even on a constant channel.</summary>
    internal virtual bool InvolvesBeamformer => false;

    internal bool IsLasting => EndSlot == long.MaxValue;

    /// <summary>Among several plants, the name of those that it acts on; null for all.</summary>
    internal virtual string? PlantName => null;

    /// <summary>The key that holds that name.</summary>
    internal virtual string PlantKey => "plant";

    /// <summary>The same fault with no plant named, as each of its plants sees it.</summary>
    internal virtual Fault Unaddressed => this;

    /// <summary>False if only users notice it.</summary>
    internal virtual bool ReachesPlant => true;

    /// <summary>Null if the model of the cost does not cover it.</summary>
    internal virtual ModelledFault? InModel => null;

    /// <summary>What a sentence calls it: its name in quotes, or else its description.</summary>
    internal string Label => Name is null ? Description : $"'{Name}'";

    /// <summary>The kind's own keys and values as a scenario writes them, the link or the actor first.</summary>
    internal IEnumerable<(string Key, string Value)> Settings =>
        from key in FaultKinds.Named(Kind).Keys
        let text = key.TextIn(this)
        where text is not null && key.AppliesTo(this)
        select (key.Name, text);

    /// <summary>A few words for people, such as "loss (link uplink, probability 0.1)".</summary>
    internal string Description
    {
        get
        {
            var settings = string.Join(", ", Settings.Select(setting => $"{setting.Key} {setting.Value}"));
            return Name is null ? $"{Kind} ({settings})" : $"{Name}: {Kind} ({settings})";
        }
    }

    /// <param name="key">The fault's dotted key, for the error.</param>
    /// <exception cref="KeyException">The fault makes no sense in a system of these sizes.</exception>
    internal void CheckKeys(SystemShape shape, string key)
    {
        Key.CheckAll(FaultKeys.All, this, shape, $"{key}.");
        if (UntilSlot is { } until)
        {
            Require.That(
                DurationSlots is null,
                $"{key}.until",
                "cannot be given beside the window's length; give only one of the two");
            Require.That(
                until > FromSlot, $"{key}.until", $"must come after the start, slot {FromSlot}, but is slot {until}");
        }

        Require.That(EndSlot > FromSlot, $"{key}.for", "must be at least 1 slot");
        Key.CheckAll(FaultKinds.Named(Kind).Keys, this, shape, $"{key}.");
        CheckRules(key);
    }

    internal abstract FaultEffect Start(FaultSetup setup);

    /// <summary>Checks the rules between the kind's keys, once each is within its own limit.</summary>
    private protected virtual void CheckRules(string key)
    {
    }
}
