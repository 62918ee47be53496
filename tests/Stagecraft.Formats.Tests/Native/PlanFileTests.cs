using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Native;

public class PlanFileTests : NativeFolder
{
    private const string Stages = """ "stages": [{"groups": ["A"], "length": 40}, {"groups": ["B"], "length": 20}] """;
    private const string Greens =
        """ "cycle": 60, "greens": {"A": {"start": 0, "length": 35}, "B": [{"start": 40, "length": 15}]} """;

    [Fact]
    public void Stages_alone_give_the_greens() => Assert.Equal(new(Read(Crossroads).Existing, []), Plan(Stages));

    [Fact]
    public void Greens_alone_get_the_yellows_of_their_groups() =>
        Assert.Equal(Read(Crossroads).Existing.Controllers[0] with { Stages = [] }, Plan(Greens).Value.Controllers[0]);

    [Theory]
    [InlineData("\"length\": 45}, {\"groups\": [\"B\"], \"length\": 15", "give group 'A' other greens")]
    [InlineData("\"length\": 40}, {\"groups\": [\"B\"], \"length\": 30", "add up to 70 s and the cycle is 60 s")]
    public void Edited_stages_are_overruled_by_the_greens_with_a_warning(string lengths, string difference)
    {
        var (timing, warnings) = Plan($$""" {{Greens}}, "stages": [{"groups": ["A"], {{lengths}} }] """);

        Assert.Equal(Plan(Greens).Value, timing);
        Assert.Contains(difference, Assert.Single(warnings));
        Assert.Contains("delete its 'cycle', 'greens' and 'protections'", warnings[0]);
    }

    [Fact]
    public void A_green_that_was_lengthened_is_read_as_it_stands_for_the_safety_check_to_find()
    {
        var (timing, warnings) = Plan($"{Stages}, {Greens.Replace("35", "37")}");

        Assert.Single(warnings);
        Assert.Equal(SafetyRule.Intergreen, Assert.Single(SafetyCheck.Breaches(Read(Crossroads), timing)).Rule);
    }

    [Fact]
    public void A_turn_is_protected_while_its_foes_are_safely_at_red_unless_the_plan_says_otherwise()
    {
        // The arrow's stage lasts 20 s, of which the last 5 are the intergreen to the oncoming flow. The turns
        // over the crossing are never protected: their greens end before the last people have crossed.
        var (network, existing) = NativeFile.Read(TestEnvironment.Example("junction.yaml")).Value;
        var unprotected = new Timing([existing.Controllers[0] with { Protections = [] }]);

        Assert.Equal([new("west.left", 0, 15)], existing.Controllers[0].Protections);
        Assert.Equal(unprotected, LoadPlan(Written(unprotected, PlanFile.Write), network).Value);
    }

    [Theory]
    [InlineData("\"offset\": 5", "neither stages nor greens")]
    [InlineData("\"greens\": {}", "has no 'cycle'")]
    [InlineData("\"cycle\": 60, \"greens\": []", "not keyed by signal group")]
    [InlineData("\"cycle\": 60, \"greens\": {\"C\": []}", "unknown signal group, 'C'")]
    [InlineData("\"cycle\": 60, \"greens\": {\"A\": [], \"A\": []}", "lists group 'A' more than once")]
    [InlineData("\"cycle\": 60, \"greens\": {\"A\": {\"start\": 70, \"length\": 5}}", "below the cycle of 60")]
    [InlineData("\"cycle\": 1e12, \"greens\": {}", "It must be from 1 to 10000000 seconds")]
    public void A_plan_that_does_not_fit_is_refused_with_the_line(string keys, string message)
    {
        var fault = Assert.Single(FaultsOf(() => Plan(keys)));

        Assert.Equal(2, fault.Line);
        Assert.Contains(message, fault.ToString());
    }

    [Fact]
    public void A_network_is_not_taken_for_a_plan()
    {
        var scenario = Read(Crossroads);

        var fault = Assert.Single(FaultsOf(() => LoadPlan(Written(scenario, NativeFile.WriteJson), scenario.Network)));

        Assert.Equal("This is a network, not a plan.", fault.Problem);
    }

    [Fact]
    public void A_plan_is_not_taken_for_a_network()
    {
        var plan = Written(Read(Crossroads).Existing, PlanFile.Write);

        Assert.Equal("This is a plan, not a network.", Assert.Single(FaultsOf(() => Read(plan, "plan.json"))).Problem);
    }

    private Loaded<Timing> Plan(string keys) =>
        LoadPlan(
            $"{{\"formatVersion\": 1, \"controllers\": [\n{{\"controller\": \"J\", {keys}}}]}}",
            Read(Crossroads).Network);
}
