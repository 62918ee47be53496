using System.Numerics;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Staging;

namespace Stagecraft.Tests.Staging;

/// <summary>
/// Expected counts are from sections 1.1 and 1.2 of the CENEO paper, its two cases, and Moon and Moser.
/// </summary>
public class StagingTests
{
    [Theory]
    [InlineData(1, "1")]
    [InlineData(2, "1")]
    [InlineData(3, "2")]
    [InlineData(4, "6")]
    [InlineData(20, "121645100408832000")]
    public void N_compulsory_stages_have_n_minus_one_factorial_sequences(int stages, string expected)
    {
        var staging = StagingOf(AllConflicting(stages));

        Assert.Equal(stages, staging.Stages.Count(stage => stage.Compulsory));
        Assert.Equal(Exactly(BigInteger.Parse(expected, null)), staging.Sequences);
        Assert.Equal(staging.Sequences, staging.SequencesInAnyOrder);
    }

    [Fact]
    public void Two_compulsory_stages_and_an_optional_one_have_three_sequences()
    {
        var staging = StagingOf(ConflictGraphs.WithStages("01", "12", "23"));

        CandidateStage[] expected = [new(["0", "1"], true), new(["2", "3"], true), new(["1", "2"], false)];
        Assert.Equal(expected, staging.Stages);
        Assert.Equal(Exactly(3), staging.Sequences);
        Assert.Equal(Exactly(3), staging.SequencesInAnyOrder);
    }

    [Fact]
    public void Three_compulsory_stages_and_an_optional_one_have_eight_sequences()
    {
        var staging = StagingOf(ConflictGraphs.WithStages("01", "12", "23", "4"));

        Assert.Equal(Exactly(8), staging.SequencesInAnyOrder);

        // Two without the optional stage, and two with it between the stages whose groups it shares.
        Assert.Equal(Exactly(4), staging.Sequences);
    }

    [Fact]
    public void In_case_A_a_group_in_two_of_four_stages_leaves_four_of_six_sequences()
    {
        var network = NetworkOf(AllConflicting(3), ConflictGraphs.WithStages("01", "02", "3", "4"), AllConflicting(3));

        Assert.Equal(Exactly(4), network.Controllers[1].Sequences);
        Assert.Equal(Exactly(6), network.Controllers[1].SequencesInAnyOrder);
        Assert.Equal(Exactly(16), network.Combinations);
        Assert.Equal(Exactly(24), network.CombinationsInAnyOrder);
    }

    [Fact]
    public void Case_B_has_432_combinations() =>
        Assert.Equal(Exactly(432), NetworkOf([.. new[] { 2, 3, 4, 4, 4 }.Select(AllConflicting)]).Combinations);

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void K_triangles_of_conflicts_have_three_to_the_k_stages(int k)
    {
        var staging = StagingOf(ConflictGraphs.Triangles(k));

        Assert.Equal(Exactly(BigInteger.Pow(3, k)), staging.StageCount);
        Assert.Equal(BigInteger.Pow(3, k), staging.Stages.Distinct().Count());
        Assert.DoesNotContain(staging.Stages, stage => stage.Compulsory);
    }

    [Fact]
    public void Billions_of_stages_are_counted_but_not_listed_and_their_sequences_get_a_lower_bound()
    {
        var staging = StagingOf(ConflictGraphs.Triangles(20));

        Assert.Equal(Exactly(3_486_784_401), staging.StageCount);
        Assert.Equal(1000, staging.Stages.Count);
        Assert.True(staging.Sequences is { Exact: false, Value.Sign: 1 });
        Assert.True(staging.SequencesInAnyOrder is { Exact: false, Value.Sign: 1 });
    }

    [Fact]
    public void Stages_that_cannot_be_counted_by_clusters_get_a_lower_bound()
    {
        var staging = StagingOf(ConflictGraphs.Random(Limits.GroupsInController, density: 0.1, seed: 1));

        Assert.False(staging.StageCount.Exact);
        Assert.True(staging.StageCount.Value > staging.Stages.Count);
    }

