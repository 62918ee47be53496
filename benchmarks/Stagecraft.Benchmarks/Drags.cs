using Microsoft.Playwright;
using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>How soon the workbench shows new figures while an offset is dragged, in Chromium.</summary>
internal static class Drags
{
    private const int StepsOfEach = 20;

    /// <summary>Notes the time from each move of the pointer to the first frame after the page has changed.</summary>
    private const string Stopwatch = """
        () => {
          window.waits = [];
          let moved;
          addEventListener("pointermove", event => moved = event.timeStamp, true);
          new MutationObserver(() =>
              requestAnimationFrame(() => setTimeout(() => waits.push(performance.now() - moved))))
            .observe(document.querySelector("main figure"), { childList: true });
        }
        """;

    public static Benchmark Benchmark(PublishedTool tool) => new(
        "Milliseconds from a move of the pointer to the frame with new figures, on the busiest corridor.",
        ["Timing", "Steps", "Median", "95th percentile", "Worst"],
        plan => [Row(tool, plan, "today's"), Row(tool, plan, "optimised", "--plan", plan.PlanFile)])
    {
        Scenarios = ["ingolstadt21"],
    };

    private static string[] Row(PublishedTool tool, Planned plan, string name, params string[] options)
    {
        using var server = tool.Start(["open", plan.Config, "--no-browser", "-o", plan.NewFolder(name), .. options]);
        try
        {
            var waits = MeasureAsync(server.StandardOutput.ReadLine()!).GetAwaiter().GetResult().Order().ToList();
            return [name, $"{waits.Count}", $"{At(0.5):0}", $"{At(0.95):0}", $"{At(1):0}"];

            double At(double share) => waits[(int)Math.Ceiling(share * waits.Count) - 1];
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task<double[]> MeasureAsync(string address)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser =
            await playwright.Chromium.LaunchAsync(new() { ExecutablePath = TestEnvironment.Chromium });
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1400, Height = 1000 } });
        await page.GotoAsync(address);
        await page.Locator("nav").GetByText("Corridors").ClickAsync();
        await page.Locator(".grip").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await page.EvaluateAsync(Stopwatch);

        var second = await page.Locator("main figure > svg")
            .EvaluateAsync<float>("picture => picture.dataset.second * picture.getScreenCTM().a");
        var steps = 0;
        for (var signal = 0; signal < await page.Locator(".grip").CountAsync(); signal++)
        {
            var box = (await page.Locator(".grip").Nth(signal).BoundingBoxAsync())!;
            await page.Mouse.MoveAsync(box.X + 100, box.Y + box.Height / 2);
            await page.Mouse.DownAsync();
            for (var step = 1; step <= StepsOfEach; step++)
            {
                await page.Mouse.MoveAsync(box.X + 100 + step * second, box.Y + box.Height / 2);
                await page.WaitForFunctionAsync("count => waits.length >= count", ++steps);
            }

            await page.Mouse.UpAsync();
        }

        return await page.EvaluateAsync<double[]>("() => waits");
    }
}
