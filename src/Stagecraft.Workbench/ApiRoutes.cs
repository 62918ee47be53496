using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Stagecraft.Editing;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Workbench.Building;
using Stagecraft.Workbench.Saving;
using Stagecraft.Workbench.Views;

namespace Stagecraft.Workbench;

/// <summary>
/// The page's calls. Each does one thing to the workspace, and answers with the view that its query names, as it then
/// is.
/// </summary>
internal sealed class ApiRoutes(Workspace workspace)
{
    public const string Prefix = "/api";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
        NumberHandling = JsonNumberHandling.Strict,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly PageState page = new(workspace);

    public void AddTo(IEndpointRouteBuilder routes)
    {
        routes.MapGet($"{Prefix}/view", context => AnswerAsync(context, () => { }));
        routes.MapGet($"{Prefix}/simulation", SimulateAsync);

        Adjust("offset", (editor, edit) => editor.WithOffset(edit.Id, edit.Seconds));
        Adjust("length", (editor, edit) => editor.WithLength(edit.Id, edit.Part, edit.Seconds));
        Adjust("swap", (editor, edit) => editor.WithSwap(edit.Id, edit.Part));
        Adjust("swap-all", (editor, edit) => editor.WithSwap(edit.Id, edit.Part, withTwins: true));
        Adjust("cycle", (editor, edit) => editor.WithCycle(edit.Controller, edit.Seconds));
        Post<EmptyRequest>("undo", _ => workspace.Undo());
        Post<EmptyRequest>("redo", _ => workspace.Redo());

        Post<NameRequest>("keep", plan => workspace.Keep(plan.Name));
        Post<NameRequest>("use", plan => workspace.Use(plan.Name));
        Post<NameRequest>("drop", plan => workspace.Change(work => work.WithoutNamedPlan(plan.Name)));
        Post<FileRequest>("take-up", offer => workspace.Resume(offer.File));
        Post<SearchRequest>("search", workspace.StartSearch);
        Post<EmptyRequest>("stop", _ => workspace.Search?.Stop(), atAnyRevision: true);

        Build<PlaceRequest>("place", (built, site) => built.WithNew(site.Template, site.Position));
        Build<DesignRequest>("design", (built, at) => built.WithChanged(at.Id, at.Name, at.Position, at.Arms));
        Build<StreetRequest>("join", (built, street) => built.WithStreet(street.One, street.Other));
        Build<StreetRequest>("part", (built, street) => built.WithoutStreet(street.One, street.Other));
        Build<NameRequest>("remove", (built, junction) => built.Without(junction.Name));
        Build<NameRequest>("confirm", (built, junction) => built.Confirmed(junction.Name));
        Build<IntergreenRequest>("intergreen", (built, at) => built.WithIntergreen(at.Id, at.From, at.To, at.Seconds));
        Build<NetworkRequest>("network", (built, all) => built.WithSideOfRoad(all.LeftHand) with { Name = all.Name });

        Post<SaveRequest>("save", workspace.Save, atAnyRevision: true);

        void Adjust(string name, Func<TimingEditor, EditRequest, Timing> adjust) =>
            Post<EditRequest>(name, edit => workspace.Edit(editor => adjust(editor, edit), edit.Drag));

        void Build<T>(string name, Func<Blueprint, T, Blueprint> change) =>
            Post<T>(name, request => workspace.Build(blueprint => change(blueprint, request)));

        void Post<T>(string name, Action<T> act, bool atAnyRevision = false) =>
            routes.MapPost($"{Prefix}/{name}", context => ActAsync(context, act, atAnyRevision));
    }

    /// <summary>A caller that names the revision which it last saw is refused if there is a later one.</summary>
    private async Task ActAsync<T>(HttpContext context, Action<T> act, bool atAnyRevision)
    {
        var request = await JsonSerializer.DeserializeAsync<T>(context.Request.Body, Json) ?? throw new JsonException();
        await AnswerAsync(context, () =>
        {
            if (!atAnyRevision && int.TryParse(context.Request.Query["revision"], out var revision))
            {
                workspace.RequireRevision(revision);
            }

            act(request);
        });
    }

    private async Task AnswerAsync(HttpContext context, Action act)
    {
        byte[] answer;
        lock (workspace.Gate)
        {
            workspace.TakeSearchResult();
            act();
            answer = JsonSerializer.SerializeToUtf8Bytes(page.For(ViewRequest.From(context.Request.Query)), Json);
        }

        context.Response.ContentType = "application/json";
        await context.Response.Body.WriteAsync(answer);
    }

    /// <summary>
    /// Simulates what a view shows, and answers with nothing once that is done. Other calls are served meanwhile.
    /// </summary>
    private async Task SimulateAsync(HttpContext context)
    {
        var (request, aborted) = (ViewRequest.From(context.Request.Query), context.RequestAborted);
        SimulationCache simulations;
        IReadOnlyList<Timing> timings;
        lock (workspace.Gate)
        {
            var view = page.ContextFor(request);
            (simulations, timings) = (view.Cache.Simulations, view.Timings);
        }

        await Task.Run(() => simulations.Simulate(timings, request.Traffic, aborted), aborted).WaitAsync(aborted);
        context.Response.StatusCode = StatusCodes.Status204NoContent;
    }

    private sealed record EmptyRequest;

    private sealed record NameRequest(string Name);

    private sealed record FileRequest(string File);

    /// <param name="Controller">Its id. Only a cycle may be for all.</param>
    /// <param name="Part">The place of a stage or a phase.</param>
    /// <param name="Seconds">The new value.</param>
    /// <param name="Drag">The same for every step of one drag, which is undone as a whole.</param>
    private sealed record EditRequest(string? Controller, int Part = 0, double Seconds = 0, string? Drag = null)
    {
        public string Id => Controller ?? throw new RefusalException("Name a controller.");
    }

    private sealed record PlaceRequest(JunctionTemplate Template, Point Position);

    private sealed record DesignRequest(string Id, string? Name, Point Position, ArmDesign[] Arms);

    private sealed record StreetRequest(string One, string Other);

    private sealed record IntergreenRequest(string Id, string From, string To, double Seconds);

    private sealed record NetworkRequest(string? Name, bool LeftHand);
}
