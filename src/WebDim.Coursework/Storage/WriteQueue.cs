using System.Data;
using System.Data.Common;
using System.Threading.Channels;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace WebDim.Coursework.Storage;

/// <summary>
/// Lets this process's writers at a SQLite database in the order of their coming. SQLite's own waiting is by sleeping and trying
/// again, in which a busy class can keep one writer out until it gives up.
/// </summary>
/// <remarks>It gives only the order; SQLite's lock keeps writers apart. A turn ends when its connection closes.</remarks>
internal sealed class WriteQueue : IDbTransactionInterceptor, IDbCommandInterceptor
{
    /// <summary>After this a writer goes on without a turn, so that a stuck one is reported by SQLite's own time limit.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    /// <summary>Holds the one turn while nobody has it.</summary>
    private readonly Channel<bool> free = Channel.CreateBounded<bool>(1);
    private DbConnection? holder;

    public WriteQueue() => free.Writer.TryWrite(true);

    public async ValueTask<InterceptionResult<DbTransaction>> TransactionStartingAsync(
        DbConnection connection, TransactionStartingEventData eventData, InterceptionResult<DbTransaction> result,
        CancellationToken cancellationToken = default)
    {
        await TakeAsync(connection);
        return result;
    }

    public async ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default)
    {
        if (command.Transaction is null)
            await TakeAsync(command.Connection!);
        return result;
    }

    public async ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result,
        CancellationToken cancellationToken = default)
    {
        if (command.Transaction is null && eventData.CommandSource == CommandSource.SaveChanges)
            await TakeAsync(command.Connection!);
        return result;
    }

    private async Task TakeAsync(DbConnection connection)
    {
        if (holder == connection)
            return;
        using var patience = new CancellationTokenSource(Patience);
        try
        {
            await free.Reader.ReadAsync(patience.Token);
        }
        catch (OperationCanceledException)
        {
            return;
        }

        holder = connection;
        connection.StateChange += Leave;
    }

    private void Leave(object sender, StateChangeEventArgs change)
    {
        ((DbConnection)sender).StateChange -= Leave;
        holder = null;
        free.Writer.TryWrite(true);
    }
}
