using System.Text.RegularExpressions;

namespace WebDim.Coursework.Courses.Rosters;

/// <summary>Tells the lines under a register from its students.</summary>
internal static partial class Footers
{
    /// <summary>A line to sign or date, an official's title, or a remark.</summary>
    public static bool IsFooter(string text) => Blank().IsMatch(text) || Title().IsMatch(text);

    /// <summary>The lines that have only a name, below a list whose every other line has a record book or an e-mail.</summary>
    public static HashSet<int> BareTail(IReadOnlyList<RosterRow> rows)
    {
        const int FewestStudents = 3;
        static bool IsBare(RosterRow row) => row.RecordBook.Length == 0 && row.Email.Length == 0;

        var students = rows.TakeWhile(row => !IsBare(row)).Count();
        var tail = rows.Skip(students).ToList();
        return students >= FewestStudents && tail.Count <= students && tail.TrueForAll(IsBare)
            ? [.. tail.Select(row => row.Line)]
            : [];
    }

    [GeneratedRegex(@"__|\.{4}|…{2}|:|/.*/|\b(19|20)[0-9]{2}\s*г\b|\b[0-9]{1,2}\.[0-9]{2}\.[0-9]{2,4}\b")]
    private static partial Regex Blank();

    [GeneratedRegex(
        @"^\W*(и\.\s*о\.\s*)?((декан|зам|заместитель|зав|заведующ\w+|директор|начальник|руководитель|проректор|ректор|методист|секретарь"
        + @"|специалист|преподаватель|экзаменатор|староста|куратор|подпись|дата|утверждаю|согласовано|примечани\w|исполнитель)\b|м\.\s*п\.\s*$"
        + @"|(dean|head|director) of\b|(signature|signed|approved|date|examiner|registrar)\b|dean$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Title();
}
