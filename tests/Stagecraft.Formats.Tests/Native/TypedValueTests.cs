using Stagecraft.Formats.Native;

namespace Stagecraft.Formats.Tests.Native;

public class TypedValueTests : NativeFolder
{
    /// <summary>A foot is 0.3048 m and a mile 1,609.344 m, by definition.</summary>
    [Theory]
    [InlineData("length: 150", "length: 150", "length: 150 m")]
    [InlineData("length: 150", "length: 121.92", "length: 400 ft")]
    [InlineData("length: 150", "length: 804.672", "length: 0.5 Miles")]
    [InlineData("length: 150", "length: 1080", "length: 1.080km")]
    [InlineData("length: 150", "length: 150", "length: 1.5e2 m")]
    [InlineData("length: 150", "length: 150", "length: １５０")]
    [InlineData("length: 150", "speed: 50", "speed: 50 kph")]
    [InlineData("flow: 600", "flow: 600", "flow: 600 veh/h")]
    [InlineData("flow: 600", "flow: 600", "flow: 600 PCU an hour")]
    [InlineData("flow: 600", "flow: 600", "flow: 10 veh. / min")]
    [InlineData("flow: 600", "flow: 600", "flow: 150 veh/15 min")]
    [InlineData("flow: 600", "flow: 0", "flow: 1e-320")]
    [InlineData(
        "- movements:\n              - {turn: left",
        "- saturationFlow: 1900\n            movements:\n              - {turn: left",
        "- saturationFlow: 1900 pc/h/ln\n            movements:\n              - {turn: left")]
    [InlineData("intergreen: 5", "intergreen: 5", "intergreen: 5s")]
    [InlineData("[B], length: 20", "[B], length: 30", "[B], length: 0.5 min")]
    [InlineData("turn: left", "turn: left", "turn: ' Ｌeft. '")]
    [InlineData("signals: B", "signals: B", "signals: ' Ｂ '")]
    public void A_value_as_people_type_it_is_the_plain_one(string from, string plain, string typed)
    {
        var loaded = NativeFile.Read(Folder.Write("typed.yaml", Edited(from, typed)));

        Assert.Equal(Read(Edited(from, plain)), loaded.Value);
        Assert.Empty(loaded.Warnings);
    }

    [Theory]
    [InlineData("flow: 600", "flow: 600 m", "Write PCU an hour")]
    [InlineData("flow: 600", "flow: 600 veh", "Write PCU an hour")]
    [InlineData("flow: 600", "flow: 600 veh/day", "Write PCU an hour")]
    [InlineData("length: 150", "length: 150,5 m", "Write decimals with a point")]
    [InlineData("length: 150", "speed: 50 m", "Write a number of km/h")]
    [InlineData("[B], length: 20", "[B], length: 20 m", "Write seconds")]
    public void A_unit_of_another_kind_is_refused(string from, string typed, string remedy) =>
        Assert.StartsWith(remedy, Assert.Single(FaultsOf(() => Read(Edited(from, typed)))).Remedy);

    [Theory]
    [InlineData("flow: 600", "flow: 1.080", "On line 13, 'flow' is 1.080, which is read as 1.08. If it means 1,080")]
    [InlineData("length: 150", "length: 1.200 m", "If it means 1,200")]
    public void A_point_that_may_mark_thousands_gets_a_warning(string from, string typed, string words) =>
        Assert.Contains(words, Assert.Single(NativeFile.Read(Folder.Write("a.yaml", Edited(from, typed))).Warnings));

    [Theory]
    [InlineData("300", 1)]
    [InlineData("299.996", 0)]
    public void Three_decimals_are_not_in_doubt_where_other_flows_have_them(string other, int warnings)
    {
        var text = Edited("flow: 600", "flow: 3.698").Replace("flow: 300", $"flow: {other}");

        Assert.Equal(warnings, NativeFile.Read(Folder.Write("a.yaml", text)).Warnings.Count);
    }

    [Fact]
    public void Text_that_is_pasted_with_its_code_fence_keeps_its_lines()
    {
        var (text, faulty) = (Edited("flow: 600", "flow: 600"), Edited("flow: 600", "flow: x"));

        Assert.Equal(Read(text), Read($"```yaml\n{text}\n```\n"));
        Assert.Equal(14, Assert.Single(FaultsOf(() => Read($"```\n{faulty}\n```"))).Line);
    }
}
