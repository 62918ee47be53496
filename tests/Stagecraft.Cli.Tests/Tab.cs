using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

/// <summary>A page in Chromium, which notes every error and every request for anything from elsewhere.</summary>
internal sealed class Tab : IAsyncDisposable
{
    /// <summary>Finds labels that overlap or are cut off, pictures with nothing in them, and tables too wide.</summary>
    private const string Proofreading = """
        () => {
          document.querySelectorAll("article").forEach(article => article.style.contentVisibility = "visible");
          const faults = [];
          for (const picture of document.querySelectorAll("figure:not([hidden]) > svg")) {
            const frame = picture.getBoundingClientRect();
            const name = picture.querySelector("title").textContent;
            const labels = [...picture.querySelectorAll("text")]
              .map(text => ({ words: text.textContent, box: text.getBoundingClientRect() }))
              .filter(label => label.box.width > 0);
            if (!picture.querySelector("path")) faults.push(`${name} is empty`);
            labels.forEach(({ words, box }, place) => {
              if (box.left < frame.left - 1 || box.right > frame.right + 1
                || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) faults.push(`${name} cuts off ${words}`);
              for (const other of labels.slice(0, place)) {
                if (Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left) > 1
                  && Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top) > 3) {
                  faults.push(`${name} has ${words} over ${other.words}`);
                }
              }
            });
          }
          for (const table of document.querySelectorAll(".scroll")) {
            if (table.scrollWidth > table.clientWidth + 1) faults.push(`${table.closest("figure").id} is too wide`);
          }
          return faults;
        }
        """;

    private readonly IPlaywright playwright;
    private readonly IBrowser browser;

    private Tab(IPlaywright playwright, IBrowser browser, IPage page) =>
        (this.playwright, this.browser, Page) = (playwright, browser, page);

    public IPage Page { get; }

    public List<string> Trouble { get; } = [];

    /// <param name="address">A file, or a server of the test's own. Only that may be asked for anything.</param>
    /// <param name="locale">The browser's.</param>
    public static async Task<Tab> OpenAsync(string address, string locale = "en-US")
    {
        // Other tests keep the processor busy.
        const int Patience = 180_000;
        Assertions.SetDefaultExpectTimeout(Patience);
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = TestEnvironment.Chromium });
        var context = await browser.NewContextAsync(
            new() { ViewportSize = new() { Width = 1400, Height = 1000 }, Locale = locale });
        context.SetDefaultTimeout(Patience);

        var (tab, uri) = (new Tab(playwright, browser, await context.NewPageAsync()), new Uri(address));
        string[] own = [uri.GetLeftPart(uri.IsFile ? UriPartial.Path : UriPartial.Authority), "data:", "blob:"];
        tab.Page.Console += (_, message) => tab.Note(message.Type is "error" or "warning", message.Text);
        tab.Page.PageError += (_, error) => tab.Note(true, error);
        tab.Page.Request += (_, request) =>
            tab.Note(!own.Any(start => request.Url.StartsWith(start, StringComparison.Ordinal)), request.Url);
        await tab.Page.GotoAsync(uri.AbsoluteUri);
        return tab;
    }

    public ILocator this[string selector] => Page.Locator(selector);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>The text of each cell in the body of a table, also in rows that are hidden.</summary>
    public Task<string[][]> RowsAsync(string table) => this[$"{table} tbody"].EvaluateAsync<string[][]>(
        "body => [...body.rows].map(row => [...row.cells].map(cell => cell.textContent.trim()))");

    /// <summary>Waits until the workbench shows a simulation's figures, and so has nothing more to ask for.</summary>
    public static Task SimulatedAsync(IPage page) =>
        Assertions.Expect(page.Locator("#source")).ToContainTextAsync("Delay and stops are by");

    public Task<string[]> MisprintsAsync() => Page.EvaluateAsync<string[]>(Proofreading);

    /// <summary>What axe-core rates as serious or worse.</summary>
    public async Task<string[]> BarriersAsync() =>
    [
        .. from found in (await Page.RunAxe()).Violations
           where found.Impact is "serious" or "critical"
           select $"{found.Id}: {found.Nodes[0].Html}",
    ];

    /// <summary>The text of the file that a click saves.</summary>
    public async Task<string> DownloadAsync(ILocator link)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => link.ClickAsync());
        return await File.ReadAllTextAsync((await download.PathAsync())!);
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    private void Note(bool isTrouble, string what)
    {
        if (isTrouble)
        {
            Trouble.Add(what);
        }
    }
}
