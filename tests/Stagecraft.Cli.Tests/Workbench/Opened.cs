using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace Stagecraft.Cli.Tests.Workbench;

/// <summary><c>stagecraft open</c>, running in this process on a free port.</summary>
internal sealed class Opened : IDisposable
{
    private readonly Interruption interruption = new();
    private readonly FirstLine output = new();
    private readonly StringWriter errors = new();
    private readonly Task<int> command;

    public Opened(string input, params string[] options)
    {
        string[] arguments = ["open", input, "--port", "0", "--no-browser", .. options];
        command = Task.Factory.StartNew(
            () => CommandLine.Run(arguments, new Terminal(output, errors), interruption),
            TaskCreationOptions.LongRunning);
        Task.WaitAny(output.Line.Task, command);
        Assert.False(command.IsCompleted, errors.ToString());

        Address = output.Line.Task.Result;
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(Address) };
        Client.DefaultRequestHeaders.Authorization = new("Bearer", Address.Split("#token=")[1]);
    }

    /// <summary>As it was printed.</summary>
    public string Address { get; }

    /// <summary>It sends the token.</summary>
    public HttpClient Client { get; }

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

    /// <summary>Presses Ctrl-C.</summary>
    public Run Close()
    {
        interruption.Request();
        return new Run(command.Result, Address, errors.ToString());
    }

    public void Dispose()
    {
        if (!command.IsCompleted)
        {
            Close();
        }

        Array.ForEach<IDisposable>([Client, interruption, output, errors], each => each.Dispose());
    }

    private sealed class FirstLine : StringWriter
    {
        public TaskCompletionSource<string> Line { get; } = new();

        public override void WriteLine(string? value) => Line.TrySetResult(value ?? "");
    }
}
