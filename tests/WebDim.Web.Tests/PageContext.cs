using Blazor.Diagrams.Core.Geometry;
using Bunit;
using Microsoft.Extensions.DependencyInjection;
using MudBlazor.Services;
using WebDim.Coursework.People;
using WebDim.Documents.Texts;
using WebDim.Web.Hosting.Budget;
using WebDim.Web.Workbench;
using WebDim.Web.Workbench.Views;

namespace WebDim.Web.Tests;

/// <summary>What a component needs to render in a test. Set <see cref="T"/> or <see cref="Me"/> before the first render.</summary>
public abstract class PageContext : BunitContext, IAsyncLifetime
{
    protected PageContext()
    {
        JSInterop.Mode = JSRuntimeMode.Loose;
        JSInterop.Setup<Rectangle>("ZBlazorDiagrams.getBoundingClientRect", _ => true).SetResult(new Rectangle(0, 0, 800, 600));
        Services.AddMudServices(options => options.PopoverOptions.CheckForPopoverProvider = false);
        Services.AddScoped<VisitorBrowser>();
        Services.AddScoped<Handover>();
        Services.AddSingleton<OffScreenParts>();
        Services.AddSingleton(_ => Budget);
        Services.AddScoped<PageBudget>();
        Services.AddScoped(_ => T);
        Services.AddScoped(_ => Me);
    }

    protected Language T { get; set; } = Language.English;

    protected CurrentUser Me { get; set; } = CurrentUser.Anonymous;

    protected ServerBudget Budget { get; } = new(new BudgetLimits(384 * BudgetLimits.Megabyte, Cores: 2));

    public virtual Task InitializeAsync() => Task.CompletedTask;

    // Some of MudBlazor's services can only be disposed asynchronously.
    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();
}
