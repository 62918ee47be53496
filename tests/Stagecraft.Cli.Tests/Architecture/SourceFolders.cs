using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Architecture;

/// <summary>
/// What the product's types use, by the files that declare them. Released types keep their namespaces wherever they
/// move, so a namespace does not say which folder a type lies in.
/// </summary>
internal static partial class SourceFolders
{
    private static readonly string Root = Path.Combine(TestEnvironment.Repository, "src");

    /// <summary>For each top-level type's full name, its file, such as Stagecraft/Control/Timing.cs.</summary>
    private static readonly Dictionary<string, string> Files = (
        from file in Directory.EnumerateFiles(Root, "*.cs", SearchOption.AllDirectories)
        let text = File.ReadAllText(file)
        from type in Declaration().Matches(text)
        select (Name: $"{Namespace().Match(text).Groups[1]}.{type.Groups[1]}", file))
        .DistinctBy(type => type.Name)
        .ToDictionary(type => type.Name, type => Path.GetRelativePath(Root, type.file).Replace('\\', '/'));

    public static ArchUnitNET.Domain.Architecture Product { get; } = new ArchLoader()
        .LoadAssemblies([.. Assemblies]).Build();

    public static IEnumerable<System.Reflection.Assembly> Assemblies =>
        ((string[])["Engine", "Formats", "Reports", "Workflows", "Workbench"])
        .Select(name => $"Stagecraft.{name}").Append("stagecraft").Select(System.Reflection.Assembly.Load);

    /// <summary>Each use of one of the product's types by another.</summary>
    public static List<Use> Uses { get; } =
    [
        .. (from type in Product.Types
            from dependency in type.Dependencies
            from target in dependency.TargetGenericArguments.SelectMany(WithArguments).Prepend(dependency.Target)
            where FileOf(type) is not null && FileOf(target) is not null
            select new Use(FileOf(type)!, FileOf(target)!, target)).DistinctBy(use => (use.From, use.Target.FullName)),
    ];

    /// <summary>Null for a type of another library, or one that the compiler made.</summary>
    public static string? FileOf(IType type) => Files.GetValueOrDefault(type.FullName.Split('+', '`', '[', '&')[0]);

    private static IEnumerable<IType> WithArguments(GenericArgument argument) =>
        argument.GenericArguments.SelectMany(WithArguments).Prepend(argument.Type);

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(
        @"^(?:public|internal) [a-z ]*(?:class|record|struct|enum|interface|delegate \S+) ([A-Z]\w*)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();
}

/// <summary>A type that the code of a file uses, and the file that declares it.</summary>
internal sealed record Use(string From, string To, IType Target)
{
    public bool IsFrom(string folder) => From.StartsWith($"{folder}/", StringComparison.Ordinal);

    public bool IsOf(string folder) => To.StartsWith($"{folder}/", StringComparison.Ordinal);

    public override string ToString() => $"{From} uses {Target.Name} of {To}";
}
