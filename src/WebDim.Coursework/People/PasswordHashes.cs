using System.Globalization;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using NSec.Cryptography;

namespace WebDim.Coursework.People;

/// <summary>Hashes passwords with Argon2id, in its usual text form. A PBKDF2 hash is read, and then replaced.</summary>
/// <remarks>
/// Argon2id gets its strength from memory, so a check takes a tenth of the time of an equally strong PBKDF2, and a thousand
/// students can sign in while others work. Where libsodium cannot be loaded, new hashes are PBKDF2.
/// </remarks>
internal sealed partial class PasswordHashes : IPasswordHasher<User>
{
    /// <summary>The three costs below are those of OWASP ASVS 5, appendix C.</summary>
    private const int Kibibytes = 19_456;
    private const int Passes = 2;
    private const int Pbkdf2Rounds = 220_000;

    private const int SaltBytes = 16;
    private const int HashBytes = 32;

    private static readonly PasswordHasher<User> Pbkdf2 =
        new(Options.Create(new PasswordHasherOptions { IterationCount = Pbkdf2Rounds }));
    private static readonly bool HasArgon = CanLoadArgon();

    public string HashPassword(User user, string password)
    {
        if (!HasArgon)
            return Pbkdf2.HashPassword(user, password);
        var salt = RandomNumberGenerator.GetBytes(SaltBytes);
        var hash = Argon(Kibibytes, Passes).DeriveBytes(Bytes(password), salt, HashBytes);
        return FormattableString.Invariant($"$argon2id$v=19$m={Kibibytes},t={Passes},p=1${Encode(salt)}${Encode(hash)}");
    }

    public PasswordVerificationResult VerifyHashedPassword(User user, string hashedPassword, string providedPassword)
    {
        if (ArgonText().Match(hashedPassword) is not { Success: true, Groups: var parts })
        {
            var result = Pbkdf2.VerifyHashedPassword(user, hashedPassword, providedPassword);
            return result == PasswordVerificationResult.Success && HasArgon ? PasswordVerificationResult.SuccessRehashNeeded : result;
        }

        var memory = int.Parse(parts["memory"].Value, CultureInfo.InvariantCulture);
        var passes = int.Parse(parts["passes"].Value, CultureInfo.InvariantCulture);
        var found = Argon(memory, passes).DeriveBytes(Bytes(providedPassword), Decode(parts["salt"].Value), HashBytes);
        if (!CryptographicOperations.FixedTimeEquals(found, Decode(parts["hash"].Value)))
            return PasswordVerificationResult.Failed;
        var isWeaker = memory < Kibibytes || passes < Passes;
        return isWeaker ? PasswordVerificationResult.SuccessRehashNeeded : PasswordVerificationResult.Success;
    }

    private static Argon2id Argon(int kibibytes, int passes) =>
        new(new Argon2Parameters { MemorySize = kibibytes, NumberOfPasses = passes, DegreeOfParallelism = 1 });

    /// <summary>On Windows libsodium needs the Visual C++ runtime, which a fresh system may lack.</summary>
    private static bool CanLoadArgon()
    {
        try
        {
            Argon(Kibibytes, Passes);
            return true;
        }
        catch (Exception error) when (error is PlatformNotSupportedException or TypeInitializationException)
        {
            return false;
        }
    }

    private static byte[] Bytes(string password) => System.Text.Encoding.UTF8.GetBytes(password);

    private static string Encode(byte[] bytes) => Convert.ToBase64String(bytes).TrimEnd('=');

    private static byte[] Decode(string text) => Convert.FromBase64String(text.PadRight((text.Length + 3) / 4 * 4, '='));

    [GeneratedRegex(@"^\$argon2id\$v=19\$m=(?<memory>\d{1,6}),t=(?<passes>\d{1,2}),p=1\$(?<salt>[\w+/]{22})\$(?<hash>[\w+/]{43})$")]
    private static partial Regex ArgonText();
}
