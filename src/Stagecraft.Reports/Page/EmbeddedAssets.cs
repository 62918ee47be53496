namespace Stagecraft.Reports.Page;

/// <summary>The templates, styles and scripts that are built into the library.</summary>
internal static class EmbeddedAssets
{
    /// <summary>The text of some files, one after another. Line endings are the same on any system.</summary>
    public static string Read(params string[] names) => string.Concat(names.Select(name =>
    {
        using var source = new StreamReader(typeof(EmbeddedAssets).Assembly.GetManifestResourceStream(name)!);
        return source.ReadToEnd().ReplaceLineEndings("\n");
    }));
}
