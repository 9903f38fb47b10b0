using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.Logging;
using SQLitePCL;

namespace WebDim.Coursework.Storage;

/// <summary>The database as one file in the data folder.</summary>
internal sealed class SqliteDatabase(string folder, string fileName = "webdim.db") : Database(folder)
{
    /// <summary>The file itself, and those that SQLite keeps beside it.</summary>
    public static readonly string[] Suffixes = ["", "-wal", "-shm", "-journal"];

    private const int LockWaitSeconds = 15;

    private readonly WriteQueue writers = new();

    public override string Name { get; } = Path.Combine(folder, fileName);

    private string Connection => new SqliteConnectionStringBuilder { DataSource = Name, DefaultTimeout = LockWaitSeconds }.ToString();

    /// <summary>A snapshot that takes in the write-ahead log, and holds up no writer.</summary>
    public static async Task CopyAsync(string source, string emptyFile)
    {
        await using var connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = source, Mode = SqliteOpenMode.ReadOnly, Pooling = false }.ToString());
        await connection.OpenAsync();
        await using var command = new SqliteCommand("VACUUM INTO $file", connection);
        command.Parameters.AddWithValue("$file", emptyFile);
        await command.ExecuteNonQueryAsync();
    }

    public override async Task<bool> ExistsAsync() => File.Exists(Name) && await base.ExistsAsync();

    public override void Disconnect()
    {
        using var connection = new SqliteConnection(Connection);
        SqliteConnection.ClearPool(connection);
    }

    internal override IDbContextFactory<WebDimDb> Contexts(ILoggerFactory? logs)
    {
        var options = new DbContextOptionsBuilder<WebDimDb>().UseSqlite(Connection).UseLoggerFactory(logs)
            .AddInterceptors(ShortWaits.Instance, writers);
        Adjust?.Invoke(options);
        return new Factory(() => new WebDimDb(options.Options));
    }

    internal override Task<IAsyncDisposable?> TryLockAsync(bool exclusive) => Task.FromResult<IAsyncDisposable?>(TryLock("serving.lock", exclusive));

    internal override Task CopyToAsync(SqliteDatabase empty) => CopyAsync(Name, empty.Name);

    internal override async Task MigrateAsync(WebDimDb db)
    {
        // With a write-ahead log, readers never wait for a writer. The file remembers the mode.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");

        // Entity Framework's own lock is a row, which outlives a killed server and would make the next one wait for ever.
        await db.Database.ExecuteSqlRawAsync("""DROP TABLE IF EXISTS "__EFMigrationsLock" """);
        await db.Database.MigrateAsync();
    }

    private protected override async Task<IAsyncDisposable> TakeTurnAsync()
    {
        FileStream? turn;
        while ((turn = TryLock("starting.lock", exclusive: true)) is null)
            await Task.Delay(100);
        return turn;
    }

    private protected override Task<string?> ReplaceAsync(DraftFile backup)
    {
        // The files are copied as they are, since a damaged database is the usual reason to restore.
        Disconnect();
        var kept = File.Exists(Name) ? Backups.NewPath(Folder, "before-restore") : null;
        foreach (var suffix in Suffixes.Where(suffix => File.Exists(Name + suffix)))
        {
            if (kept is not null)
                File.Copy(Name + suffix, kept + suffix);
        }

        foreach (var suffix in Suffixes[1..])
            File.Delete(Name + suffix);
        backup.Keep(Name, overwrite: true);
        return Task.FromResult(kept);
    }

    /// <summary>The system frees such a lock when its process dies.</summary>
    private FileStream? TryLock(string name, bool exclusive)
    {
        var path = Path.Combine(Folder, name);
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, exclusive ? FileShare.None : FileShare.Read);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    /// <summary>Lets <c>dotnet ef</c> build the model without starting the web host.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<WebDimDb>
    {
        public WebDimDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<WebDimDb>().UseSqlite().Options);
    }

    /// <summary>A writer that finds the database busy tries again within milliseconds, where the driver alone would sleep for 150.</summary>
    private sealed class ShortWaits : DbConnectionInterceptor
    {
        public static ShortWaits Instance { get; } = new();

        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData) =>
            raw.sqlite3_busy_timeout(((SqliteConnection)connection).Handle, 1000);

        public override Task ConnectionOpenedAsync(DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            ConnectionOpened(connection, eventData);
            return Task.CompletedTask;
        }
    }
}
