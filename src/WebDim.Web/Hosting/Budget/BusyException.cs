using WebDim.Coursework;
using WebDim.Domain;

namespace WebDim.Web.Hosting.Budget;

/// <summary>The server's budget has no room for it now. Nothing was done, and it may be tried again.</summary>
public sealed class BusyException(Message reason) : RefusedException(reason)
{
    /// <summary>For the <c>Retry-After</c> header, in seconds.</summary>
    public const string RetryAfter = "5";
}
