using WebDim.Domain;
using WebDim.Web.Hosting;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Api;

/// <summary>The open API's rate for each address, and what its requests draw from the server's budget.</summary>
internal sealed class ApiLimits(IConfiguration configuration) : IDisposable
{
    public const string RateSetting = "WebDim:ApiRequestsPerMinute";

    public AddressRate Rate { get; } = new(configuration.GetValue(RateSetting, Limits.ApiRequestsPerMinute));

    /// <summary>The memory for reading, solving and answering a document of so many bytes.</summary>
    public static long JobBytes(int documentBytes) => (8 * BudgetLimits.Megabyte) + (200L * documentBytes);

    public void Dispose() => Rate.Dispose();
}
