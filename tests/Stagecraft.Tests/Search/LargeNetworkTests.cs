using Stagecraft.Flow;
using Stagecraft.Generation;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.Search.Pipeline;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Search;

public class LargeNetworkTests
{
    private static readonly SearchOptions Brief = new() { Effort = 0.35, Cycle = new CycleRange(50, 80) };

    [TheoryWith(Needs.Time)]
    [InlineData(Liberty.None)]
    [InlineData(Liberty.All)]
    public void Any_number_of_threads_gives_one_plan(Liberty forbidden)
    {
        var grid = SyntheticNetwork.Grid(12, 3);

        var results = ((int[])[1, 5])
            .Select(threads => Optimizer.Optimize(grid, Brief with { Threads = threads, Forbidden = forbidden }))
            .ToList();

        Assert.Equal(results[0].Timing, results[1].Timing);
        Assert.Equal(results[0].Evaluations, results[1].Evaluations);
        Assert.True(results[0].After.Measures.TotalDelay < results[0].Before!.Measures.TotalDelay);
    }

    [Fact]
    public void Moves_in_one_wave_neither_change_nor_read_what_another_changes()
    {
        var (streets, timing) = SyntheticNetwork.Grid(12, 12);
        var network = FlowNetwork.Of(streets, timing);
        Neighbourhood[] moves = [.. Enumerable.Range(0, 144).Select(each => Neighbourhood.Around(network, each))];
        new Random(1).Shuffle(moves);

        var waves = IndependentMoves.Of(moves, network);

        var waveOf = waves.SelectMany((wave, number) => wave.Select(move => (move, number))).ToDictionary();
        var touching =
            from earlier in waveOf.Keys
            from later in waveOf.Keys
            where earlier < later && (Touches(moves[earlier], moves[later]) || Touches(moves[later], moves[earlier]))
            select (earlier, later);
        Assert.All(touching, pair => Assert.True(waveOf[pair.earlier] < waveOf[pair.later]));
        Assert.Equal(moves.Length, waveOf.Count);
        Assert.InRange(waves.Count, 2, moves.Length / 2);

        static bool Touches(Neighbourhood one, Neighbourhood other) => one.StopLines.Select(line => line.Index)
            .Intersect(other.StopLines.SelectMany(line => line.Sources.Append(line.Index))).Any();
    }

    [FactWith(Needs.Time)]
    public void More_effort_tries_more_plans_and_finds_less_delay()
    {
        var arterial = SyntheticNetwork.Arterial(5);

        var (quick, usual) = (Optimizer.Optimize(arterial, new() { Effort = 0.1 }), Optimizer.Optimize(arterial));

        Assert.True(10 * quick.Evaluations < usual.Evaluations);
        Assert.True(usual.After.Measures.TotalDelay < quick.After.Measures.TotalDelay);
    }

    [TheoryWith(Needs.Time)]
    [InlineData(ModelKind.Auto)]
    [InlineData(ModelKind.Ctpdm)]
    public void Every_plan_is_safe_and_the_same_on_several_threads(ModelKind model) =>
        Assert.All(Generated.Scenarios.Seeded(model == ModelKind.Auto ? 8 : 2), scenario =>
        {
            var options = new SearchOptions { Effort = 0.2, Model = model, Threads = 3 };

            var timing = Optimizer.Optimize(scenario, options).Timing;

            Assert.Empty(SafetyCheck.Breaches(scenario, timing));
            Assert.Equal(timing, Optimizer.Optimize(scenario, options with { Threads = 1 }).Timing);
        });
}