    [Fact]
    public void Ten_pairs_of_stages_that_share_a_group_stay_together_in_either_order()
    {
        // Groups 3i + 1 and 3i + 2 each run with group 3i only.
        var pairs = ConflictGraphs.Of(30, (a, b) => a / 3 != b / 3 || a % 3 != 0);

        Assert.Equal(Exactly(362_880 * 1024), StagingOf(pairs).Sequences);
    }

    [Fact]
    public void A_permitted_conflict_is_compatible()
    {
        var pair = AllConflicting(2);
        var conflicts = pair.Conflicts.Select(conflict => conflict with { Permitted = true });
        var permitted = pair with { Conflicts = [.. conflicts] };

        Assert.Equal(["0", "1"], Assert.Single(StagingOf(permitted).Stages).Groups);
    }

    [Fact]
    public void The_first_sequences_come_without_listing_the_rest()
    {
        var stages = CandidateStages.Of(AllConflicting(20).Rules()).ToArray();

        Assert.All(
            FeasibleSequences.Of(stages, consecutive: true).Take(3), sequence => Assert.Equal(20, sequence.Length));
    }

    [Fact]
    public void Maximal_cliques_are_those_that_brute_force_finds()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var rules = ConflictGraphs.Random(8, random.NextDouble(), seed).Rules();
            var allowed = new GroupSet((uint)(random.Next(256) | random.Next(256)));
            var required = new GroupSet((uint)(random.Next(256) & random.Next(256) & random.Next(256)));

            var found = MaximalCliques.Of(rules, required, allowed).OrderBy(clique => clique.Bits);

            Assert.Equal(BruteForce.Cliques(rules, allowed).Where(clique => clique.Contains(required)), found);
        }
    }

    [Fact]
    public void Stages_and_sequences_are_those_that_brute_force_finds()
    {
        var controllers = Enumerable.Range(0, 150)
            .Select(seed => ConflictGraphs.Random(4 + seed % 4, 0.55, seed).Rules());
        foreach (var rules in controllers.Where(rules => BruteForce.Cliques(rules, rules.AllGroups).Length <= 7))
        {
            var stages = BruteForce.Cliques(rules, rules.AllGroups);
            var anyOrder = BruteForce.Sequences(stages).ToList();
            var consecutive = anyOrder.FindAll(BruteForce.IsConsecutive);
            var compulsory = stages.Where(stage => GroupSet.Union(stages.Except([stage])) != rules.AllGroups);

            var staging = ControllerStaging.Of(rules);

            Assert.Equal(Exactly(stages.Length), staging.StageCount);
            Assert.Equal(stages, CandidateStages.Of(rules).OrderBy(stage => stage.Bits));
            Assert.Equal(compulsory, CandidateStages.Compulsory(rules).OrderBy(stage => stage.Bits));
            Assert.Equal(Exactly(anyOrder.Count), staging.SequencesInAnyOrder);
            Assert.Equal(Exactly(consecutive.Count), staging.Sequences);
            Assert.Equal(Sorted(anyOrder), Sorted(FeasibleSequences.Of(stages, consecutive: false)));
            Assert.Equal(Sorted(consecutive), Sorted(FeasibleSequences.Of(stages, consecutive: true)));
        }

        static IEnumerable<string> Sorted(IEnumerable<GroupSet[]> sequences) =>
            sequences.Select(sequence => string.Join(' ', sequence.Select(stage => stage.Bits))).Order();
    }

    private static Tally Exactly(BigInteger count) => new(count, Exact: true);

    private static Controller AllConflicting(int groups) => ConflictGraphs.Of(groups, (_, _) => true);

    private static ControllerStaging StagingOf(Controller controller) => NetworkOf(controller).Controllers[0];

    private static NetworkStaging NetworkOf(params Controller[] controllers) => NetworkStaging.Of(
        new Network { Controllers = [.. controllers.Select((controller, i) => controller with { Id = $"{i}" })] });
}
