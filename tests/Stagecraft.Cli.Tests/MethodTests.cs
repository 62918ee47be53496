using System.Globalization;
using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class MethodTests : CommandTests
{
    private static readonly string CaseA = TestEnvironment.Example("case-a.yaml");
    private static readonly string CaseB = TestEnvironment.Example("case-b.yaml");

    [Fact]
    public void Eneo_anneals_the_sixteen_combinations_of_case_A_and_returns_the_best()
    {
        var options = new SearchOptions { Method = Method.Eneo, Cycle = new(100, 100) };
        var result = Optimizer.Optimize(NativeFile.Read(CaseA).Value, options);

        // The paper's Table 10.
        var table =
            from first in (string[])["123", "132"]
            from second in (string[])["1234", "1243", "1342", "1432"]
            from third in (string[])["123", "132"]
            select $"{first} {second} {third}";
        Assert.Equal(table, result.Combinations.Select(each => string.Join(' ', each.Sequences)).Order());
        Assert.Equal(result.Found.Measures.TotalDelay, result.Combinations.Min(each => each.Cost), tolerance: 0.1);
    }

    [Fact]
    public void Eneo_states_its_cost_first()
    {
        var run = Optimize(CaseB, "--method", "eneo", "--cycle", "100", "--iterations", "1", "--json");

        Assert.Contains("anneal: 432. That takes 864 evaluations.", run.Succeeded().Errors);
        Assert.Equal(864, run.Json.GetProperty("evaluations").GetInt64());
    }

    [Fact]
    public void Eneo_refuses_what_it_could_not_finish()
    {
        Optimize(CaseB, "--method", "eneo", "--iterations", "1000000")
            .AssertRefused("which has 432. Lock some controllers");

        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void The_trace_has_the_papers_120_rows_and_each_iteration_starts_from_the_current_optimum()
    {
        Optimize(CaseA, "--method", "ceneo", "--cycle", "100", "--trace", Written("trace.csv")).Succeeded();
        var rows = File.ReadLines(Written("trace.csv")).Skip(1).Select(line => line.Split(',')).ToList();

        Assert.Equal(24 * 5, rows.Count);
        var current = rows[0][2..5];
        foreach (var iteration in rows.Chunk(5))
        {
            Assert.Equal(current, iteration[0][2..5]);
            Assert.All(iteration, row => Assert.Equal([Repeats(row, iteration), Repeats(row, rows)], row[8..]));
            current = iteration.SingleOrDefault(row => row[7] == "1")?[2..5] ?? current;
        }

        Assert.Equal(Math.Pow(0.95, 23), Temperature(rows[^1]) / Temperature(rows[0]), 5);

        static string Repeats(string[] row, IEnumerable<string[]> among) =>
            $"{among.Count(other => other.AsSpan(2..5).SequenceEqual(row.AsSpan(2..5)))}";

        static double Temperature(string[] row) => double.Parse(row[6], CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("ceneo")]
    [InlineData("hill-climb")]
    public void Link_offsets_round_the_triangle_add_up_to_whole_cycles(string method)
    {
        Optimize(CaseA, "--method", method, "--cycle", "100").Succeeded();
        var timings = PlanIn(Written("plan.json"), CaseA).Controllers;
        var links = timings.Select((from, i) => (timings[(i + 1) % 3].Offset - from.Offset + 100) % 100).ToList();

        Assert.All(timings, timing => Assert.Equal(100, timing.Cycle));
        Assert.Contains(links.Sum(), (double[])[100, 200]);
    }

    [Fact]
    public void Coordination_alone_keeps_the_isolated_greens_and_lowers_the_delay()
    {
        var (isolated, converted) = (Folder.PathOf("isolated"), Folder.PathOf("isolated.yaml"));
        var greens = Path.Combine(isolated, "plan.json");
        Run.Of("optimize", CaseA, "-o", isolated, "--model", "isolated", "--cycle", "100").Succeeded();
        var run = Optimize(CaseA, "--plan", greens, "--vary", "offsets", "--json").Succeeded();
        var coordinated = PlanIn(Written("plan.json"), CaseA);

        Assert.Equal(GreensOf(PlanIn(greens, CaseA)), GreensOf(coordinated));
        Assert.True(Delay("after") < Delay("before"));

        Run.Of("convert", CaseA, converted, "--plan", greens).Succeeded();
        Optimize(converted, "--vary", "offsets").Succeeded();
        Assert.Equal(coordinated, PlanIn(Written("plan.json"), CaseA));

        double Delay(string when) => run.Json.GetProperty(when).GetProperty("totalDelay").GetDouble();

        static ValueList<GroupTiming> GreensOf(Timing timing) =>
            [.. timing.Controllers.SelectMany(each => each.Groups)];
    }

    [Fact]
    public void An_unsafe_plan_is_no_start() =>
        Optimize(Network, "--plan", Folder.Save(Samples.ShortIntergreen("X"))).AssertRefused("Only a safe plan");

    [Fact]
    public void A_limit_of_saturation_that_cannot_be_met_exits_3() =>
        Optimize(Network, "--method", "webster", "--max-saturation", "0.2")
            .AssertRefused("capacity constraint", exitCode: 3);

    [Theory]
    [InlineData("webster", "--iterations", "5", "has no use for --iterations")]
    [InlineData("eneo", "--trace", "trace.csv", "has no use for --trace")]
    [InlineData("ceneo", "--trace", "", "a file of its own")]
    [InlineData("ceneo", "--iterations", "0", "from 1 to 1000000")]
    [InlineData("ceneo", "--cooling", "1.5", "up to 1,")]
    [InlineData("ceneo", "--max-saturation", "NaN", "such as 0.9")]
    public void A_wrong_or_useless_setting_is_refused(string method, string option, string value, string message) =>
        Optimize(Network, "--method", method, option, value).AssertRefused(message);

    [Fact]
    public void The_trace_overwrites_neither_the_input_nor_the_plan()
    {
        Optimize(Network, "--method", "ceneo", "--trace", Network).AssertRefused("overwrite the input");
        Optimize(Network, "--method", "ceneo", "--trace", Written("plan.json")).AssertRefused("a file of its own");
    }

    private static Timing PlanIn(string plan, string network) =>
        PlanFile.Read(plan, NativeFile.Read(network).Value.Network).Value;

    private Run Optimize(string input, params string[] options) => Run.Of(["optimize", input, "-o", Out, .. options]);
}
