using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;

namespace Stagecraft.Cli.Tests.Workbench;

public class GuardTests : CommandTests
{
    private static readonly object Shift = new { Controller = "X", Seconds = 10 };

    [Theory]
    [InlineData("Host", "example.test", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.example.test:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:1", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:PORT", HttpStatusCode.OK)]
    [InlineData("Origin", "http://example.test", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("Authorization", "Bearer 0123", HttpStatusCode.Unauthorized)]
    public async Task Only_its_own_page_may_change_anything(string header, string value, HttpStatusCode expected)
    {
        using var bench = new Opened(Network);
        using var request =
            new HttpRequestMessage(HttpMethod.Post, "/api/offset") { Content = JsonContent.Create(Shift) };
        request.Headers.TryAddWithoutValidation(header, value.Replace("PORT", $"{new Uri(bench.Address).Port}"));

        using var response = await bench.Client.SendAsync(request);

        Assert.Equal(expected, response.StatusCode);
        Assert.Equal(expected == HttpStatusCode.OK, (await bench.ViewAsync()).GetProperty("canUndo").GetBoolean());
    }

    [Theory]
    [InlineData("/api/view", HttpStatusCode.Unauthorized)]
    [InlineData("/API/view", HttpStatusCode.Unauthorized)]
    [InlineData("/", HttpStatusCode.OK)]
    [InlineData("/network.json", HttpStatusCode.NotFound)]
    [InlineData("/..%2Fnetwork.json", HttpStatusCode.NotFound)]
    public async Task Without_the_token_there_is_only_the_empty_page(string path, HttpStatusCode expected)
    {
        using var bench = new Opened(Network);
        bench.Client.DefaultRequestHeaders.Authorization = null;

        using var response = await bench.Client.GetAsync(path);

        Assert.Equal(expected, response.StatusCode);
        Assert.StartsWith(
            "default-src 'none'; script-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single());
        Assert.DoesNotContain(bench.Address.Split('=')[1], await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public void It_listens_on_loopback_alone_with_a_new_token_each_time()
    {
        using var bench = new Opened(Network);
        using var another = new Opened(Network);

        var port = new Uri(bench.Address).Port;
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.Equal([IPAddress.Loopback], listeners.Where(each => each.Port == port).Select(each => each.Address));
        Assert.NotEqual(bench.Address.Split('=')[1], another.Address.Split('=')[1]);
        Run.Of("open", Network, "--no-browser", "--port", $"{port}").AssertRefused($"Port {port} is in use");
    }

    [Theory]
    [InlineData("..")]
    [InlineData("../elsewhere")]
    [InlineData("..\\elsewhere")]
    [InlineData("ABSOLUTE")]
    [InlineData("link")]
    public async Task Nothing_is_written_outside_the_folder(string folder)
    {
        var elsewhere = Directory.CreateDirectory(Folder.PathOf("elsewhere")).FullName;
        Directory.CreateSymbolicLink(Path.Combine(Directory.CreateDirectory(Out).FullName, "link"), elsewhere);
        using var bench = new Opened(Network, "-o", Out);

        var (status, _) =
            await bench.PostAsync("save", new { Kind = "work", Folder = folder.Replace("ABSOLUTE", elsewhere) });

        Assert.Equal(HttpStatusCode.Forbidden, status);
        Assert.Equal([Network], Directory.GetFiles(Folder.Root, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task An_oversized_body_is_refused()
    {
        using var bench = new Opened(Network);
        bench.Client.DefaultRequestHeaders.ExpectContinue = true;
        using var body = new StringContent($$"""{"name": "a"{{new string(' ', 300_000)}}}""");

        using var response = await bench.Client.PostAsync("/api/keep", body);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
    }

    [Theory]
    [InlineData("offset", "{")]
    [InlineData("offset", "null")]
    [InlineData("offset", "{}")]
    [InlineData("offset", """{"controller": "Z", "seconds": 1}""")]
    [InlineData("offset", """{"controller": "X", "seconds": 1e300}""")]
    [InlineData("length", """{"controller": "X", "part": 7, "seconds": 30}""")]
    [InlineData("length", """{"controller": "X", "part": 0, "seconds": -30}""")]
    [InlineData("swap", """{"controller": "X", "part": 1}""")]
    [InlineData("cycle", """{"controller": null, "seconds": 60.5}""")]
    [InlineData("keep", """{"name": null}""")]
    [InlineData("keep", """{"name": " "}""")]
    [InlineData("use", """{"name": "none"}""")]
    [InlineData("save", """{"kind": "utdf"}""")]
    [InlineData("save", """{"kind": 9}""")]
    [InlineData("place", """{"template": {}, "position": {}}""")]
    [InlineData("remove", """{"name": "X"}""")]
    [InlineData(
        "search", """{"locked": [], "vary": ["all"], "forbidden": [], "shortest": 90, "longest": 60, "effort": 1}""")]
    [InlineData(
        "search",
        """{"locked": [null], "vary": ["all"], "forbidden": [], "shortest": 60, "longest": 90, "effort": 1}""")]
    public async Task A_bad_request_gets_a_reason_and_changes_nothing(string action, string json)
    {
        using var bench = new Opened(Network);
        using var body = new StringContent(json);

        using var response = await bench.Client.PostAsync($"/api/{action}", body);

        Assert.True((int)response.StatusCode is 400 or 422, await response.Content.ReadAsStringAsync());
        Assert.True((await bench.ViewAsync()).GetProperty("isSaved").GetBoolean());
    }
}
