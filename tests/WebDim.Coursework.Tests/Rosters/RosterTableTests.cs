using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Rosters;

public sealed class RosterTableTests
{
    private const string Clean = "Студент Первый|МТ-21|041701|s1@example.org; Студент Второй|МТ-21|041702|";

    private const string Register = "№;ФИО;Группа;№ зачётной книжки;Эл. почта\r\n1;Студент Первый;МТ-21;041701;s1@example.org\r\n2;Студент Второй;МТ-21;041702;\r\n";

    [Theory]
    [InlineData(Register)]
    [InlineData("E-MAIL,Record book,group,Full Name\ns1@example.org,041701,МТ-21,Студент Первый\n,041702,МТ-21,Студент Второй")]
    [InlineData("First name,Last name,ID number,Email address,Groups\nПервый,Студент,041701,s1@example.org,МТ-21\nВторой,Студент,041702,,МТ-21")]
    [InlineData("Ведомость\n\nГруппа МТ-21\nФамилия;Имя;Зачётка;Почта\nСтудент;Первый;'041701;s1@example.org\nСтудент;Второй;=\"041702\";-\nИтого: 2")]
    [InlineData("Студент Первый\tМТ-21\t041701\ts1@example.org\nСтудент Второй\tМТ-21\t041702")]
    [InlineData("1.\tСтудент\tПервый\t041701\tМТ-21\ts1@example.org\n2.\tСтудент\tВторой\t041702\tМТ-21\t\n3.")]
    public void A_list_is_read_with_or_without_a_header_and_keeps_its_leading_zeros(string list) => Assert.Equal(Clean, Read(list));

    [Theory]
    [InlineData("utf-16")]
    [InlineData("windows-1251")]
    [InlineData("cp866")]
    public void In_the_encodings_that_Excel_saves(string encoding) =>
        Assert.Equal(Clean, Read((CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.Unicode).GetBytes(Register)));

    [Fact]
    public void A_workbook_s_zeros_are_kept_as_text_or_as_a_format_and_their_loss_is_named()
    {
        Assert.Equal("Student 01||041701|; Student 02||041702|", Read(Workbook("000000")));
        Assert.StartsWith("Row 3, column B “Record book”: 41702 is stored as a number", Read(Workbook("0")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Student 02,ME-21,\"2,02E+11\",", "Row 3, column C “record book”", "digits are lost")]
    [InlineData("Student 02,21-Mar,2,", "Row 3, column B “group”", "is a date")]
    [InlineData("Student 02,ME-21,2,s2 at example.org", "Row 3, column D “email”", "not an e-mail")]
    [InlineData(",ME-21,2,", "Row 3, column A “name”", "no name")]
    [InlineData("Student,02,ME-21,,s2@example.org", "Row 3", "put it in quotes")]
    public void A_fault_is_named_by_its_row_and_column(string row, string place, string cause)
    {
        var fault = Read($"name,group,record book,email\nStudent 01,ME-21,1,s1@example.org\n{row}");

        Assert.StartsWith(place, fault, StringComparison.Ordinal);
        Assert.Contains(cause, fault, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(";Декан факультета ____;;;", "Декан факультета ____")]
    [InlineData("Декан факультета;________;;/Декан Первый/;", "Декан факультета ________ /Декан Первый/")]
    [InlineData("Дата выдачи:;;;12.09.2030;", "Дата выдачи: 12.09.2030")]
    public void A_signature_line_is_shown_whole_and_is_no_fault(string footer, string shown) =>
        Assert.Equal($"{Clean}; {shown}|||", Read(Register + footer));

    [Fact]
    public void An_unticked_row_is_not_read_and_its_fault_stops_nothing()
    {
        var table = RosterTable.Form.Find(TableReader.Read(Register + "3;Студент Третий;МТ-21;041703;не адрес")).Value[0];

        var (rows, faults) = RosterTable.Read(table with { Choices = table.Choices with { RowsLeftOut = [2, 4] } });

        Assert.Equal("Студент Второй", Assert.Single(rows).Name);
        Assert.Empty(faults);
    }

    [Fact]
    public void A_mutated_list_gives_named_students_or_a_message()
    {
        string[] pieces = [";", ",", "\t", "\n", "\"", "@", "1.", "0", " ", "-", "Группа 1", "Итого", "ФИО", "Имя", "5E+09", "\0"];
        var random = new Random(1);
        for (var round = 0; round < 1000; round++)
        {
            var list = Enumerable.Range(0, 4).Aggregate(round % 2 == 0 ? Register : Register.Split('\n', 2)[1], (text, _) => text.Insert(random.Next(text.Length), pieces[random.Next(pieces.Length)]));
            var (rows, faults) = RosterTable.Read(RosterTable.Form.Find(TableReader.Read(list)).Value[0]);

            Assert.True(rows.Count == 0 || (faults.Count == 0 && rows.All(row => row.Name.Any(char.IsLetter))), list);
            Assert.All(faults, fault => Assert.NotEqual(Language.English[fault.Message], Language.Russian[fault.Message]));
        }
    }

    private static string Read(string list) => Read(Encoding.UTF8.GetBytes(list));

    private static string Read(byte[] file)
    {
        var (rows, faults) = RosterTable.Read(RosterTable.Form.Find(TableReader.Read(file)).Value[0]);
        return string.Join("; ", rows.Select(row => $"{row.Name}|{row.Group}|{row.RecordBook}|{row.Email}").Concat(faults.Select(fault => Language.English[fault.Message])));
    }

    /// <summary>The first record book is a text, and the second a number in this format.</summary>
    private static byte[] Workbook(string format)
    {
        using var file = new MemoryStream();
        file.Write(XlsxExport.Write(new ExportSheet("List", ["Name", "Record book"], [["Student 01", "041701"], ["Student 02", 41702m]])));
        using (var book = SpreadsheetDocument.Open(file, isEditable: true))
        {
            var styles = book.WorkbookPart!.WorkbookStylesPart!.Stylesheet!;
            styles.NumberingFormats = new(new NumberingFormat { NumberFormatId = 164, FormatCode = format });
            styles.CellFormats!.GetFirstChild<CellFormat>()!.NumberFormatId = 164;
        }

        return file.ToArray();
    }
}
