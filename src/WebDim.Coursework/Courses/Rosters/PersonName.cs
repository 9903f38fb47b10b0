using System.Text.RegularExpressions;

namespace WebDim.Coursework.Courses.Rosters;

/// <summary>
/// A name's words, for telling whether two lists mean one person: their order, case and punctuation do not count.
/// </summary>
internal sealed partial class PersonName(string text)
{
    /// <summary>The longest first, so that a whole word finds its partner before an initial takes it.</summary>
    public IReadOnlyList<string> Words { get; } =
        [.. Word().Matches(Typed.Folded(text)).Select(word => word.Value).OrderByDescending(word => word.Length)];

    public int Length => Words.Sum(word => word.Length);

    /// <summary>One is the other, or the other with a middle name left out or cut to initials.</summary>
    public bool Fits(PersonName other)
    {
        var (fewer, more) = Words.Count <= other.Words.Count ? (Words, other.Words) : (other.Words, Words);
        var sharesWholeWord = fewer.Any(word => word.Length > 1 && more.Contains(word));
        if (!sharesWholeWord || (fewer.Count == 1 && more.Count > 1))
            return fewer.SequenceEqual(more);

        List<string> free = [.. more];
        List<string> unpaired = [.. fewer.Where(word => !free.Remove(word))];
        foreach (var word in unpaired)
        {
            var partner = free.FindIndex(candidate => IsInitial(word, candidate) || IsInitial(candidate, word));
            if (partner < 0)
                return false;
            free.RemoveAt(partner);
        }

        return true;
    }

    private static bool IsInitial(string letter, string word) =>
        letter.Length == 1 && char.IsLetter(letter[0]) && word[0] == letter[0];

    [GeneratedRegex(@"[\p{L}\p{Nd}]+")]
    private static partial Regex Word();
}
