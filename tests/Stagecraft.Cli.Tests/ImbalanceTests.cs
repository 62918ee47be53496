using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class ImbalanceTests : CommandTests
{
    /// <summary>Eastbound 500 + 40 go in and 600 come out; westbound 300 go in and 280 come out.</summary>
    private string Unbalanced => Folder.Write("unbalanced.yaml", """
        formatVersion: 1
        junctions:
          - id: J
            controller: {groups: [A, B], conflicts: {between: [A, B], intergreen: 5}}
            approaches:
              - {id: westbound, signals: A, laneGroups: {movements: {flow: 280}}}
              - {id: west, signals: A, laneGroups: {movements: {flow: 500, exit: eastbound}}}
              - {id: north, signals: B, laneGroups: {movements: {turn: left, flow: 40, exit: eastbound}}}
          - id: K
            approaches:
              - {id: eastbound, laneGroups: {movements: {flow: 600}}}
              - {id: east, laneGroups: {movements: {flow: 300, exit: westbound}}}
        timing: {controller: J, stages: [{groups: A, length: 40}, {groups: B, length: 20}]}
        """);

    [Fact]
    public void The_readmes_example_balances() =>
        Assert.Empty(Run.Of("check", TestEnvironment.Example("arterial.yaml")).Succeeded().Errors);

    [Fact]
    public void One_note_sums_up_small_differences()
    {
        var json = Run.Of("evaluate", Unbalanced, "--json").Succeeded().Json;

        Assert.Empty(json.GetProperty("warnings").EnumerateArray());
        Assert.Contains(
            "on 2 approaches, most of all on 'eastbound': 60 PCU an hour are taken to join between junctions, and 20",
            Assert.Single(json.GetProperty("notes").EnumerateArray()).GetString());
    }

    /// <summary>540 against 670 is a GEH of 130 / √605 = 5.3.</summary>
    [Fact]
    public void A_difference_too_large_for_chance_is_a_warning()
    {
        var path = Folder.Write("far.yaml", File.ReadAllText(Unbalanced).Replace("600", "670"));

        var warnings = Run.Of("evaluate", path, "--json").Succeeded().Json.GetProperty("warnings");

        Assert.Contains("130 PCU an hour are taken to join", Assert.Single(warnings.EnumerateArray()).GetString());
    }

    [Fact]
    public void Check_lists_each_approach_and_passes()
    {
        var text = Run.Of("check", Unbalanced).Succeeded().Output;
        var json = Run.Of("check", Unbalanced, "--json").Succeeded().Json;

        Assert.Matches(@"eastbound\W+540\W+600\W+\+60\W+westbound\W+300\W+280\W+-20", text);
        Assert.Equal(
            [60, -20],
            json.GetProperty("imbalances").EnumerateArray().Select(each => each.GetProperty("difference").GetDouble()));
    }

    [Fact]
    public void The_report_lists_each_approach()
    {
        Run.Of("optimize", Unbalanced, "--cycle", "60", "-o", Out).Succeeded();

        var report = File.ReadAllText(Written("report.html"));
        Assert.Matches("Counts that do not balance(?s:.*)eastbound.*540.*600", report);
    }

    [Fact]
    public void Counts_that_balance_are_not_mentioned()
    {
        var balanced = File.ReadAllText(Unbalanced).Replace("600", "540").Replace("280", "300.4");

        var run = Run.Of("check", Folder.Write("balanced.yaml", balanced)).Succeeded();

        Assert.DoesNotContain("Counts", run.Output + run.Errors);
    }
}
