using Microsoft.AspNetCore.SignalR;
using WebDim.Coursework.People;

namespace WebDim.Web.Hosting.Budget;

/// <summary>Counts each connection of a page, so that a client cannot hold memory by connecting and opening nothing.</summary>
internal sealed class ConnectionGate(ServerBudget server) : IHubFilter
{
    /// <summary>Its buffers, and a circuit that shows no more than "busy".</summary>
    private const long ConnectionBytes = 128 * 1024;

    /// <summary>
    /// Past a full share there is still room for open pages to reconnect, and for new ones to say that it is full.
    /// </summary>
    private const long Overdraft = 16 * BudgetLimits.Megabyte;

    public Task OnConnectedAsync(HubLifetimeContext context, Func<HubLifetimeContext, Task> next)
    {
        var connection = context.Context;
        var budget = new PageBudget(server, connection.User is { } user ? CurrentUser.Of(user) : CurrentUser.Anonymous);
        connection.Items[typeof(ConnectionGate)] = budget;
        if (budget.TryHold(ConnectionBytes, ConnectionBytes, Overdraft) is not null)
            connection.Abort();
        return next(context);
    }

    public Task OnDisconnectedAsync(
        HubLifetimeContext context, Exception? exception, Func<HubLifetimeContext, Exception?, Task> next)
    {
        if (context.Context.Items.TryGetValue(typeof(ConnectionGate), out var budget))
            (budget as IDisposable)?.Dispose();
        return next(context, exception);
    }
}
