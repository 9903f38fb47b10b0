using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace WebDim.Testing;

/// <summary>A web server of a test's own on a free loopback port, which notes every request.</summary>
internal sealed class Listener : IAsyncDisposable
{
    private WebApplication app = null!;

    /// <summary>With no slash at the end.</summary>
    public string Url => app.Urls.First();

    /// <summary>Such as <c>GET /keys</c>, without the query.</summary>
    public ConcurrentQueue<string> Requests { get; } = new();

    /// <remarks>On Linux its address is another than WebDim's, so a browser takes the two for different sites.</remarks>
    public static async Task<Listener> StartAsync(RequestDelegate? answer = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(OperatingSystem.IsLinux() ? "http://127.0.0.2:0" : "http://127.0.0.1:0");
        var listener = new Listener { app = builder.Build() };
        listener.app.Run(context =>
        {
            listener.Requests.Enqueue($"{context.Request.Method} {context.Request.Path}");
            return answer?.Invoke(context) ?? Task.CompletedTask;
        });
        await listener.app.StartAsync();
        return listener;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
