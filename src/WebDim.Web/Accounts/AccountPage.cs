using Microsoft.AspNetCore.Components;
using WebDim.Coursework.People;
using WebDim.Domain;

namespace WebDim.Web.Accounts;

/// <summary>A page that sets the sign-in cookie, which only a plain request can do.</summary>
[ExcludeFromInteractiveRouting]
public abstract class AccountPage : ComponentBase
{
    [SupplyParameterFromQuery]
    public string? ReturnUrl { get; set; }

    [CascadingParameter]
    protected HttpContext Http { get; set; } = null!;

    [Inject]
    protected AccountService Accounts { get; set; } = null!;

    [Inject]
    protected NavigationManager Navigation { get; set; } = null!;

    protected Message? Error { get; set; }

    /// <summary>Hands the return address on to another account page.</summary>
    protected string ReturnQuery => ReturnUrl is null ? "" : $"?returnUrl={Uri.EscapeDataString(ReturnUrl)}";

    /// <summary>Goes to the return address if it is on this site.</summary>
    protected void Return(string otherwise) => GoTo(Http.LocalPath(ReturnUrl, otherwise));

    /// <param name="path">On this site, with its sub-path.</param>
    protected void GoTo(string path) => Navigation.NavigateTo(new Uri(new Uri(Navigation.BaseUri), path).AbsoluteUri);
}
