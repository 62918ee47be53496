using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class DocsTests
{
    private static readonly MarkdownPipeline GitHubMarkdown =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private static readonly string[] Pages =
    [
        .. Directory.GetFiles(TestEnvironment.Repository, "*.md"),
        .. Directory.GetFiles(Path.Join(TestEnvironment.Repository, "docs"), "*.md", SearchOption.AllDirectories),
    ];

    [Fact]
    public void Every_relative_link_leads_to_a_file_and_a_heading_that_exist() => Assert.All(Pages, page =>
        Assert.Empty(
            from link in Parse(page).Descendants<LinkInline>()
            where !link.Url!.Contains("://", StringComparison.Ordinal) && !Resolves(link.Url, page)
            select link.Url));

    [Fact]
    public void Every_source_path_that_is_named_exists() => Assert.All(Pages, page =>
        Assert.Empty(
            from path in Regex.Matches(File.ReadAllText(page), @"\bsrc/[\w./-]*\w")
            where !Path.Exists(Path.Join(TestEnvironment.Repository, path.Value))
            select path.Value));

    private static bool Resolves(string url, string page)
    {
        var parts = url.Split('#', 2);
        var target = parts[0].Length == 0 ? page : Path.Join(Path.GetDirectoryName(page), parts[0]);
        return Path.Exists(target) && (parts.Length == 1 || AnchorsOf(target).Contains(parts[1]));
    }

    private static IEnumerable<string?> AnchorsOf(string page) =>
        Parse(page).Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    private static MarkdownDocument Parse(string page) => Markdown.Parse(File.ReadAllText(page), GitHubMarkdown);
}
