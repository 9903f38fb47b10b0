namespace WebDim.Coursework.Lms.Protocol;

/// <summary>WebDim's side of a registration.</summary>
/// <param name="Site">The address of the home page, with its last slash.</param>
public sealed record ToolAddresses(string Site)
{
    public string Login => $"{Site}lti/login";

    public string Launch => $"{Site}lti/launch";

    public string Keys => $"{Site}lti/keys";

    public string Registration(string token) => $"{Site}lti/register?key={token}";
}
