using Stagecraft.Formats.Native;
using Stagecraft.Formats.Native.Reading;
using Stagecraft.Formats.Native.Syntax;

namespace Stagecraft.Formats.Tests.Native;

public class VersionedFormatTests
{
    /// <summary>A made-up kind of file, whose one key has been renamed twice.</summary>
    private static readonly VersionedFormat Third = new(
        new AllowedKeys("sample", ["formatVersion", "third"]),
        [Renaming("first", "second"), Renaming("second", "third")]);

    [Theory]
    [InlineData("{formatVersion: 1, first: 7}")]
    [InlineData("{formatVersion: 2, second: 7}")]
    [InlineData("{formatVersion: 3, third: 7}")]
    public void A_file_passes_through_each_later_migration(string text)
    {
        var log = new NativeInputLog("sample.yaml");

        var value = log.Open(YamlParser.Parse("sample.yaml", text), Third)["third"].Whole();

        log.ThrowIfAny();
        Assert.Equal(7, value);
    }

    [Fact]
    public void A_later_version_is_refused_for_that_alone()
    {
        var document = YamlParser.Parse("sample.yaml", "{formatVersion: 4, fourth: 7}");

        var refusal = Assert.Throws<InputException>(() => new NativeInputLog("sample.yaml").Open(document, Third));

        Assert.Contains("reads only up to 3", Assert.Single(refusal.Faults).Problem, StringComparison.Ordinal);
    }

    private static Func<ValueNode, ValueNode> Renaming(string old, string fresh) => document => new MapNode(
        document.Line,
        [.. ((MapNode)document).Entries.Select(entry => entry.Key == old ? entry with { Key = fresh } : entry)]);
}
