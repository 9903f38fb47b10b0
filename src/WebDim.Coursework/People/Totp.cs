using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace WebDim.Coursework.People;

/// <summary>The codes of an authenticator app, by RFC 6238: six digits, which change every 30 seconds.</summary>
internal static class Totp
{
    private const string Base32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
    private const int StepSeconds = 30;

    /// <summary>160 random bits in base 32, as the apps take them.</summary>
    public static string NewKey() => RandomNumberGenerator.GetString(Base32, 32);

    /// <summary>
    /// The step whose code was typed: the present one or, for slow typing, the one before. Null if it is neither's.
    /// </summary>
    public static long? StepOf(string key, string typed, DateTime now)
    {
        var present = new DateTimeOffset(now).ToUnixTimeSeconds() / StepSeconds;
        for (var step = present; step >= present - 1; step--)
        {
            if (CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(Code(key, step)), Encoding.UTF8.GetBytes(typed)))
                return step;
        }

        return null;
    }

    [SuppressMessage("Security", "CA5350", Justification = "HMAC-SHA-1 is the one algorithm that every authenticator app has.")]
    public static string Code(string key, long step)
    {
        Span<byte> counter = stackalloc byte[8];
        BinaryPrimitives.WriteInt64BigEndian(counter, step);
        var hash = HMACSHA1.HashData(Decode(key), counter);
        var number = BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 0xF)) & int.MaxValue;
        return (number % 1_000_000).ToString("D6", CultureInfo.InvariantCulture);
    }

    private static byte[] Decode(string key)
    {
        var bytes = new List<byte>();
        var buffer = 0;
        var bits = 0;
        foreach (var letter in key)
        {
            buffer = ((buffer & 0xFF) << 5) | Base32.IndexOf(letter, StringComparison.Ordinal);
            bits += 5;
            if (bits < 8)
                continue;
            bits -= 8;
            bytes.Add((byte)((buffer >> bits) & 0xFF));
        }

        return [.. bytes];
    }
}
