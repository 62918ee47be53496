namespace Stagecraft.Workflows;

/// <summary>Compares paths by where they lead, however each is spelt.</summary>
public static class RealPath
{
    /// <summary>As many as Linux follows. More means a loop.</summary>
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private static StringComparison Comparison =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    /// <summary>Whether two paths lead to the same place, also through symbolic links. It need not exist.</summary>
    public static bool Same(string one, string other) => string.Equals(Of(one), Of(other), Comparison);

    /// <summary>Whether a path leads to something in a folder, or in one below it.</summary>
    public static bool IsWithin(string path, string folder) =>
        Of(path).StartsWith(Of(folder).TrimEnd(Separators) + Path.DirectorySeparatorChar, Comparison);

    /// <summary>The way from a folder to a path within it, with forward slashes.</summary>
    internal static string Relative(string folder, string path) =>
        Path.GetRelativePath(Of(folder), Of(path)).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>The full path with every symbolic link followed, also among its folders. It need not exist.</summary>
    private static string Of(string path)
    {
        var links = 0;
        return Follow("", Path.GetFullPath(path));

        string Follow(string folder, string route)
        {
            var root = Path.GetPathRoot(route) ?? "";
            var reached = root.Length > 0 ? root : folder;
            foreach (var name in route[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            {
                var next = Path.GetFullPath(name, reached);
                var target = new FileInfo(next).LinkTarget;
                reached = target is not null && ++links <= MostLinks ? Follow(reached, target) : next;
            }

            return reached;
        }
    }
}
