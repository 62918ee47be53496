using Stagecraft.Editing;
using Stagecraft.Formats;
using Stagecraft.Formats.Native;
using Stagecraft.Workbench.Building;

namespace Stagecraft.Workbench.Saving;

/// <summary>Reads and writes the files that <c>docs/schema/draft.schema.json</c> describes.</summary>
internal static class DraftFile
{
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static Draft Read(string path)
    {
        var draft = JsonRecordFile.Read<DraftJson>(path).ToDraft();
        foreach (var plan in draft.Plans.Select(plan => plan.Text).Append(draft.Plan))
        {
            PlanDocument.Parse(plan.Json, path);
        }

        try
        {
            if (draft.Blueprint is { } blueprint)
            {
                NetworkBuilder.Build(blueprint.Validated());
            }
        }
        catch (EditException unsound)
        {
            throw new InputException(path, unsound.Message, "Correct the file, or delete it.");
        }

        return draft;
    }

    public static void Write(Draft draft, Stream stream) => JsonRecordFile.Write(DraftJson.Of(draft), stream);
}
