using System.Text.Json.Nodes;
using Stagecraft.Building;
using Stagecraft.Editing;
using Stagecraft.Formats;
using Stagecraft.Formats.Native;
using Stagecraft.Formats.Native.Reading;
using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Formats.Native.Writing;
using Stagecraft.Networks;

namespace Stagecraft.Workbench.Saving;

/// <summary>Reads and writes the files that <c>docs/schema/draft.schema.json</c> describes.</summary>
internal static class DraftFile
{
    private static readonly FileFormat Format = new(
        new("draft", ["formatVersion", "input", "inputSha256", "build", "planInHand", "followsFlows", "namedPlans"]),
        Migrations: []);

    private static readonly Keys
        PlanKeys = new("named plan", ["name", "plan"]),
        BuildKeys = new("build", ["name", "leftHand", "junctions"]),
        JunctionKeys = new("junction", ["id", "name", "position", "confirmed", "arms", "conflicts"]),
        ConflictKeys = new("conflict", ["from", "to", "intergreen", "permitted"]),
        ArmKeys = new(
            "arm",
            [
                "side", "street", "speed", "lanes", "bay", "baySignal", "crossing",
                "left", "through", "right", "joinedTo",
            ]);

    /// <exception cref="InputException">The file cannot be used.</exception>
    public static Draft Read(string path)
    {
        var log = new FaultLog(path);
        var top = log.Open(NativeDocument.Read(path, log), Format);
        var draft = new Draft(
            new InputStamp(Text(top["input"]), Text(top["inputSha256"])),
            top["build"].IsGiven ? ReadBuild(top["build"].Section(BuildKeys)) : null,
            new PlanText(Text(top["planInHand"])),
            Flag(top["followsFlows"]),
            [.. top["namedPlans"].Sections(PlanKeys).Select(ReadPlan)]);
        log.ThrowIfAny();
        RequireSound(draft, path);
        return draft;
    }

    public static void Write(Draft draft, Stream stream) => TreeOutput.WriteJson(
        new JsonObject()
            .With("formatVersion", Format.Version)
            .With("input", draft.Input.Name)
            .With("inputSha256", draft.Input.Sha256)
            .With("build", draft.Blueprint is { } blueprint ? Write(blueprint) : null)
            .With("planInHand", draft.Plan.Json)
            .With("followsFlows", draft.IsUntouched)
            .WithAny("namedPlans", draft.Plans.Select(Write)),
        stream);

    private static void RequireSound(Draft draft, string path)
    {
        foreach (var plan in draft.Plans.Select(plan => plan.Text).Append(draft.Plan))
        {
            JsonInput.Parse(path, plan.Json);
        }

        try
        {
            if (draft.Blueprint is { } blueprint)
            {
                Builder.Build(blueprint.Validated());
            }
        }
        catch (EditException unsound)
        {
            throw InputFile.Refusal(path, unsound.Message, "Correct the file, or delete it.");
        }
    }

    private static NamedPlan ReadPlan(MappingReader plan) => new(Text(plan["name"]), new PlanText(Text(plan["plan"])));

    private static JsonObject Write(NamedPlan plan) => new() { ["name"] = plan.Name, ["plan"] = plan.Text.Json };

    private static Blueprint ReadBuild(MappingReader build) => new(
        build["name"].Text(),
        Flag(build["leftHand"]),
        [.. build["junctions"].Sections(JunctionKeys).Select(ReadJunction)]);

    private static JsonObject Write(Blueprint blueprint) => new JsonObject()
        .With("name", blueprint.Name)
        .With("leftHand", blueprint.LeftHand)
        .WithAny("junctions", blueprint.Junctions.Select(Write));

    private static JunctionDesign ReadJunction(MappingReader junction) => new(
        Text(junction["id"]),
        junction["position"].Required().Point() ?? default,
        [.. junction["arms"].Required().Sections(ArmKeys).Select(ReadArm)])
    {
        Name = junction["name"].Text(),
        IsConfirmed = Flag(junction["confirmed"]),
        Conflicts = [.. junction["conflicts"].Required().Sections(ConflictKeys).Select(ReadConflict)],
    };

    private static JsonObject Write(JunctionDesign junction) => new JsonObject()
        .With("id", junction.Id)
        .With("name", junction.Name)
        .With("position", new JsonArray(junction.Position.X, junction.Position.Y))
        .With("confirmed", junction.IsConfirmed)
        .WithAny("arms", junction.Arms.Select(Write))
        .WithAny("conflicts", junction.Conflicts.Select(Write));

    private static ArmDesign ReadArm(MappingReader arm) => new()
    {
        Side = arm["side"].Required().OneOf<Side>() ?? default,
        Street = arm["street"].Text(),
        Speed = Number(arm["speed"]),
        Lanes = arm["lanes"].Required().Whole() ?? 0,
        Bay = Number(arm["bay"]),
        BaySignal = arm["baySignal"].Required().OneOf<BaySignal>() ?? default,
        Crossing = arm["crossing"].Number(),
        Left = Number(arm["left"]),
        Through = Number(arm["through"]),
        Right = Number(arm["right"]),
        JoinedTo = arm["joinedTo"].Text(),
    };

    private static JsonObject Write(ArmDesign arm) => new JsonObject()
        .With("side", MappingBuilder.NameOf(arm.Side))
        .With("street", arm.Street)
        .With("speed", arm.Speed)
        .With("lanes", arm.Lanes)
        .With("bay", arm.Bay)
        .With("baySignal", MappingBuilder.NameOf(arm.BaySignal))
        .With("crossing", arm.Crossing)
        .With("left", arm.Left)
        .With("through", arm.Through)
        .With("right", arm.Right)
        .With("joinedTo", arm.JoinedTo);

    private static Conflict ReadConflict(MappingReader conflict) =>
        new(Text(conflict["from"]), Text(conflict["to"]), Number(conflict["intergreen"]))
        {
            Permitted = Flag(conflict["permitted"]),
        };

    private static JsonObject Write(Conflict conflict) => new JsonObject()
        .With("from", conflict.Ending)
        .With("to", conflict.Starting)
        .With("intergreen", conflict.Intergreen)
        .With("permitted", conflict.Permitted);

    private static string Text(Field field) => field.Required().Text() ?? "";

    private static double Number(Field field) => field.Required().Number() ?? 0;

    private static bool Flag(Field field) => field.Required().Flag() ?? false;
}
