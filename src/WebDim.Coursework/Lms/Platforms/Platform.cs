using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Lms.Protocol;

namespace WebDim.Coursework.Lms.Platforms;

/// <summary>A learning platform, such as a Moodle site, with which WebDim is registered as a tool.</summary>
public sealed record Platform
{
    public const int NameLength = 100;

    public Guid Id { get; init; } = Guid.NewGuid();

    public string Name { get; set; } = "";

    public string Issuer { get; set; } = "";

    public string ClientId { get; set; } = "";

    /// <summary>Separated by spaces.</summary>
    public string Deployments { get; set; } = "";

    public string LoginUrl { get; set; } = "";

    public string TokenUrl { get; set; } = "";

    public string KeysUrl { get; set; } = "";

    /// <summary>Whom a request for an access token is addressed to; empty for <see cref="TokenUrl"/>.</summary>
    public string TokenAudience { get; set; } = "";

    /// <summary>Origins that may be called besides those of the addresses above, separated by spaces.</summary>
    public string OtherHosts { get; set; } = "";

    /// <summary>An instructor who has no account gets a teacher's. Otherwise they need the administrator's invitation.</summary>
    public bool MakesTeachers { get; set; } = true;

    /// <summary>It launches nothing and is not called. Grades wait in the queue.</summary>
    public bool Suspended { get; set; }

    internal static string[] Words(string list) =>
        list.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    internal AllowedHosts Hosts() => new([Issuer, LoginUrl, TokenUrl, KeysUrl, .. Words(OtherHosts)]);

    /// <summary>A copy without stray spaces.</summary>
    /// <exception cref="RefusedException">A field is missing, or an address cannot be used.</exception>
    internal Platform Checked() => this with
    {
        Name = Needed(Typed.Line(Name, NameLength), "lms.name-needed"),
        Issuer = Address(Issuer),
        ClientId = Needed(Typed.Text(ClientId, PlatformPerson.LongestSubject), "lms.client-needed"),
        Deployments = string.Join(' ', Words(Typed.Text(Deployments, AllowedHosts.LongestAddress))),
        LoginUrl = Address(LoginUrl),
        TokenUrl = Address(TokenUrl),
        KeysUrl = Address(KeysUrl),
        TokenAudience = Typed.Text(TokenAudience, AllowedHosts.LongestAddress),
        OtherHosts = Origins(OtherHosts),
    };

    /// <summary>A typed list of addresses as origins. A bare host is taken to be on HTTPS.</summary>
    internal static string Origins(string typed)
    {
        var addresses = Words(Typed.Text(typed, AllowedHosts.LongestAddress))
            .Select(word => Address(word.Contains("://", StringComparison.Ordinal) ? word : $"https://{word}"));
        return string.Join(' ', new AllowedHosts(addresses).Origins);
    }

    private static string Needed(string text, string otherwise) => text.Length > 0 ? text : throw new RefusedException(otherwise);

    private static string Address(string typed) => AllowedHosts.Parse(Needed(typed.Trim(), "lms.address-needed")) is null
        ? throw new RefusedException("lms.fault.address", Typed.Line(typed, 100))
        : typed.Trim();

    internal sealed class Mapping : IEntityTypeConfiguration<Platform>
    {
        public void Configure(EntityTypeBuilder<Platform> builder)
        {
            builder.ToTable("LmsPlatforms").Property(platform => platform.Id).ValueGeneratedNever();
            builder.HasIndex(platform => new { platform.Issuer, platform.ClientId }).IsUnique();
        }
    }
}
