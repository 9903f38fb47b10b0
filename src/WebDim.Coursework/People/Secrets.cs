using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace WebDim.Coursework.People;

/// <summary>Random tokens, codes and one-time passwords.</summary>
internal static class Secrets
{
    /// <summary>No two of these are confused on paper or when read aloud from a slide.</summary>
    private const string Legible = "abcdefghjkmnpqrstuvwxyz23456789";

    /// <summary>
    /// A one-time password has 59 random bits, so it needs less stretching than a chosen one, and a roster of 150 is hashed in under a second.
    /// </summary>
    private static readonly PasswordHasher<User> QuickHasher = new(Options.Create(new PasswordHasherOptions { IterationCount = 2000 }));

    public static string Token() => RandomNumberGenerator.GetHexString(40, lowercase: true);

    public static string Code(int length) => RandomNumberGenerator.GetString(Legible, length);

    public static string Hash(string token) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(token)));

    /// <summary>Gives the account a new random password, and ends its sessions. Its wrong guesses are counted anew.</summary>
    public static string IssuePassword(User user, bool oneTime = true)
    {
        var password = $"{Code(4)}-{Code(4)}-{Code(4)}";
        user.PasswordHash = QuickHasher.HashPassword(user, password);
        user.MustChangePassword = oneTime;
        EndSignIns(user);
        return password;
    }

    public static void EndSignIns(User user)
    {
        user.SecurityStamp = Token();
        user.ConcurrencyStamp = Token();
    }
}
