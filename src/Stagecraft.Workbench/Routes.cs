using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Stagecraft.Building;
using Stagecraft.Networks;
using Stagecraft.Workbench.Saving;
using Stagecraft.Workbench.Views;

namespace Stagecraft.Workbench;

/// <summary>
/// The page's calls. Each does one thing at the desk, and answers with the view that its query names, as it then is.
/// </summary>
internal sealed class Routes(Desk desk)
{
    public const string Prefix = "/api";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
        NumberHandling = JsonNumberHandling.Strict,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly Lock turn = new();
    private readonly Presenter presenter = new(desk);

    public void AddTo(IEndpointRouteBuilder routes)
    {
        routes.MapGet($"{Prefix}/view", context => AnswerAsync(context, () => { }));

        Post<Edit>("offset", edit => desk.Edit(editor => editor.WithOffset(edit.Id, edit.Seconds), edit.Drag));
        Post<Edit>("length", edit =>
            desk.Edit(editor => editor.WithLength(edit.Id, edit.Part, edit.Seconds), edit.Drag));
        Post<Edit>("swap", edit => desk.Edit(editor => editor.WithSwap(edit.Id, edit.Part)));
        Post<Edit>("swap-all", edit => desk.Edit(editor => editor.WithSwap(edit.Id, edit.Part, withTwins: true)));
        Post<Edit>("cycle", edit => desk.Edit(editor => editor.WithCycle(edit.Controller, edit.Seconds)));
        Post<Nothing>("undo", _ => desk.Undo());
        Post<Nothing>("redo", _ => desk.Redo());

        Post<Named>("keep", plan => desk.Change(work => work.Keeping(plan.Name)));
        Post<Named>("use", plan => desk.Change(work => work.Using(plan.Name)));
        Post<Named>("drop", plan => desk.Change(work => work.Dropping(plan.Name)));
        Post<SearchRequest>("search", desk.StartSearch);
        Post<Nothing>("stop", _ => desk.Search?.Stop());

        Post<Placing>("place", site => desk.Build(plans => plans.WithNew(site.Template, site.Position)));
        Post<Redesign>("design", at => desk.Build(plans => plans.WithChanged(at.Id, at.Name, at.Position, at.Arms)));
        Post<Street>("join", street => desk.Build(plans => plans.Joined(street.One, street.Other)));
        Post<Street>("part", street => desk.Build(plans => plans.Parted(street.One, street.Other)));
        Post<Named>("remove", junction => desk.Build(plans => plans.Without(junction.Name)));
        Post<Named>("confirm", junction => desk.Build(plans => plans.Confirmed(junction.Name)));
        Post<Intergreen>("intergreen", at =>
            desk.Build(plans => plans.WithIntergreen(at.Id, at.From, at.To, at.Seconds)));
        Post<Naming>("network", all =>
            desk.Build(plans => plans.WithSideOfRoad(all.LeftHand) with { Name = all.Name }));

        Post<SaveRequest>("save", desk.Save);

        void Post<T>(string name, Action<T> act) => routes.MapPost($"{Prefix}/{name}", async context =>
        {
            var request =
                await JsonSerializer.DeserializeAsync<T>(context.Request.Body, Json) ?? throw new JsonException();
            await AnswerAsync(context, () => act(request));
        });
    }

    private Task AnswerAsync(HttpContext context, Action act)
    {
        var wanted = ViewRequest.From(context.Request.Query);
        lock (turn)
        {
            desk.TakeSearchResult();
            act();
            context.Response.ContentType = "application/json";
            return context.Response.Body.WriteAsync(JsonSerializer.SerializeToUtf8Bytes(presenter.Show(wanted), Json))
                .AsTask();
        }
    }

    private sealed record Nothing;

    private sealed record Named(string Name);

    /// <param name="Controller">Its id. Only a cycle may be for all.</param>
    /// <param name="Part">The place of a stage or a phase.</param>
    /// <param name="Seconds">The new value.</param>
    /// <param name="Drag">The same for every step of one drag, which is undone as a whole.</param>
    private sealed record Edit(string? Controller, int Part = 0, double Seconds = 0, string? Drag = null)
    {
        public string Id => Controller ?? throw new RefusalException("Name a controller.");
    }

    private sealed record Placing(Template Template, Point Position);

    private sealed record Redesign(string Id, string? Name, Point Position, ArmDesign[] Arms);

    private sealed record Street(string One, string Other);

    private sealed record Intergreen(string Id, string From, string To, double Seconds);

    private sealed record Naming(string? Name, bool LeftHand);
}
