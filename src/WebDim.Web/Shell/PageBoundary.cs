using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using WebDim.Coursework;
using WebDim.Coursework.People;

namespace WebDim.Web.Shell;

/// <summary>
/// Keeps a page's failure from ending the circuit. A service's refusal is an answer, so it is not logged as an error.
/// </summary>
public sealed partial class PageBoundary : ErrorBoundary
{
    [CascadingParameter(Name = "Page")]
    private Type? Page { get; set; }

    [Inject]
    private CurrentUser Me { get; set; } = null!;

    [Inject]
    private ILogger<PageBoundary> Log { get; set; } = null!;

    protected override Task OnErrorAsync(Exception exception)
    {
        if (exception is DeniedException)
            LogDenied(Log, Page?.Name, Me.Id);
        return exception is RefusedException ? Task.CompletedTask : base.OnErrorAsync(exception);
    }

    [LoggerMessage(LogLevel.Information, "{Page} was denied to {User}")]
    private static partial void LogDenied(ILogger log, string? page, Guid user);
}
