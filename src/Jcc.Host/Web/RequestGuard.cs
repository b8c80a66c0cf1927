using System.Net;
using Jcc.Host.Files;
using Microsoft.AspNetCore.Http;

namespace Jcc.Host.Web;

/// <summary>Keeps strangers and other sites' pages from a run, and gives every error a problem's form.</summary>
internal sealed class RequestGuard(Listener listener)
{
    public async Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        var headers = http.Response.Headers;
        headers.CacheControl = "no-store";
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        headers["Referrer-Policy"] = "same-origin";
        if (listener.IsLoopback && !IsLocalName(request.Host.Host))
        {
            await http.ProblemAsync(
                StatusCodes.Status403Forbidden, "On loopback, the host must be localhost or an IP address.", "Host");
            return;
        }

        if (request.Headers.Origin is [var origin, ..]
            && origin != $"http://{request.Host}" && origin != $"https://{request.Host}")
        {
            await http.ProblemAsync(
                StatusCodes.Status403Forbidden, "Pages of other sites may not use this API.", "Origin");
            return;
        }

        if (listener.Token?.IsShownBy(request) == false)
        {
            headers.WWWAuthenticate = "Bearer";
            await http.ProblemAsync(
                StatusCodes.Status401Unauthorized,
                "Send the token in the header Authorization: Bearer TOKEN, or as ?token=TOKEN.",
                "token");
            return;
        }

        await next(http);
        var status = http.Response.StatusCode;
        if (!http.Response.HasStarted && status >= 400)
        {
            var path = Excerpt.Of(request.Path.ToString());
            await http.ProblemAsync(status, $"There is no route {request.Method} {path}.");
        }
    }

    // A name that someone else controls can be pointed at loopback; an address cannot.
    private static bool IsLocalName(string host) =>
        host is "" || Spelling.Same(host, "localhost") || IPAddress.TryParse(host, out _);
}
