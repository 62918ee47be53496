using System.Text.Json;
using Stagecraft.Plans;
using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>The views of the whole network under the current plan.</summary>
internal static class NetworkViews
{
    public static object Map(ViewContext context)
    {
        var (drawings, links) = (context.Study.Drawings, context.LinksTo("controllers"));
        (string Title, string? Markup)[] maps =
        [
            ("Delay", drawings.DelayMap(links)),
            ("v/c", drawings.SaturationMap(links)),
            ("Change", drawings.ChangeMap(links)),
        ];
        return new { Maps = maps.Where(map => map.Markup is not null).Select(map => new { map.Title, map.Markup }) };
    }

    public static object Measures(ViewContext context, IEnumerable<string> warnings, IEnumerable<string> notes)
    {
        var (study, text) = (context.Study, context.Study.Text);
        var links = context.LinksTo("controllers")
            .ToDictionary(link => study.ForController(link.Key).Tag, link => link.Value);
        object?[] tables =
        [
            TableView.Of("Junctions", text.Junctions(), links),
            TableView.Of("Lane groups", text.LaneGroupDetails(), links),
            TableView.Of("Crossings", text.Crossings(), links),
        ];
        return new
        {
            Capacity = $"{text.Capacity} {StudyText.LevelOfServiceNote}",
            Differences = text.Differences(),
            Approvals = text.Approvals(),
            Breaches = study.Safety.Breaches.Select(breach => $"{breach}"),
            Flaws = study.Safety.Flaws.Select(flaw => $"{flaw}"),
            Warnings = warnings,
            Notes = notes,
            Tables = tables.OfType<object>(),
        };
    }

    public static object Optimise(ViewContext context) => new
    {
        Controllers =
            from controller in context.Work.Network.Controllers
            select new { controller.Id, Name = context.NameOf(controller.Id), controller.Locked },
        Liberties =
            from liberty in Enum.GetValues<Liberty>()
            where int.IsPow2((int)liberty)
            select new { Id = JsonNamingPolicy.CamelCase.ConvertName($"{liberty}"), Name = Approval.TitleOf(liberty) },
    };
}
