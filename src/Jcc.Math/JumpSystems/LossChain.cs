using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.JumpSystems;

/// <summary>A link's losses: a Markov chain, in each state of which packets are lost independently.</summary>
internal sealed class LossChain
{
    private LossChain(RealMatrix transitions, double[] shares, double[] lossChances)
    {
        Transitions = transitions;
        Shares = shares;
        LossChances = lossChances;
    }

    public static LossChain None { get; } = Independent(0);

    /// <summary>The chance of going from the row's state to the column's in one slot.</summary>
    public RealMatrix Transitions { get; }

    /// <summary>The share of the time that the chain spends in each state.</summary>
    public double[] Shares { get; }

    /// <summary>The chance of a loss in each state.</summary>
    public double[] LossChances { get; }

    public int States => Shares.Length;

    /// <summary>The share of packets lost in the long run.</summary>
    public double LostShare => Kernels.Dot(Shares, LossChances);

    /// <summary>The chance of k losses in a row falls as this number to the power of k.</summary>
    public double RunDecay => Factorisations.SpectralRadius(Transitions * RealMatrix.Diagonal(LossChances));

    /// <summary>The variance of the number of losses in a long run, per slot, over the squared share.</summary>
    /// <remarks>It is exact for two states. For more, all of the chain is taken to be as slow as its slowest.</remarks>
    public double RelativeVariance
    {
        get
        {
            var share = LostShare;
            var memory = Factorisations.Eigenvalues(Transitions).Select(mode => mode.Real).OrderDescending()
                .ElementAtOrDefault(1);
            var betweenStates = Shares.Zip(LossChances, (time, chance) => time * (chance - share) * (chance - share));
            var variance = (share * (1 - share)) + (2 * betweenStates.Sum() * memory / (1 - memory));
            return share > 0 ? variance / (share * share) : 0;
        }
    }

    public static LossChain Independent(double probability) => new(RealMatrix.Identity(1), [1], [probability]);

    /// <summary>The Gilbert–Elliott chain.</summary>
    /// <param name="burstShare">The share of the time spent in bursts, above 0 and below 1.</param>
    /// <param name="burstSlots">The mean length of a burst.</param>
    public static LossChain Bursts(double burstShare, double burstSlots, double inBurst = 1, double betweenBursts = 0)
    {
        var leave = 1 / burstSlots;
        var enter = double.Min(1, leave * burstShare / (1 - burstShare));
        var transitions = RealMatrix.FromRows([1 - enter, enter], [leave, 1 - leave]);
        return new(transitions, [1 - burstShare, burstShare], [betweenBursts, inBurst]);
    }

    /// <summary>The same share of losses, in runs that are about twice as long.</summary>
    /// <remarks>
    /// The plant then grows in a run of losses by the square of what it did. So the second moments under this chain
    /// are bounded about where the fourth moments under the first one are.
    /// </remarks>
    public LossChain Stretched() => LostShare is > 0 and < 1 && RunDecay is < 1 and var decay
        ? Bursts(LostShare, 1 / (1 - double.Sqrt(decay)))
        : this;

    /// <summary>A packet is lost if either of two independent chains loses it.</summary>
    public LossChain Or(LossChain other)
    {
        var size = other.States;
        var transitions = RealMatrix.Create(States * size, States * size, (from, to) =>
            Transitions[from / size, to / size] * other.Transitions[from % size, to % size]);
        var shares = Shares.SelectMany(_ => other.Shares, (own, others) => own * others);
        var chances = LossChances.SelectMany(_ => other.LossChances, (own, others) => 1 - ((1 - own) * (1 - others)));
        return new(transitions, [.. shares], [.. chances]);
    }
}
