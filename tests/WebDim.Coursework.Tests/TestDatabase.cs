using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Tests;

/// <summary>A base for tests that need the services over a migrated database of their own, and a clock that they move.</summary>
/// <remarks><c>tests/run.sh</c> runs them on SQLite, and again on PostgreSQL.</remarks>
[Trait("Category", "Database")]
public abstract class TestDatabase : IAsyncLifetime
{
    private ScratchDatabase scratch = null!;
    private ServiceProvider services = null!;

    protected FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2030, 9, 2, 9, 0, 0, TimeSpan.Zero));

    protected Database Database => scratch.Database;

    public virtual async Task InitializeAsync()
    {
        scratch = await ScratchDatabase.MigratedAsync();
        var registered = new ServiceCollection().AddLogging().AddSingleton<TimeProvider>(Clock).AddCoursework(Database);
        AddServices(registered);
        services = registered.BuildServiceProvider();
    }

    public virtual async Task DisposeAsync()
    {
        await services.DisposeAsync();
        scratch.Dispose();
    }

    /// <summary>For services that the web host registers.</summary>
    protected virtual void AddServices(IServiceCollection services)
    {
    }

    protected T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    protected WebDimDb Open() => Get<IDbContextFactory<WebDimDb>>().CreateDbContext();

    protected async Task<CurrentUser> AddUserAsync(string name, Role role = Role.Student)
    {
        await using var db = Open();
        var user = new User
        {
            Id = Guid.NewGuid(),
            UserName = name,
            NormalizedUserName = name.ToUpperInvariant(),
            FullName = name,
            Role = role,
            SecurityStamp = Guid.NewGuid().ToString(),
        };
        db.Users.Add(user);
        await db.SaveChangesAsync();
        return CurrentUser.Of(user);
    }
}
