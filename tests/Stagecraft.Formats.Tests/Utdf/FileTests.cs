using System.Text;
using System.Text.RegularExpressions;
using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Utdf;

public class FileTests
{
    private static readonly Dictionary<string, Func<string, string>> Savings = new()
    {
        ["Windows line ends"] = text => text.ReplaceLineEndings("\r\n"),
        ["a spreadsheet's padding"] = text => text.Replace("\n", ",,,,\n").Replace(".0,", ","),
        ["semicolons and decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["quotes"] = text => Regex.Replace(text, "[^,\n]+", "\"$0\""),
        ["marks between thousands"] = text => text.Replace(",1100,", ",\"1,100\","),
        ["spaces"] = text => text.Replace(",", " , "),
        ["a title and blank rows"] = text => "Main St, PM peak\n\n" + text.Replace("\nVolume", "\n,,\nVolume"),
        ["other capitals"] = text => text.Replace("RECORDNAME,INTID,NBL", "RecordName,IntId,nbl")
            .Replace("Volume", "VOLUME"),
        ["another order"] = text => string.Join("\n\n", Enumerable.Reverse(text.Split("\n\n"))),
        ["columns in reverse"] = text => EachLine(text, Enumerable.Reverse),
        ["columns in reverse, with tabs"] = text => EachLine(text, Enumerable.Reverse).Replace(',', '\t'),
        ["an empty first column"] = text => EachLine(text, cells => cells.Prepend("")),
        ["other spaces in names"] = text => text.Replace("Phase1,", "Phase 1,").Replace("Up ID", "UpID"),
        ["unbreakable spaces"] = text => text.Replace("Up Node", "Up\u00A0Node"),
        ["full-width characters"] = text => text.Replace("[Lanes]", "［Ｌanes］").Replace(",880,", ",８８０,"),
        ["notes above a header"] = text => text.Replace("Link Data", "Link Data\nBy,Ann\nRevision,3\nChecked,yes"),
        ["a record twice"] = text => Regex.Replace(text, "\nVolume,1,.*", "$0$0"),
    };

    private readonly Corridor corridor = new();

    public static TheoryData<string> WaysToSave => [.. Savings.Keys];

    [Theory]
    [MemberData(nameof(WaysToSave))]
    public void A_file_means_the_same_however_it_was_saved(string way)
    {
        var clean = corridor.Read();
        var later = new Timing([.. clean.Scenario.Existing.Controllers.Select(each => each with { Offset = 2.5 })]);

        var file = new Corridor(Savings[way](corridor.Text)).Read(encoding: Encoding.Unicode);

        Assert.Equal(clean.Scenario, file.Scenario);
        Assert.Equal(clean.Warnings, file.Warnings);
        Assert.Equal(clean.Scenario with { Existing = later }, Corridor.Written(file, later).Read().Scenario);
    }

