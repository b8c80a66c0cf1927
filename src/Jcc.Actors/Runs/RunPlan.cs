using System.Collections.Immutable;
using Jcc.Actors.Channels;
using Jcc.Actors.Designs;
using Jcc.Actors.External;
using Jcc.Actors.Measurement;
using Jcc.Actors.Scenarios;
using Jcc.Math.Control;

namespace Jcc.Actors.Runs;

/// <summary>All that is worked out before a run's first slot.</summary>
internal sealed record RunPlan(Scenario Scenario, RunOptions Options, Regulator Regulator, LoopDesigner Designer, LoopDesign FirstDesign)
{
    /// <summary>Null unless the scenario has that peer and the run is no replay.</summary>
    public (IPeerLink? Plant, IPeerLink? Controller) Links { get; init; }

    /// <summary>The first state that an external plant told.</summary>
    public ImmutableArray<double>? ToldState { get; init; }

    /// <returns>The plan, or else the summary of a run that cannot start.</returns>
    public static (RunPlan? Plan, RunSummary? Refusal) Prepare(Scenario scenario, RunOptions options)
    {
        var riccati = options.Groundwork?.Riccati ?? scenario.SolveRiccati();
        if (riccati.Regulator is not { } regulator)
        {
            return (null, Refuse(scenario, RunStatus.Unstable, riccati.Reason));
        }

        var designer = new LoopDesigner(scenario, regulator);
        var (result, design) = designer.First(new ChannelSource(scenario).At(0), options.Groundwork?.FirstDesign);
        return design is null
            ? (null, Refuse(scenario, result.AsRunStatus(), result.Reason))
            : (new(scenario, options, regulator, designer, design), null);
    }

    /// <summary>The summary of a run that has played no slot.</summary>
    public static RunSummary Refuse(Scenario scenario, RunStatus status, string? reason) => new()
    {
        Status = status,
        Reason = reason,
        Seed = scenario.Seed,
        Digest = new Digest().Text,
        Users = [.. scenario.Users.Select(_ => new UserSummary(null, null, null, null))],
    };
}
