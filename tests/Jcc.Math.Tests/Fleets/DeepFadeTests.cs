using Jcc.Math.Beamforming;
using Jcc.Math.Fleets;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Tests.Fleets;

public class DeepFadeTests
{
    [Fact]
    public void All_targets_fall_by_one_factor_until_the_loop_is_stable_with_T_halved() =>
        Property.Holds(Problems.Of(new(2, 2, 3, 8, 6, 2), sinrDb: 30), 10, problem =>
        {
            var design = DeepFade.LowerTargets(CellOf(problem), BeamformingMethods.Auto, tried: null);

            Assert.All(design.Sinr, sinr => Near.Equal(design.Sinr[0], sinr, 1e-6));
            Assert.InRange(design.Sinr[0], 5, 1000);
            Assert.NotNull(problem.Evaluate(0.5 * design.ControlSnr!, null));
        });

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    public void A_blocked_user_is_dropped_and_the_others_keep_their_targets(double amplitude) =>
        Property.Holds(Problems.Of(new(2, 2, 4, 8, 6, 2)), 10, problem =>
        {
            var blocked = WithUsers(problem, problem.Channel.Users.ScaleRows([1, 1, amplitude, 1]));

            var design = DeepFade.DropUsers(CellOf(blocked), BeamformingMethods.Auto, tried: null);

            Assert.Equal([3], design.DroppedUsers.ToArray());
            Assert.Equal(0, blocked.Sinr(design.Beams!)[2]);
            Assert.All(blocked.Sinr(design.Beams!).RemoveAt(2), sinr => Near.Equal(problem.SinrTargets[0], sinr, 1e-6));
        });

    [Fact]
    public void Of_two_users_in_one_place_only_one_is_dropped() =>
        Property.Holds(Problems.Of(new(2, 2, 4, 8, 6, 2)), 10, problem =>
        {
            var twins = WithUsers(problem, problem.Channel.Users.PickRows([0, 1, 2, 1]));

            var design = DeepFade.DropUsers(CellOf(twins), BeamformingMethods.Auto, tried: null);

            Assert.Contains(Assert.Single(design.DroppedUsers), (int[])[2, 4]);
        });

    [Fact]
    public void No_design_beats_the_control_only_cost_beside_it() =>
        Property.Holds(Problems.Of(new(4, 3, 2, 6, 6, 4)), 5, problem =>
        {
            var design = Designer.Design(problem, BeamformingMethods.Auto);
            var cost = design.SteadyState!.Cost;

            var fromWorse = ControlOnly.RefineCost(problem, design, found: 2 * cost.Total);
            var fromNone = ControlOnly.RefineCost(problem, design, found: null);

            Assert.InRange(fromWorse!.Value, cost.Process, cost.Total);
            Assert.InRange(fromNone!.Value, cost.Process, cost.Total);
        });

    [Fact]
    public void A_plant_that_cannot_be_held_even_alone_gets_all_the_power() =>
        Property.Holds(Problems.Of(new(2, 2, 2, 8, 6, 2), plantNoise: 1e5), 3, problem =>
        {
            var design = DeepFade.DropUsers(CellOf(problem), BeamformingMethods.Auto, tried: null);

            Assert.Equal(DesignStatus.Unstable, design.Status);
            Assert.Equal(0, design.Beams!.Users.SquaredNorm);
            Near.Equal(20, design.Beams.Plant.SquaredNorm, 1e-9);
        });

    private static CellProblem CellOf(BeamformingProblem onePlant) => new([new(onePlant)]);

    private static BeamformingProblem WithUsers(BeamformingProblem problem, ComplexMatrix users) =>
        new(problem.Regulator, problem.Channel with { Users = users }, problem.Budget, problem.SinrTargets);
}
