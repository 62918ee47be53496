namespace Stagecraft.Formats.Tests.Native;

public class NumberListTests : NativeFolder
{
    [Theory]
    [InlineData("[900, 1,080, 950]", "Write 1080 for one")]
    [InlineData("[1,200, 900]", "Write 1200 for one")]
    [InlineData("[900,1,080]", "Write 1080 for one")]
    public void A_comma_that_may_part_thousands_is_refused(string list, string remedy) =>
        Assert.StartsWith(remedy, Assert.Single(FaultsOf(() => Read(WithPattern(list)))).Remedy);

    [Fact]
    public void So_it_is_in_JSON()
    {
        const string Json = """
            {"formatVersion": 1, "junctions": [{"id": "J", "approaches": [{"id": "west", "laneGroups": [
              {"pattern": [900, 1,200], "movements": [{"turn": "through", "flow": 600}]}]}]}]}
            """;

        Assert.StartsWith("Write 1200 for one", Assert.Single(FaultsOf(() => Read(Json, "network.json"))).Remedy);
    }

    [Theory]
    [InlineData("[90,120,100]")]
    [InlineData("[90, 120,100]")]
    public void Other_commas_need_no_space(string list) =>
        Assert.Equal(Read(WithPattern("[90, 120, 100]")), Read(WithPattern(list)));

    private static string WithPattern(string list) => Edited(
        "- movements:\n              - {turn: left",
        $"- pattern: {list}\n            movements:\n              - {{turn: left");
}
