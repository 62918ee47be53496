using Stagecraft.Formats.Native;

namespace Stagecraft.Formats.Tests.Native;

public class FaultTests : NativeFolder
{
    [Fact]
    public void A_list_of_groups_without_brackets_is_the_first_fault()
    {
        var fault = FaultsOf(() => Read(Edited("groups: [A, B]", "groups: A, B")))[0];

        Assert.Equal((5, "Put a list in brackets, as in [A, B]."), (fault.Line, fault.Remedy));
    }

    [Theory]
    [InlineData("formatVersion: 1", "name: x", 1, "has no 'formatVersion'. Start the file with formatVersion: 2.")]
    [InlineData("formatVersion: 1", "formatVersion: 3\ntrams: []", 1, "only up to 2. Update Stagecraft.")]
    [InlineData("length: 150", "lenght: 150", 10, "'lenght' is not a key of the approach. Did you mean 'length'?")]
    [InlineData(
        "laneGroups:\n          - movements:\n              - {turn: left",
        "lane_groups:\n          - movements:\n              - {turn: left",
        15,
        "Did you mean 'laneGroups'?")]
    [InlineData("length: 150", "colour: red", 10, "use one of: id, name, length,")]
    [InlineData("length: 150", "length: 150\n        Length: 160", 11, "'length' is given twice, first on line 10.")]
    [InlineData("length: 150", "length: 150,5", 10, "cannot be '150,5'. Write decimals with a point")]
    [InlineData("length: 150", "length: 150 s", 10, "Write metres, or a length with its unit")]
    [InlineData("length: 150", "length: NaN", 10, "'length' cannot be 'NaN'.")]
    [InlineData("length: 150", "length: 1e999", 10, "'length' cannot be '1e999'.")]
    [InlineData("length: 150", "length: [150]", 10, "'length' holds a list.")]
    [InlineData("length: 150", "length: -150", 10, "Approach 'west' has length -150. It must be above 0")]
    [InlineData("length: 150", "speed: 500", 10, "has speed 500. It must be from 0.1 to 400 km/h.")]
    [InlineData("length: 150", "shape: [[1,5, 2]]", 10, "is not two numbers")]
    [InlineData("length: 150", "length: *long", 10, "'*long' has no anchor.")]
    [InlineData("length: 150", "length: !metres 150", 10, "is a YAML tag")]
    [InlineData("        length: 150", "\tlength: 150", 10, "Indent with spaces, not tabs.")]
    [InlineData("  - id: J", "\t- id: J", 3, "Indent with spaces, not tabs.")]
    [InlineData("formatVersion: 1", "```yaml\nformatVersion: 1", 1, "Remove the lines of ```")]
    [InlineData("length: 150", "name: High: Street", 10, "This is not valid YAML.")]
    [InlineData("flow: 600", "flow: 600,5", 13, "'600,5' has a comma in it. Write decimals with a point")]
    [InlineData("flow: 600", "flow: 1,200", 13, "thousands with no separator")]
    [InlineData("flow: 600", "flow:600", 13, "Put a space after the colon.")]
    [InlineData("flow: 600", "flwo: 600", 13, "Did you mean 'flow'?")]
    [InlineData("flow: 600, ", "", 13, "The movement has no 'flow'.")]
    [InlineData("flow: 600", "flow: 600, exit: nroth", 13, "unknown approach, 'nroth'. Did you mean 'north'?")]
    [InlineData("flow: 600", "flow: 600, givesWayTo: north.lef", 13, "Did you mean 'north.left'?")]
    [InlineData(", signals: A}", "}", 13, "write 'signals: []' if it passes no signal.")]
    [InlineData("signals: A}", "signals: A, B}", 13, "Put a list in [brackets]")]
    [InlineData("signals: A}", "signals: C}", 13, "unknown signal group, 'C'. Use one of: A, B.")]
    [InlineData("turn: left", "turn: lefft", 17, "Did you mean 'left'?")]
    [InlineData("{turn: left, flow: 300, signals: B}", "left", 17, "The movement here has no keys.")]
    [InlineData("- id: north", "- name: North Street", 14, "The approach has no 'id'.")]
    [InlineData("between: [A, B]", "between: A", 7, "A conflict needs two groups.")]
    [InlineData("between: [A, B]", "between: [A, C]", 7, "unknown signal group, 'C'.")]
    [InlineData("between: [A, B]", "from: A, to: B", 7, "Give the intergreen from 'B' to 'A' too.")]
    [InlineData("intergreen: 5", "intergreen: five", 7, "'intergreen' cannot be 'five'.")]
    [InlineData("intergreen: 5", "intergreen: 5, permitted: maybe", 7, "Write true or false.")]
    [InlineData("- controller: J", "- controller: K", 19, "unknown controller, 'K'.")]
    [InlineData("    stages:", "    cycle: 70\n    stages:", 20, "The cycle is 70 s, but the stages add up to 60 s.")]
    [InlineData("[B], length: 20", "[B], length: -20", 22, "Stage 2 of controller 'J' has length -20.")]
    [InlineData("[B], length: 20", "[B]", 22, "The stage has no 'length'.")]
    [InlineData("timing:", "---\ntiming:", 19, "A second document starts here.")]
    public void One_slip_gives_one_fault_with_its_line_and_remedy(string from, string to, int line, string message)
    {
        var fault = Assert.Single(FaultsOf(() => Read(Edited(from, to))));

        Assert.StartsWith($"{Folder.PathOf("network.yaml")}:{line}: ", fault.ToString());
        Assert.Contains(message, fault.ToString());
    }

