using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Stagecraft.Reports;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench;

/// <summary>Serves the page and its calls on the loopback address, until it is disposed of.</summary>
internal sealed class HttpHost : IDisposable
{
    private const int MostBytes = 256 * 1024;

    private readonly WebApplication application;

    /// <param name="workspace">The work.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <exception cref="OutputException">The port cannot be used.</exception>
    public HttpHost(Workspace workspace, int port)
    {
        // An empty builder reads no settings from files or the environment, so nothing can bind it elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            (kestrel.Limits.MaxRequestBodySize, kestrel.AddServerHeader) = (MostBytes, false);
        });

        var guard = new RequestGuard();
        application = builder.Build();
        application.Use(guard.HandleAsync);
        application.UseRouting();
        new ApiRoutes(workspace).AddTo(application);
        application.MapGet("/{name=index.html}", SendFileAsync);
        Start(port);
        Address = $"{application.Urls.Single()}/#token={guard.Token}";
    }

    /// <summary>The page's address. The token is in the fragment, which browsers do not send.</summary>
    public string Address { get; }

    public void Dispose()
    {
        application.StopAsync(TimeSpan.FromSeconds(1)).GetAwaiter().GetResult();
        ((IDisposable)application).Dispose();
    }

    /// <summary>Only what is built in is served, and never a file from the disk.</summary>
    private static async Task SendFileAsync(HttpContext context)
    {
        var name = (string)context.Request.RouteValues["name"]!;
        await using var content = OpenResource(name)
            ?? throw new RefusalException("There is no such page.", StatusCodes.Status404NotFound);
        var kind = Path.GetExtension(name) switch { ".js" => "javascript", ".css" => "css", _ => "html" };
        context.Response.ContentType = $"text/{kind}; charset=utf-8";
        await content.CopyToAsync(context.Response.Body);
    }

    private static Stream? OpenResource(string name) => HtmlReport.ReadAsset(name) is { } shared
        ? new MemoryStream(Encoding.UTF8.GetBytes(shared))
        : typeof(HttpHost).Assembly.GetManifestResourceStream(name);

    private void Start(int port)
    {
        try
        {
            application.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            ((IDisposable)application).Dispose();
            throw new OutputException(
                $"Port {port} is in use or not allowed. Give another, or --port 0 for a free one.");
        }
    }
}
