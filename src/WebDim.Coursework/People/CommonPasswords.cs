using System.Collections.Frozen;

namespace WebDim.Coursework.People;

/// <summary>Passwords that a guesser tries first.</summary>
internal static class CommonPasswords
{
    private const string RussianKeys = "йцукенгшщзхъфывапролджэячсмитьбю";
    private const string LatinKeys = "qwertyuiop[]asdfghjkl;'zxcvbnm,.";

    /// <summary>Words of this site, which are guessed with a number after them.</summary>
    private static readonly string[] SiteWords =
        ["webdim", "password", "student", "teacher", "admin", "administrator", "пароль", "студент", "преподаватель"];

    private static readonly Lazy<FrozenSet<string>> Listed = new(Read);

    /// <summary>Case does not count, and neither does typing a listed password on the Russian layout.</summary>
    public static bool IsGuessable(string password, string userName)
    {
        var lower = password.ToLowerInvariant();
        var onLatinKeys = string.Concat(lower.Select(LatinKey));
        var stem = lower.TrimEnd("0123456789!._- ".ToCharArray());
        var isUserName = lower.Equals(userName, StringComparison.OrdinalIgnoreCase)
            || stem.Equals(userName, StringComparison.OrdinalIgnoreCase);
        return lower.Distinct().Count() < 3 || isUserName || SiteWords.Contains(stem) || Listed.Value.Contains(onLatinKeys);
    }

    private static char LatinKey(char letter)
    {
        var key = RussianKeys.IndexOf(letter, StringComparison.Ordinal);
        return key < 0 ? letter : LatinKeys[key];
    }

    private static FrozenSet<string> Read()
    {
        using var reader = new StreamReader(typeof(CommonPasswords).Assembly.GetManifestResourceStream("common-passwords.csv")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n").Split('\n').Skip(1).ToFrozenSet(StringComparer.Ordinal);
    }
}
