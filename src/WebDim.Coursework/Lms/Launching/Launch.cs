using WebDim.Coursework.Lms.Protocol;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>What a verified launch says. Its addresses are held to the allowed hosts when they are used.</summary>
/// <param name="ContextId">The course's id at the platform.</param>
internal sealed record Launch(PlatformPerson Person, string DeploymentId, string ContextId, string ContextTitle)
{
    /// <summary>Null for a link to the course as a whole.</summary>
    public Guid? AssignmentId { get; init; }

    /// <summary>The link leads to the assignment's live lab.</summary>
    public bool ToLab { get; init; }

    public string RosterUrl { get; init; } = "";

    public string LineItemsUrl { get; init; } = "";

    /// <summary>The gradebook column of the activity that was opened, if it has one.</summary>
    public string LineItemUrl { get; init; } = "";

    public bool MayMakeColumns { get; init; }

    /// <summary>Set where the platform asks the instructor to choose what an activity leads to.</summary>
    public ContentRequest? Content { get; init; }
}

/// <param name="Data">Goes back to the platform as it came.</param>
internal sealed record ContentRequest(string ReturnUrl, bool Multiple, string Data);
