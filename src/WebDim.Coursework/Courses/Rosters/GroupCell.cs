using System.Text.RegularExpressions;

namespace WebDim.Coursework.Courses.Rosters;

/// <summary>Reads a list's cell of groups. Moodle writes all of a student's groups in one: "ТМ-31, Подгруппа 1".</summary>
/// <param name="courseGroups">The names of the groups that the course has.</param>
internal sealed partial class GroupCell(IEnumerable<string> courseGroups)
{
    /// <summary>The course's spelling of each group, or else the first in the list.</summary>
    private readonly Dictionary<string, string> spellings = courseGroups.DistinctBy(Key).ToDictionary(Key);

    /// <summary>The same for "ТМ-31", "тм 31" and a Latin "TM31".</summary>
    public static string Key(string name) =>
        Chunk().Matches(name) is { Count: > 0 } chunks ? string.Join('-', chunks.Select(chunk => Typed.Code(chunk.Value))) : name;

    /// <summary>The groups that a cell names, the likeliest to be the student's own first.</summary>
    public List<string> Split(string cell)
    {
        if (spellings.TryGetValue(Key(cell), out var whole))
            return [whole];
        return
        [
            .. cell.Split([',', ';', '\n'])
                .Select(part => Typed.Line(part, StudentGroup.NameLength))
                .Where(part => part.Length > 0 && !NoGroup().IsMatch(part))
                .DistinctBy(Key)
                .OrderBy(part => Subgroup().IsMatch(part))
                .ThenByDescending(part => spellings.ContainsKey(Key(part)))
                .ThenByDescending(part => Academic().IsMatch(part)),
        ];
    }

    public string Spelt(string name) => name.Length == 0 || spellings.TryAdd(Key(name), name) ? name : spellings[Key(name)];

    [GeneratedRegex(@"\p{Nd}+|\p{L}+")]
    private static partial Regex Chunk();

    [GeneratedRegex(@"^(нет групп|без группы|no groups?)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoGroup();

    [GeneratedRegex(@"подгр|п/г|бригад|поток|команда|вариант|sub-?group|\bteam\b|\blab\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Subgroup();

    [GeneratedRegex(@"^\S*[0-9]{2}\S*$")]
    private static partial Regex Academic();
}
