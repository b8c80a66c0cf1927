using Jcc.Actors.Keys;
using Jcc.Math.JumpSystems;
using static System.FormattableString;

namespace Jcc.Actors.Faults;

/// <summary>Drops a link's packets: each on its own, or in the bursts of a Gilbert–Elliott chain.</summary>
public sealed record LossFault : LinkFault
{
    internal static readonly FaultKind Declaration = new(new LossFault(default, 0), "Drops some of a link's packets",
    [
        LinkKey(),
        new Key<LossFault, double>("probability", new RealType(Unit.Share), "The share of packets that is lost")
        {
            IsRequired = true,
            Limit = Limit.Between(0, 1),
            Label = "Probability",
            Example = "0.2",
            Get = fault => fault.Probability,
            Set = (fault, share) => fault with { Probability = share },
        },
        new Key<LossFault, double>(
            "burst", new FractionalSlotsType(), "The mean length of a burst. Without it, losses are independent")
        {
            Label = "Mean burst",
            Get = fault => fault.BurstSlots,
            Set = (fault, slots) => fault with { BurstSlots = slots },
        },
        new Key<LossFault, double>("inBurst", new RealType(Unit.Share), "The chance of a loss within a burst")
        {
            OmitsDefault = true,
            Label = "Loss in a burst",
            AppliesIf = fault => fault.BurstSlots is not null,
            Get = fault => fault.InBurst,
            Set = (fault, chance) => fault with { InBurst = chance },
        },
        new Key<LossFault, double>("betweenBursts", new RealType(Unit.Share), "The chance of a loss between bursts")
        {
            OmitsDefault = true,
            Label = "Loss between",
            AppliesIf = fault => fault.BurstSlots is not null,
            Get = fault => fault.BetweenBursts,
            Set = (fault, chance) => fault with { BetweenBursts = chance },
        },
    ]);

    /// <param name="probability">The share of packets lost in the long run.</param>
    public LossFault(Link link, double probability)
        : base(link) => Probability = probability;

    /// <inheritdoc/>
    public override string Kind => "loss";

    /// <summary>The share of packets lost in the long run.</summary>
    public double Probability { get; init; }

    /// <summary>The mean length of a burst; null loses packets independently.</summary>
    public double? BurstSlots { get; init; }

    /// <summary>The chance of a loss within a burst.</summary>
    public double InBurst { get; init; } = 1;

    /// <summary>The chance of a loss between bursts.</summary>
    public double BetweenBursts { get; init; }

    internal override ModelledFault? InModel =>
        Probability == 0 ? ModelledFault.Harmless : ModelledFault.On(Link, Chain);

    private double ShareInBursts => (Probability - BetweenBursts) / (InBurst - BetweenBursts);

    private LossChain Chain => BurstSlots is { } burst && ShareInBursts is > 0 and < 1
        ? LossChain.Bursts(ShareInBursts, burst, InBurst, BetweenBursts)
        : LossChain.Independent(Probability);

    private protected override void CheckRules(string key)
    {
        if (BurstSlots is not { } burst)
        {
            Require.That(
                InBurst == 1 && BetweenBursts == 0,
                $"{key}.burst",
                "is needed when inBurst or betweenBursts is given; add the mean length, such as burst: 5 slots");
            return;
        }

        Limit.Between(0, Probability).Check(BetweenBursts, $"{key}.betweenBursts");
        Limit.Between(Probability, 1).Check(InBurst, $"{key}.inBurst");
        Require.That(InBurst > BetweenBursts, $"{key}.inBurst", "must be above betweenBursts");

        // A gap lasts a slot at least, which limits how much of the time short bursts can fill.
        var shortest = ShareInBursts < 1 ? double.Max(1, ShareInBursts / (1 - ShareInBursts)) : 1;
        Require.That(
            burst >= shortest * (1 - 1e-12) && burst <= ScenarioLimits.MaxSlots,
            $"{key}.burst",
            Invariant($"must be at least {shortest:G4} slots for this probability, but is {burst:G4}"));
    }

    private protected override FaultEffect StartOn(Link link, FaultSetup setup)
    {
        var random = setup.RandomFor(link);
        if (BurstSlots is not { } burst || ShareInBursts is 0 or 1)
        {
            return (_, conditions) => conditions.Change(link).IsLost |= random.NextUniform() < Probability;
        }

        var leave = 1 / burst;
        var enter = ShareInBursts / (1 - ShareInBursts) / burst;
        var isInBurst = random.NextUniform() < ShareInBursts;
        return (_, conditions) =>
        {
            conditions.Change(link).IsLost |= random.NextUniform() < (isInBurst ? InBurst : BetweenBursts);
            isInBurst ^= random.NextUniform() < (isInBurst ? leave : enter);
        };
    }
}
