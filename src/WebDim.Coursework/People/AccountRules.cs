using System.Net.Mail;
using Microsoft.AspNetCore.Identity;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>What an account's fields may hold. Each check returns the tidied value, or refuses.</summary>
public static class AccountRules
{
    public const int ShortestPassword = 8;
    public const int LongestPassword = 200;
    public const int LongestUserName = 64;
    public const int FailuresBeforeLockout = 10;
    public const int LockoutMinutes = 5;

    private const int LongestEmail = 254;

    internal static void Configure(IdentityOptions options)
    {
        options.User.AllowedUserNameCharacters = "";
        options.Password = new PasswordOptions
        {
            RequiredLength = ShortestPassword,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
    }

    internal static string FullName(string? typed) =>
        Typed.Line(typed, User.NameLength) is { Length: > 0 } name ? name : throw new RefusedException("account.name-needed");

    internal static string UserName(string? typed) =>
        (typed ?? "").Trim() is { Length: >= 2 and <= LongestUserName } name && name.All(letter => char.IsLetterOrDigit(letter) || "-._@+".Contains(letter))
            ? name
            : throw new RefusedException("account.bad-user-name", LongestUserName);

    /// <summary>The form in which Identity looks a user name up.</summary>
    internal static string Normalized(string userName) =>
        StorableText.Of(userName).Replace('\uFFFE', '\uFFFD').Trim().Normalize().ToUpperInvariant();

    internal static string? Email(string? typed) =>
        string.IsNullOrWhiteSpace(typed) ? null : IsEmail(typed.Trim()) ? typed.Trim() : throw new RefusedException("account.bad-email", typed);

    internal static bool IsEmail(string text) =>
        text.Length <= LongestEmail && !text.Any(char.IsControl) && MailAddress.TryCreate(text, out var address) && address.Address == text;

    internal static string Password(string? typed, string userName)
    {
        if (typed is not { Length: >= ShortestPassword and <= LongestPassword })
            throw new RefusedException("account.password-length", ShortestPassword, LongestPassword);
        return CommonPasswords.IsGuessable(typed, userName) ? throw new RefusedException("account.password-guessable") : typed;
    }
}
