using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.JumpSystems;

/// <summary>The long-run means of a loop that is mean-square stable.</summary>
/// <param name="Cost">E[xᵀQx + uᵀDu].</param>
/// <param name="SquaredError">E‖x − x̂‖²; null where reports are late.</param>
internal sealed record StationaryMeans(double Cost, double? SquaredError)
{
    /// <summary>The covariance of the state. Like the next two, it is null where either link is late.</summary>
    public RealMatrix? State { get; init; }

    /// <summary>That of the input which is sent.</summary>
    public RealMatrix? Input { get; init; }

    /// <summary>That of the filter's error.</summary>
    public RealMatrix? Error { get; init; }
}

/// <summary>A loop under lasting loss and constant delay, as a Markov jump linear system.</summary>
/// <remarks>The design and the filter's steady gain stay those of the loop without faults.</remarks>
internal sealed class JumpSystem
{
    /// <summary>The most entries that the stacked state may have.</summary>
    public const int MaxSize = 160;

    /// <summary>The most faults with bursts, on both links together. Each doubles the number of modes.</summary>
    public const int MaxBurstChains = 3;

    private const int MostReportModes = 1024;

    // The reports' modes times N³, which bounds the time of one step of the solver.
    private const double MostWork = 4e7;

    private readonly DesignedLoop loop;
    private readonly Impairments impairments;
    private readonly LoopEquations equations;
    private readonly MomentSolver solver;

    /// <param name="impairments">Their <see cref="SizeOf"/> must be within <see cref="MaxSize"/>.</param>
    public JumpSystem(DesignedLoop loop, Impairments impairments)
    {
        this.loop = loop;
        this.impairments = impairments;
        equations = PredictorLoop.Covers(loop, impairments)
            ? PredictorLoop.Equations(loop, impairments.InputDelay + impairments.ReportDelay)
            : new DelayLineLoop(loop, impairments).Equations();
        var workPerMode = double.Pow(equations.Size, 3) * impairments.InputLoss.States * impairments.ReportLoss.States;
        var reportModes = (int)double.Clamp(MostWork / workPerMode, 4, MostReportModes);
        var updates = ReportGains.For(loop, impairments.ReportLoss, reportModes);
        var steps = new MomentSteps(equations, updates, loop);
        solver = new(new(steps, impairments.InputLoss, impairments.ReportLoss), steps);
    }

    /// <summary>False where lost reports make the filter's gain depend on the whole history.</summary>
    public bool IsExact => !impairments.LosesReports || ReportGains.AreConstant(loop);

    /// <summary>
    /// The entries of the stacked state: twice the states, and the inputs of each slot that must be kept.
    /// </summary>
    public static int SizeOf(DesignedLoop loop, Impairments impairments) =>
        PredictorLoop.Covers(loop, impairments) ? 2 * loop.Plant.States : new DelayLineLoop(loop, impairments).Size;

    /// <summary>
    /// Whether the steady filter follows every unstable mode. It ignores one that no noise excites, and such a loop is
    /// not mean-square stable even without faults.
    /// </summary>
    public static bool HasStableFilter(DesignedLoop loop) =>
        LyapunovSolver.For(loop.Plant.A * loop.Steady.Moments.Report.Update.ErrorTransition) is not null;

    /// <summary>
    /// Whether the plant grows faster in a run of losses than such runs become rare. Then no filter and no controller
    /// can hold it. For independent losses this is p ρ(A)² ≥ 1.
    /// </summary>
    public static bool OutgrowsLosses(DesignedLoop loop, Impairments impairments)
    {
        var decay = double.Max(impairments.InputLoss.RunDecay, impairments.ReportLoss.RunDecay);
        return decay > 0 && decay * loop.OpenLoopRadius * loop.OpenLoopRadius >= 1 - 1e-12;
    }

    /// <returns>Null unless the loop is known to be mean-square stable.</returns>
    public static StationaryMeans? MeansIfStable(DesignedLoop loop, Impairments impairments)
    {
        if (OutgrowsLosses(loop, impairments))
        {
            return null;
        }

        var system = new JumpSystem(loop, impairments);
        return system.IsStable() == true ? system.Means() : null;
    }

    /// <summary>Whether the second moments stay bounded from every start.</summary>
    /// <returns>Null if rounding leaves that undecided.</returns>
    public bool? IsStable() => solver.IsStable();

    /// <summary>For a loop that is known to be stable.</summary>
    /// <returns>Null if rounding leaves them unknown.</returns>
    public StationaryMeans? Means()
    {
        if (solver.Stationary(tolerance: IsExact ? 1e-13 : 1e-8) is not { } moments)
        {
            return null;
        }

        var cost = moments.Mean(equations.StateReadout(loop.Regulator.Weights.Q)) + moments.Mean(equations.InputCost);
        double? error = impairments.ReportDelay == 0 ? equations.Error.Sandwich(moments.Second).Trace() : null;
        if (!double.IsFinite(cost))
        {
            return null;
        }

        return impairments.InputDelay + impairments.ReportDelay > 0 ? new(cost, error) : new(cost, error)
        {
            State = equations.State.Sandwich(moments.Second),
            Input = equations.Input.Sandwich(moments.Second),
            Error = equations.Error.Sandwich(moments.Second),
        };
    }
}
