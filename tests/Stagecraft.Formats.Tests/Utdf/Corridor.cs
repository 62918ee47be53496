using System.Text;
using Stagecraft.Flow;
using Stagecraft.Formats.Utdf;
using Stagecraft.Hcm;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Utdf;

/// <summary>The text of a UTDF file, at first the example corridor's, with ways to change it.</summary>
internal sealed class Corridor(string text)
{
    public Corridor()
        : this(File.ReadAllText(TestEnvironment.Example("corridor.csv")))
    {
    }

    public List<string> Lines { get; } = [.. text.ReplaceLineEndings("\n").Split('\n')];

    public string Text => string.Join('\n', Lines);

    /// <summary>The file as it is written with a timing.</summary>
    public static Corridor Written(UtdfFile file, Timing timing)
    {
        using var output = new MemoryStream();
        file.Write(timing, output);
        return new Corridor(Encoding.Latin1.GetString(output.ToArray()));
    }

    /// <summary>Sets cells, given as <c>NBL=1 NBT=</c>, and adds the record if the node lacks it.</summary>
    public Corridor Set(string section, string record, int node, string cells)
    {
        var (header, line) = (HeaderOf(section), LineOf(section, record, node));
        var columns = Lines[header].Split(',');
        if (line < 0)
        {
            Lines.Insert(line = header + 1, $"{record},{node}{new string(',', columns.Length - 2)}");
        }

        var values = Lines[line].Split(',');
        foreach (var cell in cells.Split(' ').Select(cell => cell.Split('=')))
        {
            values[Array.IndexOf(columns, cell[0])] = cell[1];
        }

        Lines[line] = string.Join(',', values);
        return this;
    }

    public Corridor Lanes(string record, int node, string cells) => Set("Lanes", record, node, cells);

    public Corridor Phases(string record, int node, string cells) => Set("Phases", record, node, cells);

    public Corridor Plan(string record, int node, object value) => Set("Timeplans", record, node, $"DATA={value}");

    public Corridor Replacing(string old, string fresh)
    {
        Assert.Contains(old, Text, StringComparison.Ordinal);
        return new Corridor(Text.Replace(old, fresh, StringComparison.Ordinal));
    }

    /// <summary>Without every line that starts in one of these ways.</summary>
    public Corridor Without(params string[] starts)
    {
        Lines.RemoveAll(line => starts.Any(start => line.StartsWith(start, StringComparison.Ordinal)));
        return this;
    }

    public Corridor WithoutSection(string section)
    {
        var first = HeaderOf(section) - 2;
        Lines.RemoveRange(first, Lines.IndexOf("", first) - first);
        return this;
    }

    public Corridor WithoutTimingOf(int node)
    {
        var timings = Lines.IndexOf("[Timeplans]");
        var kept = Lines.Where((line, place) => place < timings || line.Split(',').ElementAtOrDefault(1) != $"{node}");
        return new Corridor(string.Join('\n', kept));
    }

    /// <summary>With node 2 as signs (type 3) or a roundabout (type 4).</summary>
    public Corridor Unsignalised(int type) => WithoutTimingOf(2).Replacing("\n2,0,", $"\n2,{type},");

    /// <summary>A cell's number, or null if it is blank.</summary>
    public double? Get(string section, string record, int node, string column = "DATA")
    {
        var place = Array.IndexOf(Lines[HeaderOf(section)].Split(','), column);
        var cell = Lines[LineOf(section, record, node)].Split(',')[place];
        return cell == "" ? null : double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture);
    }

    public UtdfFile Read(UtdfOptions? options = null, Encoding? encoding = null)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("corridor.csv"), Text, encoding ?? Encoding.Latin1);
        return UtdfFile.Read(folder.PathOf("corridor.csv"), options);
    }

    public ValueList<InputFault> Faults() => Assert.Throws<InputException>(() => Read()).Faults;

    private int HeaderOf(string section) => Lines.IndexOf($"[{section}]") + 2;

    private int LineOf(string section, string record, int node)
    {
        var header = HeaderOf(section);
        return Lines.FindIndex(
            header,
            Lines.IndexOf("", header) - header,
            line => line.StartsWith($"{record},{node},", StringComparison.Ordinal));
    }
}

/// <summary>Short ways to the parts of a file that was read.</summary>
internal static class UtdfParts
{
    public static Approach Approach(this UtdfFile file, string id) =>
        file.Scenario.Network.Junctions.SelectMany(junction => junction.Approaches).Single(each => each.Id == id);

    public static LaneGroup Lanes(this UtdfFile file, string id) =>
        PlacedLaneGroup.AllIn(file.Scenario.Network).Single(place => place.LaneGroup.Id == id).LaneGroup;

    public static Movement Movement(this UtdfFile file, string id) =>
        PlacedMovement.AllIn(file.Scenario.Network).Single(placed => placed.Movement.Id == id).Movement;

    public static Controller Controller(this UtdfFile file, int id) =>
        file.Scenario.Network.Controllers.Single(controller => controller.Id == $"{id}");

    public static LaneGroupService ByHcm(this UtdfFile file, string id) =>
        HcmModel.Evaluate(file.Scenario.Network, file.Scenario.Existing).Junctions
            .SelectMany(junction => junction.LaneGroups).Single(lanes => lanes.Id == id);

    /// <summary>That a lane group has a capacity both by the HCM and in the flow model.</summary>
    public static void AssertCapacity(this UtdfFile file, string id, double capacity, double within)
    {
        var inFlowModel = FlowModel.Evaluate(file.Scenario.Network, file.Scenario.Existing).LaneGroups;
        Assert.Equal(capacity, file.ByHcm(id).Capacity, within);
        Assert.Equal(capacity, inFlowModel.Single(lanes => lanes.Id == id).Capacity, within);
    }

    public static ControllerTiming At(this Timing timing, int id) =>
        timing.Controllers.Single(controller => controller.Controller == $"{id}");

    public static void AssertWarns(this UtdfFile file, params string[] parts) =>
        Assert.Contains(file.Warnings, warning => parts.All(part => warning.Contains(part, StringComparison.Ordinal)));
}