    [Fact]
    public void An_extra_column_is_named_and_written_back_in_its_place()
    {
        var noted = new Corridor(EachLine(corridor.Text, cells => [cells[0], "Note", .. cells[1..]]));
        var (clean, file) = (corridor.Read(), noted.Read());
        var later = new Timing([clean.Scenario.Existing.At(2) with { Offset = 77 }]);

        Assert.Equal(clean.Scenario, file.Scenario);
        file.AssertWarns("Columns that are not known", "[Lanes] 'Note'");
        Assert.Contains("Offset,Note,2,77.0", Corridor.Written(file, later).Lines);
    }

    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void A_cell_with_a_line_break_is_read_and_written_whole(char delimiter)
    {
        const string Name = "\"Depot Rd\n[Lanes]\n\"\"old\"\"\"";
        var broken = new Corridor(corridor.Replacing("Name,2,Depot Rd", $"Name,2,{Name}").Text.Replace(',', delimiter));

        var file = broken.Read();

        Assert.Equal("Depot Rd [Lanes] \"old\"", file.Approach("2.NB").Name);
        Assert.Contains($"Name,2,{Name},,Main St", Corridor.Written(file, Timing.None).Text, StringComparison.Ordinal);
        var damaged = broken.Replacing("880", "many");
        Assert.Contains("many", damaged.Lines[damaged.Faults().Single().Line!.Value - 1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_comma_in_a_name_does_not_change_how_numbers_are_read()
    {
        var tabbed = corridor.Text.Replace(',', '\t').Replace("Depot Rd", "Routes 1,9").Replace("\t880", "\t1,080");

        Assert.Equal(1080 / 0.92, new Corridor(tabbed).Read().Movement("1.EBT").Flow, 6);
    }

    [Fact]
    public void An_offset_after_the_phases_overrides_their_starts()
    {
        var file = new Corridor(corridor.Text + "\n[Timeplans]\nRECORDNAME,INTID,DATA\nOffset,2,33\n").Read();
        var earlier = corridor.Read().Scenario.Existing.At(2);

        var written = Corridor.Written(file, new([earlier with { Offset = 40 }]));

        Assert.Equal(earlier with { Offset = 33 }, file.Scenario.Existing.At(2));
        Assert.Empty(file.Warnings);
        Assert.Equal(40, written.Get("Phases", "Start", 2, "D6"));
        Assert.Equal(40, written.Read().Scenario.Existing.At(2).Offset);
    }

    [Fact]
    public void An_ordinary_file_has_no_warnings() =>
        Assert.Empty(corridor.Lanes("Midblock", 1, "EBT=10").Without("Start,").Read().Warnings);

    [Fact]
    public void A_second_section_of_timing_plans_wins_and_is_kept_true()
    {
        var file = new Corridor(corridor.Without("Start,").Text + "\n[Timeplans]\nRECORDNAME,INTID,DATA\nOffset,2,33\n")
            .Read();

        var written = Corridor.Written(file, new([file.Scenario.Existing.At(2) with { Offset = 40 }]));

        Assert.Equal(33, file.Scenario.Existing.At(2).Offset);
        Assert.Equal(2, written.Lines.Count(line => line == "Offset,2,40.0"));
    }

    [Theory]
    [InlineData("Volume,1,90", "Volume,1,9O", "[Lanes], record 'Volume', node 1, column NBL: It is '9O'.")]
    [InlineData("Volume,1,90", "Volume,1,-90", "[Lanes], record 'Volume', node 1, column NBL: It is '-90'.")]
    [InlineData("Volume,1,90", "Volume,1,9,0", "[Lanes], record 'Volume', node 1: It has more values than")]
    [InlineData("Volume,2,", "Volume,1,", "[Lanes], record 'Volume', node 1: It is given twice")]
    [InlineData("Volume,2,", "Volume,two,", "[Lanes], record 'Volume': The node is 'two'.")]
    [InlineData(",NBL,", ",NBX,", "[Lanes] has a column 'NBX'")]
    [InlineData(",NBT,", ",NBL,", "[Lanes] has a column 'NBL' that is repeated.")]
    [InlineData("RECORDNAME,INTID,D1", "INTID,D1", "The header of [Phases] is damaged.")]
    [InlineData("RECORDNAME,INTID,NB,SB,EB,WB", "", "[Links] has records before any header.")]
    [InlineData("[Phases]", "[Phasen]", "The file has no records in [Phases].")]
    public void Damage_is_refused_with_its_place(string sound, string damaged, string message) => Assert.Contains(
        corridor.Replacing(sound, damaged)
            .Faults(), fault => fault.Problem.Contains(message, StringComparison.Ordinal));

    [Fact]
    public void All_faults_come_together_with_their_lines()
    {
        corridor.Lanes("Volume", 1, "EBT=many").Phases("Yellow", 3, "D2=amber");

        var lines = corridor.Faults().Select(fault => corridor.Lines[fault.Line!.Value - 1].Split(',')[0]);

        Assert.Equal(["Volume", "Yellow"], lines);
    }

    [FactWith(Needs.Time)]
    public void A_file_that_is_cut_short_is_refused_or_warned_of_or_means_the_same()
    {
        var (text, whole) = (corridor.Text, corridor.Read());
        for (var length = text.Length - 1; length > 0; length -= length > text.Length - 400 ? 1 : 41)
        {
            if (ReadIfSound(new Corridor(text[..length])) is { } file)
            {
                Assert.True(file.Scenario == whole.Scenario || file.Warnings != whole.Warnings, text[..length][^40..]);
            }
        }
    }

    [FactWith(Needs.Time)]
    public void Any_mutation_gives_a_result_or_a_refusal()
    {
        string[] values =
            ["", "0", "-1", "1", "2", "3", "8", "20", "0.01", "111", "999", "1e308", "NaN", "\"", "[x]", "*"];
        var (random, read) = (new Random(1), 0);
        for (var mutant = 0; mutant < 600; mutant++)
        {
            var file = new Corridor();
            for (var cuts = random.Next(1, 4); cuts > 0; cuts--)
            {
                var line = random.Next(file.Lines.Count);
                var cells = file.Lines[line].Split(',');
                cells[random.Next(cells.Length)] = values[random.Next(values.Length)];
                file.Lines[line] = random.Next(8) == 0
                    ? file.Lines[random.Next(file.Lines.Count)]
                    : string.Join(',', cells);
            }

            if (ReadIfSound(file)?.Scenario is var (network, existing) && ++read % 5 == 0)
            {
                Assert.True(double.IsFinite(FlowModel.Evaluate(network, existing).Measures.TotalDelay));
            }
        }

        Assert.InRange(read, 100, 500);
    }

    [Theory]
    [InlineData('\n', 4_000_001, "limit of 4000000 lines")]
    [InlineData(',', 10_001, "longer than 10000 characters")]
    public void Input_past_a_limit_is_refused(char filler, int count, string message) => Assert.Contains(
        message, new Corridor(new string(filler, count)).Faults().Single().Problem, StringComparison.Ordinal);

    private static string EachLine(string text, Func<string[], IEnumerable<string>> arrange) =>
        string.Join('\n', text.Split('\n').Select(line => string.Join(',', arrange(line.Split(',')))));

    private static Formats.Utdf.UtdfFile? ReadIfSound(Corridor file)
    {
        try
        {
            return file.Read();
        }
        catch (InputException)
        {
            return null;
        }
    }
}
