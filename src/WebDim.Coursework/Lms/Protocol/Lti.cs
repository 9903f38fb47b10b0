namespace WebDim.Coursework.Lms.Protocol;

/// <summary>The names that LTI 1.3 and its services give to claims, scopes and media types.</summary>
internal static class Lti
{
    public const string Version = "1.3.0";
    public const string ResourceLinkRequest = "LtiResourceLinkRequest";
    public const string DeepLinkingRequest = "LtiDeepLinkingRequest";

    public const string Claim = "https://purl.imsglobal.org/spec/lti/claim/";
    public const string DeepLinkingClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    public const string GradesClaim = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    public const string RosterClaim = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
    public const string ToolConfiguration = "https://purl.imsglobal.org/spec/lti-tool-configuration";

    public const string ScoreScope = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public const string LineItemScope = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem";
    public const string LineItemReadScope = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly";
    public const string RosterScope = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    public const string ScoreType = "application/vnd.ims.lis.v1.score+json";
    public const string LineItemType = "application/vnd.ims.lis.v2.lineitem+json";
    public const string LineItemsType = "application/vnd.ims.lis.v2.lineitemcontainer+json";
    public const string RosterType = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

    /// <summary>WebDim's custom parameters. Each holds an assignment's id.</summary>
    public const string AssignmentParameter = "webdim_assignment";
    public const string LabParameter = "webdim_lab";
}
