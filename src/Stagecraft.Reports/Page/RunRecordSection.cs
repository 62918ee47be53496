using System.Reflection;

namespace Stagecraft.Reports.Page;

/// <summary>What it takes to repeat the run.</summary>
internal sealed class RunRecordSection(RunRecord? record, PageContents contents)
{
    /// <summary>With the commit that it was built from, where the build knew that.</summary>
    public string Version { get; } = typeof(RunRecordSection).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public string? Command => record?.Command;

    public PageTable? Files { get; } = contents.Table("files", "Input files", new TextTable(
        [Column.Text("File"), Column.Number("Bytes"), Column.Text("SHA-256")],
        [.. (record?.Files ?? []).Select(file => new[] { file.Name, Wording.Number(file.Bytes), file.Sha256 })]));

    public PageTable? Options { get; } = contents.Table("options", "Options", new TextTable(
        [Column.Text("Option"), Column.Text("Value")],
        [.. (record?.Options ?? []).Select(option => new[] { option.Name, option.Value })]));
}
