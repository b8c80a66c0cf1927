using Jcc.Actors.Channels;
using Jcc.Actors.Randomness;
using Jcc.Actors.Scenarios;
using Jcc.Math.Beamforming;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Paper;

/// <summary>The paper's systems, as departures from Table I.</summary>
internal static class PaperScenarios
{
    /// <summary>A has 1 and 1.5 on its diagonal, and its other entries are drawn from [0, 0.1].</summary>
    public static Scenario Vector(long seed)
    {
        var random = new RandomStream(seed, StreamKind.PaperPlant);
        var a = RealMatrix.FromRows([1, 0.1 * random.NextUniform()], [0.1 * random.NextUniform(), 1.5]);
        return new() { Seed = seed, Plant = new() { A = a } };
    }

    public static Scenario Scalar(long seed, double a)
    {
        var one = RealMatrix.Identity(1);
        return new()
        {
            Seed = seed,
            Plant = new() { A = a * one, B = one, ProcessNoise = 0.02 * one, Antennas = 1 },
            Cost = new() { Q = one, D = 0.2 * one },
            Users = [new()],
            Beamforming = new() { Method = BeamformingMethods.Bisection },
        };
    }

    public static Scenario Serving(this Scenario scenario, int users, double sinrDb, int antennas) => scenario with
    {
        Users = [.. Enumerable.Repeat(new UserSettings { SinrDb = sinrDb }, users)],
        BaseStation = scenario.BaseStation with { TransmitAntennas = antennas },
    };

    /// <summary>Every plant here has B = I, so it always has a regulator.</summary>
    public static BeamformingProblem FirstProblem(this Scenario scenario) =>
        scenario.Problem(scenario.SolveRiccati().Regulator!, new ChannelSource(scenario).At(0));
}
