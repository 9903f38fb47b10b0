using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.Rosters;

/// <summary>
/// Who a row is. The course starts with "Student 01", who typed the record book 101, and with <see cref="Listed"/>.
/// </summary>
public sealed class RosterIdentityTests : ClassroomTest
{
    private static readonly RosterRow Listed = new(1, "Студентов Первый Петрович", "ТМ-31", "0042", "s42@example.org");

    private RosterService Rosters => Get<RosterService>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await ImportAsync(Listed);
    }

    [Theory]
    [InlineData("Первый Студентов", "ТМ-31, Подгруппа 1", "", "S42@example.org")]
    [InlineData("Студентов Первый", "Подгруппа 1, ТМ-31", "", "")]
    [InlineData("Студентов Первый Петрович", "Английский; TM 31", "", "")]
    [InlineData("Студентов П. П.", "Нет групп", "0042", "")]
    public async Task A_shorter_name_or_a_cell_of_several_groups_finds_the_student_and_changes_nothing(
        string name, string groups, string recordBook, string email)
    {
        var before = await ContentsAsync();

        Assert.Empty(await ImportAsync(new RosterRow(1, name, groups, recordBook, email)));
        Assert.Equal(before, await ContentsAsync());
    }

    [Fact]
    public async Task A_new_student_gets_the_academic_group_of_several_and_the_rest_are_named()
    {
        RosterRow[] rows = [new(1, "Студентов Второй", "Подгруппа 2, Английский, ТМ-32"), new(2, "Студентов Третий", "tm-32")];

        var lines = await Rosters.PreviewAsync(Room.Teacher, Room.Course.Id, rows);

        Assert.Equal(["ТМ-32", "ТМ-32"], lines.Select(line => line.Row.Group));
        Assert.Equal(["Английский", "Подгруппа 2"], lines[0].GroupsLeftOut);
    }

    [Theory]
    [InlineData(RosterAnswer.SamePerson, "3 accounts, 1 groups: Student 01||101; Другов Второй|ТМ-31|0042")]
    [InlineData(
        RosterAnswer.AnotherPerson,
        "4 accounts, 1 groups: Student 01||101; Другов Второй|ТМ-31|0042; Студентов Первый Петрович|ТМ-31|")]
    public async Task Another_name_with_a_known_record_book_waits_for_the_teachers_answer(RosterAnswer answer, string after)
    {
        var row = new RosterRow(1, "Другов Второй", "ТМ-31", "0042");
        var before = await ContentsAsync();

        Assert.Equal([RosterOutcome.Contested], await PreviewAsync(row));
        Assert.Equal("people.line-fault", await RefusalAsync(() => ImportAsync(row)));
        Assert.Equal(before, await ContentsAsync());
        await ImportAsync(row with { Answer = answer });
        Assert.Equal(after, await ContentsAsync());
        Assert.Equal([RosterOutcome.Unchanged], await PreviewAsync(row));
    }

    [Fact]
    public async Task A_namesake_in_another_group_is_asked_about_unless_a_record_book_tells_them_apart() => Assert.Equal(
        [RosterOutcome.Contested, RosterOutcome.New],
        await PreviewAsync(new(1, Listed.Name, "ТМ-32"), new(2, Listed.Name, "ТМ-33", "0077")));

    [Fact]
    public async Task The_official_list_corrects_and_confirms_the_numbers_that_students_typed()
    {
        var group = (await Get<CourseService>().GetAsync(Room.Teacher, Room.Course.Id)).Groups[0].Id;
        await Room.EnrolAsync("202", group);

        Assert.Empty(await ImportAsync(new(1, "Student 01", "", "202"), new(2, "Student 02", "", "101")));

        Assert.Contains("Student 01||202; Student 02|ТМ-31|101", await ContentsAsync(), StringComparison.Ordinal);
        Assert.DoesNotContain(
            await Get<StudentService>().ListAsync(Room.Teacher, Room.Course.Id), student => student.IsUnconfirmed);
    }

    [Theory]
    [InlineData("Декан факультета ____", true)]
    [InlineData("Зам. декана Первый П. П.", true)]
    [InlineData("И. о. заведующего кафедрой", true)]
    [InlineData("«12» сентября 2030 г.", true)]
    [InlineData("М. П.", true)]
    [InlineData("Head of department", true)]
    [InlineData("Teacher 01", true)]
    [InlineData("Деканов Первый", false)]
    [InlineData("Замятин М. П.", false)]
    [InlineData("Dean Student", false)]
    public async Task A_line_that_is_no_student_makes_an_account_only_on_the_teachers_word(string name, bool doubted)
    {
        Assert.Equal([doubted ? RosterOutcome.Doubtful : RosterOutcome.New], await PreviewAsync(new RosterRow(1, name)));
        Assert.Equal(doubted, await Record.ExceptionAsync(() => ImportAsync(new RosterRow(1, name))) is RefusedException);
        Assert.Equal(doubted ? 1 : 0, (await ImportAsync(new RosterRow(1, name) { Answer = RosterAnswer.IsStudent })).Count);
    }

    [Fact]
    public async Task A_bare_name_under_a_numbered_list_is_doubted()
    {
        RosterRow[] rows = [.. Enumerable.Range(1, 3)
            .Select(line => new RosterRow(line, $"Student 1{line}", "", $"70{line}")), new(4, "Подписантов П. П.")];

        Assert.Equal([RosterOutcome.New, RosterOutcome.New, RosterOutcome.New, RosterOutcome.Doubtful], await PreviewAsync(rows));
    }

    [Fact]
    public async Task A_colleagues_import_keeps_the_one_login_and_gives_no_power_over_it()
    {
        var colleague = await Classroom.OpenAsync(Get<IServiceProvider>());
        var students = Get<StudentService>();

        Assert.Empty(
            await Rosters.ImportAsync(colleague.Teacher, colleague.Course.Id, [new(1, "Студентов Первый", "ТМ-31", "42")]));

        var shared = Assert.Single(await students.ListAsync(colleague.Teacher, colleague.Course.Id));
        Assert.Equal(("0042", null), (shared.UserName, shared.Details.Email));
        await Assert.ThrowsAnyAsync<RefusedException>(() => students.ResetPasswordAsync(colleague.Teacher, shared.Id));
        var reissued = await students.ReissueUnusedAsync(colleague.Teacher, colleague.Course.Id);
        Assert.Equal((0, 1), (reissued.Slips.Count, reissued.Refusals.Count));
    }

    [Fact]
    public async Task A_number_alone_finds_nobody_elsewhere_and_a_self_entered_one_is_asked_about()
    {
        var colleague = await Classroom.OpenAsync(Get<IServiceProvider>());
        RosterRow[] rows =
            [new(1, "Другов Второй", "", "0042"), new(2, "Student 01", "", "101"), new(3, Listed.Name, "", "0043")];

        var lines = await Rosters.PreviewAsync(colleague.Teacher, colleague.Course.Id, rows);

        Assert.Equal([RosterOutcome.New, RosterOutcome.Contested, RosterOutcome.New], lines.Select(line => line.Outcome));
    }

    private Task<IReadOnlyList<PasswordSlip>> ImportAsync(params RosterRow[] rows) =>
        Rosters.ImportAsync(Room.Teacher, Room.Course.Id, rows);

    private async Task<RosterOutcome[]> PreviewAsync(params RosterRow[] rows) =>
        [.. (await Rosters.PreviewAsync(Room.Teacher, Room.Course.Id, rows)).Select(line => line.Outcome)];

    private async Task<string> ContentsAsync()
    {
        await using var db = Open();
        var students = (await Get<StudentService>().ListAsync(Room.Teacher, Room.Course.Id))
            .Select(student => $"{student.Details.Name}|{student.Group}|{student.Details.RecordBook}")
            .Order(StringComparer.Ordinal);
        var accounts = await db.Users.CountAsync();
        var groups = await db.Set<StudentGroup>().CountAsync();
        return $"{accounts} accounts, {groups} groups: {string.Join("; ", students)}";
    }
}
