using Microsoft.AspNetCore.Identity;

namespace WebDim.Coursework.People;

/// <summary>Each role can do all that the one before it can.</summary>
public enum Role
{
    Student,
    Teacher,
    Administrator,
}

public sealed class User : IdentityUser<Guid>
{
    public const int NameLength = 150;

    public string FullName { get; set; } = "";

    public Role Role { get; set; }

    /// <summary>The password was issued by someone else, and serves only to choose one's own.</summary>
    public bool MustChangePassword { get; set; }

    /// <summary>Removed by the administrator: cannot sign in, but the submitted work stays.</summary>
    public bool Blocked { get; set; }

    public DateTime CreatedUtc { get; set; }

    /// <summary>Null if there has been none since this began to be kept.</summary>
    public DateTime? LastSignInUtc { get; set; }

    /// <summary>When the one-time password stops working. Using it brings this forward to that moment.</summary>
    public DateTime? OneTimeEndsUtc { get; set; }

    /// <summary>
    /// A password of the owner's has been reset, so a one-time password does not mean that the account is unused.
    /// </summary>
    public bool WasReset { get; set; }

    /// <summary>A teacher reset the password then. Documents saved before are hidden until they are unsealed.</summary>
    public DateTime? SealedUtc { get; set; }

    /// <summary>The owner has signed in through the university or its learning platform.</summary>
    public bool SignsInElsewhere { get; set; }

    internal PasswordIssue? PasswordIssue { get; set; }
}
