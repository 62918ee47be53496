using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Stagecraft.Editing;
using Stagecraft.Formats;
using Stagecraft.Formats.Sumo;
using Stagecraft.Reports;
using Stagecraft.Search;
using Stagecraft.Workflows;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Stagecraft.Workbench;

/// <summary>Keeps out other sites and other users of the machine, and turns exceptions into error responses.</summary>
internal sealed class RequestGuard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
        + "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public string Token { get; } = RandomNumberGenerator.GetHexString(48, lowercase: true);

    public async Task HandleAsync(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions) = (Policy, "nosniff");
        (headers.CacheControl, headers["Referrer-Policy"]) = ("no-store", "same-origin");
        try
        {
            Check(context.Request, context.Connection.LocalPort);
            await next(context);
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            (context.Response.StatusCode, var message) = Explain(error);
            var rule = error is EditException { Rule: { } broken } ? Wording.Name(broken).Replace('-', ' ') : null;
            await context.Response.WriteAsJsonAsync(new { message, rule, (error as EditException)?.Limit });
        }
    }

    private static (int Status, string Message) Explain(Exception error) => error switch
    {
        RefusalException refusal => (refusal.Status, error.Message),
        BadHttpRequestException request => (request.StatusCode, error.Message),
        JsonException { Path: var path } => (Status400BadRequest, $"The request lacks a fitting value at {path}."),
        EditException or OutputException or InputException or SimulationException or SearchOptionsException
            or NoFeasiblePlanException => (Status422UnprocessableEntity, error.Message),
        _ => (Status500InternalServerError, InternalFault.Describe(error)),
    };

    /// <summary>The check of the host stops DNS rebinding, in which another site's name leads here.</summary>
    private void Check(HttpRequest request, int port)
    {
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || (request.Host.Port ?? 80) != port)
        {
            throw new RefusalException("The workbench answers only at its own address.", Status403Forbidden);
        }

        if (request.Headers.Origin is { Count: > 0 } origin && origin != $"http://{request.Host}")
        {
            throw new RefusalException("The workbench answers only its own page.", Status403Forbidden);
        }

        var (given, wanted) = (request.Headers.Authorization.ToString(), $"Bearer {Token}");
        if (request.Path.StartsWithSegments(ApiRoutes.Prefix)
            && !CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(wanted)))
        {
            throw new RefusalException(
                "Open the whole address that 'stagecraft open' printed, with its token.", Status401Unauthorized);
        }
    }
}
