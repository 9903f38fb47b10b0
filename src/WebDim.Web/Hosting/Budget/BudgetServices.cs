using System.Globalization;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.SignalR;
using WebDim.Coursework;
using WebDim.Coursework.Library;

namespace WebDim.Web.Hosting.Budget;

internal static class BudgetServices
{
    public const string QuotaSetting = "WebDim:DocumentQuotaMegabytes";

    public static void AddBudget(this IServiceCollection services)
    {
        services.AddSingleton(provider => new ServerBudget(BudgetLimits.Of(provider.GetRequiredService<IConfiguration>())));
        services.AddSingleton(provider => QuotaOf(provider.GetRequiredService<IConfiguration>()));
        services.AddScoped<PageBudget>();
        services.AddScoped<PageLane>();
        services.AddScoped<CircuitHandler>(provider => provider.GetRequiredService<PageLane>());
        services.AddSingleton<ConnectionGate>();
        services.Configure<HubOptions>(hubs => hubs.AddFilter<ConnectionGate>());
    }

    /// <summary>
    /// Reads the settings, so that a wrong one stops the server at its start and not at a student's first page.
    /// </summary>
    public static void CheckBudget(this WebApplication app)
    {
        app.Services.GetRequiredService<ServerBudget>();
        app.Services.GetRequiredService<DocumentQuota>();
    }

    /// <summary>Null where it is not set.</summary>
    public static int? WholeNumber(this IConfiguration settings, string name, int least, int most)
    {
        if (settings[name] is not { Length: > 0 } text)
            return null;
        return int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw new RefusedException(
                "budget.bad-setting", name.Replace(":", "__", StringComparison.Ordinal), text, least, most);
    }

    private static DocumentQuota QuotaOf(IConfiguration settings) =>
        settings.WholeNumber(QuotaSetting, 1, 1_000_000) is { } megabytes
            ? new DocumentQuota(megabytes * BudgetLimits.Megabyte)
            : DocumentQuota.Usual;
}
