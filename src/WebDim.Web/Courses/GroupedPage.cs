using Microsoft.AspNetCore.Components;
using WebDim.Web.Shell;

namespace WebDim.Web.Courses;

/// <summary>A teacher's page that can be narrowed to one group. The choice is in the address.</summary>
public abstract class GroupedPage : LivePage
{
    [Parameter]
    public Guid Id { get; set; }

    [SupplyParameterFromQuery(Name = "group")]
    public string? GroupText { get; set; }

    protected Guid? Group => Guid.TryParse(GroupText, out var id) ? id : null;

    /// <summary>Hands the choice on to another page.</summary>
    protected string GroupQuery => Group is { } id ? $"?group={id}" : "";
}
