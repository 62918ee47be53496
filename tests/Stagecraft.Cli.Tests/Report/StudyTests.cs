using System.Text;
using System.Xml.Linq;
using Stagecraft.Plans;
using Stagecraft.Reports;

namespace Stagecraft.Cli.Tests.Report;

/// <summary>A study as a program uses it, without the command.</summary>
public class StudyTests
{
    private static readonly Scenario Scenario = Samples.Crossings("X", "Y");

    [Fact]
    public void Only_a_study_of_a_plan_has_figures_before()
    {
        var study = Study.OfPlan(Scenario, Scenario.Existing);

        Assert.Equal(["Measure", "Before", "After", "Change", "Model"], Headings(study.Text.Measures()));
        Assert.Equal(["Measure", "Plan", "Model"], Headings(study.WithoutBefore().Text.Measures("Plan")));
        Assert.NotNull(study.Drawings.ChangeMap());
        Assert.Null(Study.OfTiming(Scenario, Scenario.Existing).Drawings.ChangeMap());
    }

    [Fact]
    public void A_map_marks_the_controllers_that_have_links()
    {
        var drawings = Study.OfTiming(Scenario, Scenario.Existing).Drawings;

        Assert.Equal(["#y"], Links(drawings.DelayMap(new Dictionary<string, string> { ["Y"] = "#y" })));
        Assert.Empty(Links(drawings.SaturationMap()));

        static IEnumerable<string> Links(string svg) =>
            XElement.Parse(svg).Descendants().Attributes("href").Select(link => link.Value);
    }

    [Fact]
    public void A_controller_is_found_by_its_id()
    {
        var study = Study.OfTiming(Scenario, Scenario.Existing);

        Assert.Equal(2, study.ForController("Y").Number);
        Assert.Throws<ArgumentException>(() => study.ForController("Z"));
    }

    [Fact]
    public void A_cache_evaluates_a_plan_once_for_each_demand()
    {
        var cache = new StudyCache(Scenario);

        var (first, again) = (cache.StudyOf(Scenario.Existing), cache.StudyOf(Scenario.Existing));
        var halved = cache.StudyOf(Scenario.Existing, demandFactor: 0.5);

        Assert.Same(first.After, again.After);
        Assert.Equal(first.After.Evaluation.DemandPerHour / 2, halved.After.Evaluation.DemandPerHour, precision: 6);
        Assert.Throws<ArgumentOutOfRangeException>(() => cache.StudyOf(Scenario.Existing, demandFactor: 0));
    }

    [Fact]
    public void A_report_is_one_file_unless_it_is_exported()
    {
        var study = Study.OfTiming(Scenario, Scenario.Existing);

        Assert.Equal("report.html", Assert.Single(HtmlReport.FilesOf(study)).Path);
        Assert.Contains("tables/measures.csv", HtmlReport.FilesOf(study, export: true).Select(file => file.Path));
    }

    [Fact]
    public void A_figure_before_and_after_becomes_two_columns_of_csv()
    {
        using var stream = new MemoryStream();

        new TextTable([Column.Controller, Column.Number("Cycle")], [["A", "90 → 72"]]).WriteCsv(stream);

        Assert.Equal("\uFEFFController,Cycle before,Cycle after\nA,90,72\n", Encoding.UTF8.GetString(stream.ToArray()));
    }

    private static IEnumerable<string> Headings(TextTable table) => table.Columns.Select(column => column.Heading);
}
