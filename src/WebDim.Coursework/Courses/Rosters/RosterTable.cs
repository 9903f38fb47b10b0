using System.Text.RegularExpressions;
using WebDim.Documents.Importing;
using WebDim.Documents.Spreadsheets;
using WebDim.Domain;

namespace WebDim.Coursework.Courses.Rosters;

/// <summary>A list of students: a name, whole or in parts, and optionally a group, a record book and an e-mail.</summary>
public sealed partial class RosterTable : TableForm
{
    private const int MostFaults = 50;

    public static RosterTable Form { get; } = new();

    public override IReadOnlyList<ColumnRole> Roles { get; } =
    [
        RosterColumns.Name, RosterColumns.Surname, RosterColumns.GivenName, RosterColumns.Patronymic,
        RosterColumns.Group, RosterColumns.RecordBook, RosterColumns.Email,
    ];

    internal override bool LeavesRowsOut => true;

    /// <summary>The students, or else the faults: a list with any is not imported in part.</summary>
    public static (IReadOnlyList<RosterRow> Rows, IReadOnlyList<TableFault> Faults) Read(ImportedTable table)
    {
        List<TableFault> faults = [.. table.CommonFaults()];
        if (NameColumns(table) is not [var names, ..] nameColumns)
            return ([], [.. faults, new TableFault(table.Header?.Number, null, new Message("roster.no-name-column"))]);

        var padded = table[RosterColumns.RecordBook] is { } books
            ? table.Texts(books).FirstOrDefault(text => text is ['0', _, ..] && text.All(char.IsAsciiDigit))
            : null;
        var group = table.Above.Select(GroupNamed).LastOrDefault(name => name is not null) ?? "";
        List<RosterRow> rows = [];
        foreach (var row in table.Rows.Where(row => !table.Choices.RowsLeftOut.Contains(row.Number))
            .TakeWhile(_ => faults.Count < MostFaults))
        {
            string Text(ColumnRole role) => table[role] is { } column && !row[column.Index].IsBlank ? row[column.Index].Text : "";

            // A register names each group on a line above its students, and may end in a count or in numbered lines left empty.
            group = GroupNamed(row) ?? group;
            if (GroupNamed(row) is not null || Total().IsMatch(row.Texts.First())
                || table.Columns.All(column => column.Role is null || row[column.Index].IsBlank))
            {
                continue;
            }

            var parts = nameColumns.Select(column => row[column.Index]).Where(part => !part.IsBlank).Select(part => part.Text);
            var name = Numbering().Replace(string.Join(' ', parts), "");
            var hasDetails = Text(RosterColumns.RecordBook).Any(char.IsAsciiDigit) || Text(RosterColumns.Email).Contains('@');
            var isStudentLike = hasDetails && name.Any(char.IsLetter) && !Footers.IsFooter(Text(RosterColumns.RecordBook));
            if (!isStudentLike && (Footers.IsFooter(name) || Footers.IsFooter(row.Texts.First())))
            {
                // It is shown whole, and unticked, so that the teacher sees what is left out.
                rows.Add(new RosterRow(row.Number, string.Join(' ', row.Texts)));
                continue;
            }

            if (!name.Any(char.IsLetter))
                faults.Add(new TableFault(row.Number, names, new Message("roster.no-name")));
            faults.AddRange(Damage(table, row, padded));
            var ownGroup = Text(RosterColumns.Group) is [_, ..] cell ? cell : group;
            rows.Add(new RosterRow(row.Number, name, ownGroup, Text(RosterColumns.RecordBook), Text(RosterColumns.Email)));
        }

        return faults.Count > 0 ? ([], faults) : (rows, []);
    }

    public override bool IsHeader(IReadOnlySet<ColumnRole> roles) =>
        roles.Count > 1 || roles.Contains(RosterColumns.Name) || roles.Contains(RosterColumns.Surname)
            || roles.Contains(RosterColumns.GivenName);

    public override ImportedTable Settle(ImportedTable table) => RosterColumns.Settle(table);

    public override IReadOnlyList<TableFault> Faults(ImportedTable table) => Read(table).Faults;

    /// <summary>The parts of a name go surname first, as in a register.</summary>
    private static List<ImportedColumn> NameColumns(ImportedTable table) => table[RosterColumns.Name] is { } whole
        ? [whole]
        : [.. new[] { RosterColumns.Surname, RosterColumns.GivenName, RosterColumns.Patronymic }.Select(role => table[role])
            .OfType<ImportedColumn>()];

    /// <param name="padded">A record book of the same list that has its leading zeros.</param>
    private static IEnumerable<TableFault> Damage(ImportedTable table, SourceRow row, string? padded)
    {
        foreach (var column in table.Columns.Where(column => column.Role is not null))
        {
            var cell = row[column.Index];
            var lostZeros = column.Role == RosterColumns.RecordBook && cell.Sort == CellSort.Number
                && cell.Text.Length < padded?.Length;
            var badEmail = column.Role == RosterColumns.Email && !cell.IsBlank && !People.AccountRules.IsEmail(cell.Text);
            var cause = CellDamage.OfCode(cell)
                ?? (lostZeros ? new Message("roster.lost-zeros", cell.Text, padded!) : null)
                ?? (badEmail ? new Message("roster.bad-email", cell.Text) : null);
            if (cause is not null)
                yield return new TableFault(row.Number, column, cause);
        }

        // An unquoted delimiter within a name pushes the rest of its row to the right.
        if (table is { Header: { } header, Sheet.Delimiter: ',' or ';' } && header.Texts.Count() > 1
            && row.Cells.Skip(header.Cells.Count).Any(cell => !cell.IsEmpty)
            && !table.Columns.Any(column => column.Index >= header.Cells.Count && (column.Role is not null || column.Chosen)))
        {
            yield return new TableFault(row.Number, null, new Message("roster.extra-cell", row.Texts.Last()));
        }
    }

    private static string? GroupNamed(SourceRow row) =>
        row.Texts.Count() <= 2 && GroupLine().Match(string.Join(' ', row.Texts)) is { Success: true } line
            ? line.Groups["name"].Value
            : null;

    [GeneratedRegex(@"^((список|состав)( студентов)? )?(групп[аы]|group)\s*[:№]?\s*(?<name>[^\s]*[0-9][^\s]*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GroupLine();

    [GeneratedRegex(@"^(итого|всего|total)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();

    [GeneratedRegex(@"^[0-9]{1,3}[.)]\s*")]
    private static partial Regex Numbering();
}
