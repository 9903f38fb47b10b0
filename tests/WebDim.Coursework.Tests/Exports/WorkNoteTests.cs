using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Exports;
using WebDim.Coursework.Marking;
using WebDim.Coursework.ReadyCourses.Templates;
using WebDim.Coursework.Works;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Exports;

/// <summary>The notes of the ten works hold what a report on each must hold.</summary>
[Trait("Category", "Slow")]
public sealed class WorkNoteTests : ClassroomTest
{
    private const string Written = "Припуск <b>торца</b> колеблется сильнее всех.\nБазу менять не нужно.";

    /// <summary>The margins above and below the text, in points: 20 mm.</summary>
    private const double Margin = 56.7;

    [Fact]
    public async Task No_page_of_a_works_note_is_half_empty_and_the_contents_name_the_right_pages()
    {
        var tasks = CourseTemplate.Works.Assignments(Language.Russian).Take(10).SelectMany(plan => plan.Tasks).Select(task => task.Key);
        List<string> faults = [];
        foreach (var task in tasks)
        {
            var file = (await NoteAsync(task, answers => answers)).Write(ReportFormat.Pdf);
            using var pdf = PdfDocument.Open(file);
            var pages = pdf.GetPages().ToList();
            faults.AddRange(pages.Skip(1).SkipLast(1).Where(page => Filled(page) < 0.6).Select(page => $"{task}, page {page.Number}"));

            var last = pages.Last(page => page.Letters.Any(letter => letter.FontDetails.IsBold) && page.Text.Contains(
                "Выводы", StringComparison.Ordinal));
            Assert.Matches($@"^Содержание1 Цель работы.*Выводы\.+ {last.Number}(?![0-9]{{2}})", pages[1].Text);
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task The_note_of_a_process_has_its_parts_in_order_and_ends_in_the_students_own_words()
    {
        var note = Printed.Docx((await NoteAsync("process-shaft-scheme", answers => answers)).Write(ReportFormat.Docx));

        string[] parts =
        [
            "Содержание", "Цель работы — ", "Исходные данные", "Размерная схема, графы", "Графы техпроцесса", "Схемы размерных цепей",
            "Уравнения размерных цепей", "Проверка припусков", "достаточен", "<b>торца</b> колеблется", "Базу менять не нужно",
        ];
        Assert.Matches(string.Join(".*", parts), note);
        Assert.DoesNotContain("недостаточен", note, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_chain_that_was_not_found_is_named_and_is_neither_drawn_nor_checked()
    {
        var note = await NoteAsync("process-shaft-scheme", answers => answers.With("chain:Z2", answer: null));
        var text = Printed.Pdf(note.Write(ReportFormat.Pdf));

        Assert.Matches(@"Не выявлены верно цепи звеньев: Z\s*[2₂]", text);
        Assert.Contains("[Z4] =", text, StringComparison.Ordinal);
        Assert.DoesNotContain("[Z2] =", text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_note_of_a_drawing_has_its_adjacency_matrix_and_its_mended_sketch()
    {
        var note = Printed.Docx((await NoteAsync("drawing-faults", answers => answers)).Write(ReportFormat.Docx));

        Assert.Contains("Матрица с метками", note, StringComparison.Ordinal);
        Assert.Contains("Эскиз после исправления", note, StringComparison.Ordinal);
    }

    [Fact]
    public async Task New_conclusions_to_the_same_answers_are_a_new_attempt()
    {
        var assignment = await Room.SetAsync();
        await Room.SubmitAsync(Student, assignment, Classroom.Right);

        var added = await Room.SubmitAsync(Student, assignment, Classroom.Right.WithConclusions("The gap holds."));
        var again = await Room.SubmitAsync(Student, assignment, Classroom.Right.WithConclusions("The gap holds. "));

        Assert.Equal((SubmitOutcome.Accepted, SubmitOutcome.Repeated), (added.Outcome, again.Outcome));
    }

    /// <summary>How far down between its margins a page is printed on, from 0 to 1. Its number lies in the margin.</summary>
    private static double Filled(Page page)
    {
        var lowest = page.Letters.Select(letter => letter.StartBaseLine.Y).Where(height => height > Margin).Min();
        return (page.Height - Margin - lowest) / (page.Height - (2 * Margin));
    }

    private async Task<Report> NoteAsync(string task, Func<Answers, Answers> change)
    {
        var assignment = await Room.SetAsync(new AssignmentPlan { Title = "Работа", Tasks = [new TaskPlan(task)] });
        var paper = (await Room.TaskAsync(Student, assignment)).Paper;
        var answers = change(AnswerKey.Right(paper, Language.Russian).WithConclusions(Written));
        var receipt = (await Room.SubmitAsync(Student, assignment, answers)).Receipt!;
        return await Get<ExportService>().NoteAsync(Student.User, receipt, new TitlePage(), Language.Russian);
    }
}
