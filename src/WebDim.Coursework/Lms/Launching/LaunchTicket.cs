using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>A browser's claim to a launch.</summary>
/// <param name="Id">The login's <c>state</c>.</param>
/// <param name="Secret">Kept in a cookie of the browser that began the login.</param>
public sealed record LaunchPass(Guid Id, string Secret);

/// <summary>
/// One launch, from its login until its person arrives. It is in the database, so any server can take any step.
/// </summary>
internal sealed class LaunchTicket
{
    /// <summary>For the platform's answer.</summary>
    public static readonly TimeSpan LoginLife = TimeSpan.FromMinutes(10);

    /// <summary>For the person's choices: an account, a course, assignments.</summary>
    public static readonly TimeSpan ChoiceLife = TimeSpan.FromMinutes(30);

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid PlatformId { get; init; }

    public string SecretHash { get; init; } = "";

    /// <summary>Null once a token has come for this login, whether or not it was accepted.</summary>
    public string? Nonce { get; init; }

    /// <summary>Null until the launch is verified.</summary>
    public string? LaunchJson { get; set; }

    /// <summary>It has been in its person's account once, and starts no session after that.</summary>
    public bool Entered { get; set; }

    /// <summary>Of the key of the platform's frame that opened this launch in a new window.</summary>
    public string? FrameHash { get; init; }

    /// <summary>The signed choice of content, which waits for that frame to collect it.</summary>
    public string? ContentToken { get; set; }

    public DateTime ExpiresUtc { get; set; }

    public Platform Platform { get; init; } = null!;

    public Launch ReadLaunch() => Stored.Read<Launch>(LaunchJson!);

    /// <summary>The ticket that is still valid, for the browser that holds its secret.</summary>
    public static async Task<LaunchTicket> OfAsync(WebDimDb db, LaunchPass pass, DateTime now)
    {
        var ticket = await db.Set<LaunchTicket>().Include(ticket => ticket.Platform)
            .SingleOrDefaultAsync(ticket => ticket.Id == pass.Id && ticket.ExpiresUtc > now)
            ?? throw new DeniedException("lms.launch.spent");
        if (ticket.SecretHash != Secrets.Hash(pass.Secret))
            throw new DeniedException("lms.launch.other-browser");
        return ticket.Platform.Suspended ? throw new RefusedException("lms.fault.suspended", ticket.Platform.Name) : ticket;
    }

    internal sealed class Mapping : IEntityTypeConfiguration<LaunchTicket>
    {
        public void Configure(EntityTypeBuilder<LaunchTicket> builder)
        {
            builder.ToTable("LmsLaunches").Property(ticket => ticket.Id).ValueGeneratedNever();
            builder.HasIndex(ticket => ticket.FrameHash);
        }
    }
}
