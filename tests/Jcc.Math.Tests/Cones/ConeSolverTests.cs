using CsCheck;
using Jcc.Math.Cones;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Tests.Cones;

public class ConeSolverTests
{
    private static readonly AffineRow[] UnitDisc = [Row(1), Row(0, 1, 0), Row(0, 0, 1)];

    // Strictly feasible at a random point, and bounded by a ball around the origin.
    private static readonly Gen<ConeProgram> Solvable =
        from variables in Gen.Int[1, 14]
        from squares in Gen.Int[0, variables].SelectMany(count => Matrices.Real(count, variables))
        from cones in Gen.Int[1, 6].SelectMany(size => Matrices.Real(size, variables)).Array[0, 8]
        from vectors in Matrices.Real(2, variables)
        let inside = vectors.Row(0).ToArray()
        select new ConeProgram(vectors.Row(1).ToArray())
        {
            Squares = Through(squares, inside, _ => 1),
            Cones =
            [
                .. cones.Select(cone => Through(cone, inside, row => row == 0 ? 1 : 0.3)),
                [Row(20), .. Enumerable.Range(0, variables).Select(variable => new AffineRow(0, variable, [1]))],
            ],
        };

    [Fact]
    public void A_linear_program_ends_at_its_best_vertex() => AssertSolves(
        [2, 6],
        new([-3, -5])
        {
            Cones = [[Row(4, -1, 0)], [Row(12, 0, -2)], [Row(18, -3, -2)], [Row(0, 1, 0)], [Row(0, 0, 1)]],
        });

    [Fact]
    public void A_linear_cost_over_a_disc_is_least_against_its_gradient() =>
        AssertSolves([-0.6, -0.8], new([3, 4]) { Cones = [UnitDisc] });

    [Fact]
    public void Squares_project_a_point_onto_a_cone() => AssertSolves(
        [3, 1.8, 2.4],
        new([0, 0, 0])
        {
            Squares = [Row(-1, 1), Row(-3, 0, 1), Row(-4, 0, 0, 1)],
            Cones = [[Row(0, 1), Row(0, 0, 1), Row(0, 0, 0, 1)]],
        });

    [Fact]
    public void A_solution_may_be_the_tip_of_a_cone() =>
        AssertSolves([0, 0], new([1, 0.5]) { Cones = [[Row(0, 1), Row(0, 0, 1)]] });

    [Fact]
    public void Random_programs_are_solved_to_their_KKT_conditions() => Property.Holds(Solvable, 500, program =>
    {
        var (status, point, multipliers, _, iterations) = ConeSolver.Solve(program);

        Assert.Equal(ConeStatus.Solved, status);
        Assert.InRange(iterations, 1, 30);
        var gradient = program.Linear.Plus(1, Combine(program.Squares, At(program.Squares, point), point.Length));
        Assert.InRange(gradient.Plus(-1, Combine(Rows(program), multipliers, point.Length)).Norm(), 0, 1e-6);
        Assert.InRange(Kernels.Dot(At(Rows(program), point), multipliers), -1e-5, 1e-5);
        AssertInCones(program, At(Rows(program), point), 1e-6);
        AssertInCones(program, multipliers, 0);
    });

    [Fact]
    public void A_cut_beyond_the_ball_is_proved_infeasible() => Property.Holds(Solvable, 200, solvable =>
    {
        var program = solvable with { Cones = [.. solvable.Cones, [Row(-21, 1)]] };

        var result = ConeSolver.Solve(program);

        Assert.Equal(ConeStatus.Infeasible, result.Status);
        var shortfall = -Kernels.Dot(At(Rows(program), new double[result.Point.Length]), result.Multipliers);
        Assert.InRange(Combine(Rows(program), result.Multipliers, result.Point.Length).Norm() / shortfall, 0, 1e-8);
        AssertInCones(program, result.Multipliers, 0);
    });

    [Theory]
    [InlineData(1 + 1e-7, false)]
    [InlineData(1 - 1e-7, true)]
    public void A_radius_lets_a_narrow_miss_be_told_from_a_narrow_hit(double distance, bool isHit) => Assert.Equal(
        isHit ? ConeStatus.Solved : ConeStatus.Infeasible,
        ConeSolver.Solve(new([0, 0]) { Cones = [UnitDisc, [Row(-distance, 0.6, 0.8)]], Radius = 2 }).Status);

    [Fact]
    public void An_unbounded_program_gives_a_ray_of_descent()
    {
        var result = ConeSolver.Solve(new([1, -2]) { Cones = [[Row(1, 1), Row(0, 0, 1)]] });

        Assert.Equal(ConeStatus.Unbounded, result.Status);
        Assert.InRange(result.Point[1] / result.Point[0], 0.5, 1 + 1e-7);
        Assert.True(result.Point[0] > 0);
    }

    [Fact]
    public void A_variable_that_nothing_holds_is_unbounded() => Assert.Equal(
        ConeStatus.Unbounded,
        ConeSolver.Solve(new([0, 1]) { Squares = [Row(1, 1)], Cones = [[Row(1, 1)]] }).Status);

    [Fact]
    public void Running_out_of_iterations_proves_nothing() => Assert.Equal(
        ConeStatus.NotConverged,
        ConeSolver.Solve(new([3, 4]) { Cones = [UnitDisc] }, maxIterations: 2).Status);

    private static AffineRow Row(double offset, params double[] coefficients) => new(offset, 0, coefficients);

    private static AffineRow[] Through(RealMatrix slopes, double[] point, Func<int, double> value) =>
        [.. slopes.Times(point).Select((reached, row) => Row(value(row) - reached, slopes.Row(row).ToArray()))];

    private static AffineRow[] Rows(ConeProgram program) => [.. program.Cones.SelectMany(cone => cone)];

    private static double[] At(AffineRow[] rows, double[] point) => Array.ConvertAll(rows, row => row.At(point));

    private static double[] Combine(AffineRow[] rows, double[] weights, int variables) =>
    [
        .. Enumerable.Range(0, variables).Select(variable =>
            rows.Select(row => row.Coefficients.ElementAtOrDefault(variable - row.Start))
                .Zip(weights, (coefficient, weight) => weight * coefficient)
                .Sum()),
    ];

    private static void AssertInCones(ConeProgram program, double[] values, double tolerance)
    {
        var first = 0;
        foreach (var cone in program.Cones)
        {
            Assert.InRange(values[(first + 1)..(first + cone.Length)].Norm(), 0, values[first] + tolerance);
            first += cone.Length;
        }
    }

    private static void AssertSolves(double[] expected, ConeProgram program)
    {
        var result = ConeSolver.Solve(program);

        Assert.Equal(ConeStatus.Solved, result.Status);
        Assert.InRange(result.Point.Plus(-1, expected).Norm(), 0, 1e-6);
    }
}
