namespace WebDim.Coursework.Courses.Rosters;

/// <summary>Finds enrolments by a record book or by a name. Those who are on their course's list come first.</summary>
internal sealed class StudentIndex
{
    private readonly ILookup<string, Enrolment> byRecordBook;
    private readonly ILookup<string, (Enrolment Student, PersonName Name)> byWord;

    public StudentIndex(IEnumerable<Enrolment> students)
    {
        var ordered = students.OrderBy(student => student.Removed).ToList();
        byRecordBook = ordered.Where(student => student.RecordBook.Length > 0)
            .ToLookup(student => Typed.Folded(student.RecordBook));
        byWord = (
            from student in ordered
            let name = new PersonName(student.Name)
            from word in name.Words.Distinct()
            select (Word: word, Entry: (student, name))).ToLookup(found => found.Word, found => found.Entry);
    }

    public IEnumerable<Enrolment> Holding(string recordBook) => byRecordBook[Typed.Folded(recordBook)];

    /// <summary>Those whose name fits, the closest first.</summary>
    public List<Enrolment> Named(string text)
    {
        var name = new PersonName(text);
        return
        [
            .. name.Words.Where(word => word.Length > 1 || name.Words.Count == 1).SelectMany(word => byWord[word]).Distinct()
                .Where(entry => entry.Name.Fits(name))
                .OrderBy(entry => entry.Student.Removed).ThenBy(entry => Math.Abs(entry.Name.Length - name.Length))
                .Select(entry => entry.Student),
        ];
    }
}
