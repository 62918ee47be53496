using Stagecraft.Formats.Native.Migrations;
using Stagecraft.Formats.Native.Syntax;

namespace Stagecraft.Formats.Native;

/// <summary>
/// One kind of saved file. Each kind has its own <c>formatVersion</c>, and reads all its earlier ones.
/// </summary>
/// <param name="Keys">The keys at the top of such a file.</param>
/// <param name="Migrations">
/// The first turns a file of version 1 into version 2, and so on. To raise the version, add one to the end.
/// </param>
internal sealed record VersionedFormat(AllowedKeys Keys, IReadOnlyList<Func<ValueNode, ValueNode>> Migrations)
{
    public const int FirstVersion = 1;

    public static VersionedFormat Network { get; } = new(AllowedKeys.Network, [NetworkVersion2.From]);

    public static VersionedFormat Plan { get; } = new(AllowedKeys.Plan, []);

    /// <summary>The version that is written.</summary>
    public int Version => FirstVersion + Migrations.Count;

    /// <summary>A document of an earlier version, as the present version would have it.</summary>
    public ValueNode Migrate(ValueNode document, int version) =>
        Migrations.Skip(version - FirstVersion).Aggregate(document, (migrated, step) => step(migrated));
}
