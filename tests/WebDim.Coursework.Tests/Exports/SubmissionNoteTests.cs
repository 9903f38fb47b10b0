using System.Text.RegularExpressions;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Exports;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Exports;

/// <summary>The right answer of <see cref="Classroom.Chain"/> is 5+0.4/−0.5, from 4.5 to 5.4.</summary>
[Trait("Category", "Slow")]
public sealed class SubmissionNoteTests : ClassroomTest
{
    [Fact]
    public async Task It_holds_the_student_s_own_answers_and_the_right_ones_only_once_they_are_released()
    {
        var assignment = await Room.SetAsync();
        var receipt = (await Room.SubmitAsync(Student, assignment, Classroom.Slipped)).Receipt!;

        var note = await NoteAsync(receipt);
        Assert.Matches($"Student 01.*Teacher 01.*5\\.1.*Score: 8\\.75.*{receipt}", note);
        Assert.Empty(Printed.Fractions(note).Intersect(["0.4", "5.4"]));
        Assert.Equal(note, await NoteAsync(receipt, Room.Teacher));

        await Assignments.SetReleasedAsync(Room.Teacher, assignment, true);
        Assert.Contains("0.4", Printed.Fractions(await NoteAsync(receipt)));

        // One who may still submit does not get them yet.
        await Reviews.ReturnAsync(Room.Teacher, assignment, Student.Id, "Check ES.");
        Assert.DoesNotContain("0.4", Printed.Fractions(await NoteAsync(receipt)));
    }

    [Fact]
    public async Task A_right_answer_is_printed_with_its_working_in_a_valid_DOCX()
    {
        var receipt = (await Room.SubmitAsync(Student, await Room.SetAsync(), Classroom.Right)).Receipt!;

        var note = await Get<ExportService>().NoteAsync(Student.User, receipt, new TitlePage { Student = "Student 02" }, Language.Russian);

        Assert.Matches(@"Студент: Student 01.*=5\+0,4=5,4", Printed.Docx(note.Write(ReportFormat.Docx)));
    }

    [Fact]
    public async Task No_task_of_the_bank_gives_away_a_number_that_the_student_has_not_found()
    {
        // The bench deals its parts by a secret seed, so a tick of a figure could match a reading by chance.
        var (tasks, guarded) = (BankTask.All.Where(task => !task.Kind.IsTaskOnly).ToList(), 0);
        foreach (var task in tasks)
        {
            var assignment = await Room.SetAsync(new AssignmentPlan { Title = "Work", Tasks = [new TaskPlan(task.Id)] });
            var paper = (await Room.TaskAsync(Student, assignment)).Paper;
            var (first, last) = (paper.Questions[0], paper.Questions[^1]);

            // The statement alone, and the working of one who is wrong at once, or is right only about the last step.
            var statement = new ReportBuilder(Language.English, "");
            VariantBook.Statement(statement, paper, Language.English);
            statement.Text(string.Join(' ', paper.Questions.SelectMany(question => new[] { question.Step.Title, question.Section.Title }).Select(title => Language.English[title])));
            var given = Printed.Fractions(Printed.Pdf(statement.Build().Write(ReportFormat.Pdf)));
            Answers[] attempts = [Answers.None.With(first.Step.Id, AnswerKey.Spoiled(first)), Answers.None.With(last.Step.Id, AnswerKey.Entered(last.Step.Value, Language.English))];
            foreach (var answers in attempts)
            {
                if ((await Room.SubmitAsync(Student, assignment, answers)).Receipt is not { } receipt)
                    continue;
                var own = new StudentWorking(paper, answers);
                var secret = Numbers(paper.Questions.Select(question => question.Step.Value))
                    .Except(given).Except(Numbers(paper.Questions.Select(question => own.AnswerTo(question.Step)).OfType<Value>())).Where(number => number.Length > 3).ToList();

                // Section numbers and the score are no answers.
                var note = Regex.Replace(await NoteAsync(receipt), @" [34]\.[0-9]+ (?=\p{Lu}\p{Ll})|Score: .*", " ");
                Assert.Empty(Printed.Fractions(note).Intersect(secret).Select(number => $"{task.Id}: {number}"));
                guarded += secret.Count;
            }
        }

        Assert.InRange(guarded, 2 * tasks.Count, int.MaxValue);
    }

    [Fact]
    public async Task It_is_for_its_student_and_the_teachers_of_the_course()
    {
        var receipt = (await Room.SubmitAsync(Student, await Room.SetAsync(), Classroom.Right)).Receipt!;

        foreach (var stranger in new[] { (await Room.EnrolAsync()).User, await Room.AddAccountAsync("Teacher 03", Role.Teacher), CurrentUser.Anonymous })
            await Assert.ThrowsAsync<DeniedException>(() => NoteAsync(receipt, stranger));
    }

    private static HashSet<string> Numbers(IEnumerable<Value> values) =>
        Printed.Fractions(string.Join(' ', values.Select(value => PlainMath.Print(new Typesetter(Language.English).Value(value)))));

    private async Task<string> NoteAsync(string receipt, CurrentUser? reader = null) =>
        Printed.Pdf((await Get<ExportService>().NoteAsync(reader ?? Student.User, receipt, new TitlePage(), Language.English)).Write(ReportFormat.Pdf));
}
