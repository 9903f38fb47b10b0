using System.Collections.Concurrent;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http.HttpResults;

namespace WebDim.Web.Workbench.Views;

/// <summary>
/// Serves the parts that open pages have not drawn, for printing: a browser that is about to print cannot wait for its circuit.
/// A part's address is random, is told only to its page, and ends with the page.
/// </summary>
internal sealed class OffScreenParts
{
    private readonly ConcurrentDictionary<Guid, RenderFragment> parts = new();

    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet("/off-screen/{key:guid}", Serve);

    /// <returns>The part's relative address.</returns>
    public string Add(Guid key, RenderFragment part)
    {
        parts[key] = part;
        return $"off-screen/{key}";
    }

    public void Remove(Guid key) => parts.TryRemove(key, out _);

    private static IResult Serve(Guid key, OffScreenParts all, HttpResponse response)
    {
        response.Headers.CacheControl = "no-store";
        return all.parts.TryGetValue(key, out var part)
            ? new RazorComponentResult<Part>(new { Content = part })
            : Results.NotFound();
    }

    internal sealed class Part : ComponentBase
    {
        [Parameter]
        public RenderFragment? Content { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Content);
    }
}