    [Fact]
    public void Faults_of_spelling_range_and_reference_come_together_in_the_order_of_their_lines()
    {
        var text = Edited("[B], length", "[Z], length").Replace("flow: 300", "flow: -1").Replace(
            "length: 150", "lenght: x");

        Assert.Equal([10, 10, 17, 22], FaultsOf(() => Read(text)).Select(fault => fault.Line));
    }

    [Theory]
    [InlineData(
        "{\n\"formatVersion\": 1,\n\n\"junctions\": [{\"id\": \"J\",\n\"nmae\": \"é\"}]}", 5, "Did you mean 'name'?")]
    [InlineData("{\"formatVersion\": 1, \"junctions\": [],\n\"junctions\": []}", 2, "given twice")]
    [InlineData("{\"formatVersion\": 1,\n\"dispersion\": 0,35,\n\"junctions\": []}", 2, "Write decimals with a point")]
    [InlineData("{\"formatVersion\": 1,\n“junctions”: []}", 2, "curly quotes")]
    [InlineData("{\"formatVersion\": 1,\n\"junctions\": [", 2, "not valid JSON")]
    [InlineData("{\"formatVersion\": 1, \"junctions\": []}\n{}", 2, "not valid JSON")]
    [InlineData("{\"formatVersion\": 1,\n\"name\": \"\\ud800\"}", 2, "half a character")]
    [InlineData("{\"formatVersion\": 1, \"controllers\": []}", 1, "If this file is a plan")]
    [InlineData("[1, 2]", null, "not a Stagecraft network")]
    [InlineData(" \n", null, "The file is empty.")]
    public void A_fault_in_json_has_its_line_too(string text, int? line, string message)
    {
        var fault = Assert.Single(FaultsOf(() => Read(text, "network.json")));

        Assert.Equal(line, fault.Line);
        Assert.Contains(message, fault.ToString());
    }

    [Theory]
    [InlineData("network.yaml")]
    [InlineData("network.json")]
    public void Deep_nesting_is_refused(string name) =>
        Assert.Contains(
            "nested more than 32 deep", Assert.Single(FaultsOf(() => Read(new string('[', 100_000), name))).Problem);

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var levels = Enumerable.Range(1, 40).Select(level => $"k{level}: &a{level} [*a{level - 1}, *a{level - 1}]\n");

        Assert.Contains(
            "Aliases stand for", Assert.Single(FaultsOf(() => Read("k0: &a0 x\n" + string.Concat(levels)))).Problem);
    }

    [Fact]
    public void Conflicts_that_multiply_are_refused()
    {
        var text = Edited("between: [A, B]", $"between: [{string.Join(", ", Enumerable.Repeat("A, B", 20_000))}]");

        Assert.Contains("more than 16384 conflicts", Assert.Single(FaultsOf(() => Read(text))).Problem);
    }

    [Fact]
    public void A_missing_file_is_refused() =>
        Assert.Contains(
            "no such file", Assert.Single(FaultsOf(() => NativeFile.Read(Folder.PathOf("none.yaml")))).Problem);
}
