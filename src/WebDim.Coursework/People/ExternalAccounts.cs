namespace WebDim.Coursework.People;

/// <summary>Accounts whose owners sign in through the university or its learning platform, and have no password here.</summary>
internal static class ExternalAccounts
{
    /// <summary>An account for the caller to store. A malformed e-mail is left out.</summary>
    public static User New(UserNames names, string wantedUserName, string? fullName, string? email, Role role, DateTime now)
    {
        var user = new User
        {
            Id = Guid.NewGuid(),
            Email = email is not null && AccountRules.IsEmail(email) ? email : null,
            Role = role,
            SignsInElsewhere = true,
            CreatedUtc = now,
        };
        names.Give(user, Typed.Line(wantedUserName, AccountRules.LongestUserName - 5));
        user.FullName = Typed.Line(fullName, User.NameLength) is { Length: > 0 } name ? name : user.UserName!;
        Secrets.EndSignIns(user);
        return user;
    }

    /// <summary>
    /// Whether a roster made the account and nobody has used it, so that whoever claims it finds nothing of anyone's.
    /// </summary>
    public static bool IsUnused(User user) =>
        user is { Role: Role.Student, SignsInElsewhere: false, WasReset: false }
        && (user.MustChangePassword || user.PasswordHash is null);

    /// <summary>
    /// Hands a tracked account to its outside owner: drops the password, which a teacher may know, and ends its sessions.
    /// </summary>
    public static void Claim(User user)
    {
        user.PasswordHash = null;
        user.MustChangePassword = false;
        user.OneTimeEndsUtc = null;
        user.SignsInElsewhere = true;
        Secrets.EndSignIns(user);
    }
}
