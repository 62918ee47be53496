using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace Stagecraft.Cli.Tests.Workbench;

/// <summary>Makes the calls that a page would.</summary>
internal abstract class RunningWorkbench
{
    /// <summary>As it was printed.</summary>
    public string Address { get; private set; } = "";

    /// <summary>It sends the token.</summary>
    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public async Task<(HttpStatusCode Status, JsonElement Answer)> PostAsync(string action, object body)
    {
        using var response = await Client.PostAsJsonAsync($"/api/{action}", body);
        return (response.StatusCode, await response.Content.ReadFromJsonAsync<JsonElement>());
    }

    /// <summary>A call that must succeed.</summary>
    public async Task<JsonElement> DoAsync(string action, object? body = null)
    {
        var (status, answer) = await PostAsync(action, body ?? new { });
        Assert.True(status == HttpStatusCode.OK, answer.ToString());
        return answer;
    }

    public Task<JsonElement> ViewAsync(string query = "") => Client.GetFromJsonAsync<JsonElement>($"/api/view?{query}");

    public Task<JsonElement> PlaceAsync(string? stem = null, bool bays = false, double east = 0) => DoAsync(
        "place", new { Template = new { stem, bays, Crossings = false }, Position = new { X = east, Y = 0 } });

    /// <summary>Replaces arms of the junction J1, which lies at the origin.</summary>
    public Task<JsonElement> DesignAsync(params object[] arms) =>
        DoAsync("design", new { Id = "J1", Name = "Cross", Position = new { X = 0, Y = 0 }, arms });

    public Task<JsonElement> ConfirmAsync(string name = "J1") => DoAsync("confirm", new { name });

    public Task<JsonElement> SaveAsync() => DoAsync("save", new { Kind = "work" });

    /// <summary>What one view shows.</summary>
    public async Task<JsonElement> ShownAsync(string view) => (await ViewAsync($"view={view}")).GetProperty("view");

    /// <summary>Of the first controller.</summary>
    public async Task<double> OffsetAsync() =>
        (await ShownAsync("controllers")).GetProperty("clock").GetProperty("offset").GetDouble();

    public async Task<List<string>> KeptAsync() =>
        (await ShownAsync("compare")).GetProperty("kept").Deserialize<List<string>>()!;

    /// <summary>A field of each arm of the first junction.</summary>
    public async Task<List<double>> ArmsAsync(string field) =>
    [
        .. from arm in (await ShownAsync("build")).GetProperty("junction").GetProperty("arms").EnumerateArray()
           select arm.GetProperty("design").GetProperty(field).GetDouble(),
    ];

    /// <summary>The files of the earlier work that can be taken up.</summary>
    public async Task<List<string?>> OffersAsync() =>
    [
        .. from offer in (await ViewAsync()).GetProperty("offers").EnumerateArray()
           select offer.GetProperty("file").GetString(),
    ];

    protected void Connect(string address)
    {
        (Address, Client.BaseAddress) = (address, new Uri(address));
        Client.DefaultRequestHeaders.Authorization = new("Bearer", address.Split("#token=")[1]);
    }
}
