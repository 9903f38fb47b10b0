using System.IO.Compression;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Exports;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Works;
using WebDim.Documents.Json;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Domain.Bench;

namespace WebDim.Coursework.Tests.Bench;

[Trait("Category", "Slow")]
public sealed class DealtBatchLabTests : TestDatabase
{
    [Fact]
    public async Task Two_students_with_one_variant_have_their_own_batches_and_keep_them()
    {
        var course = await SetAsync("bench-1-caliper");
        var other = await OpenAsync(course, 1);
        var first = await OpenAsync(course, 0);
        Task DealAsync(int student) => Get<ReviewService>().ChangeVariantAsync(course.Teacher.User, course.AssignmentId, course.Students[student].EnrolmentId, first.Task.Id, first.VariantNumber);

        await DealAsync(0);
        await DealAsync(1);
        var (again, second) = (await OpenAsync(course, 0), await OpenAsync(course, 1));

        Assert.Equal(first.Paper.Variant, again.Paper.Variant);
        Assert.Equal(ProblemOf(first).Measuring, ProblemOf(second).Measuring);
        Assert.Equal(3, new[] { first, second, other }.Select(task => ProblemOf(task).Seed).Where(seed => seed.Length == 32).Distinct().Count());
        Assert.NotEqual(first.Paper.Right().ToJson(), second.Paper.Right().ToJson());
    }

    [Fact]
    public void The_workbench_and_the_api_do_not_solve_a_bench() =>
        Assert.Equal("bad-kind", DocumentReader.Read(Benches.PaperOf("bench-1-caliper").Variant.Document).Faults.Single().Code);

    [Theory]
    [InlineData("bench-1-micrometer", "Гистограмма зазоров", "Журнал измерений")]
    [InlineData("bench-2-shims", "Зазоры, которые перекрывает каждый набор", "Журнал регулирования")]
    [InlineData("bench-2-selective", "Размеры деталей всей партии", "Журнал сборки")]
    [InlineData("bench-2-runouts", "целые партии", "Биение в партиях")]
    [InlineData("bench-3-own-route", "детали в порядке обработки", "Причины брака")]
    [InlineData("bench-3-shaft", "Погрешности двух размеров", "Причины брака")]
    public async Task A_submission_earns_its_marks_and_has_a_report_without_the_seed(string id, string figure, string table)
    {
        var course = await SetAsync(id);
        var (student, task) = (course.Students[0].User, await OpenAsync(course, 0));
        var receipt = (await Get<SubmissionService>().SubmitAsync(student, task.WorkId, task.DraftVersion, task.Paper.Right())).Receipt!;
        var report = await Get<ExportService>().NoteAsync(student, receipt, new TitlePage(), Language.Russian);
        using var file = new ZipArchive(new MemoryStream(report.Write(ReportFormat.Docx)));
        using var reader = new StreamReader(file.GetEntry("word/document.xml")!.Open());
        var text = await reader.ReadToEndAsync();

        Assert.Equal(10, (await OpenAsync(course, 0)).Best!.Score);
        Assert.Contains(figure, text, StringComparison.Ordinal);
        Assert.Contains(table, text, StringComparison.Ordinal);
        Assert.DoesNotContain("узла 7:", text.Replace("Зазор узла 7:", "", StringComparison.Ordinal), StringComparison.Ordinal);
        Assert.DoesNotContain(ProblemOf(task).Seed, text, StringComparison.Ordinal);
    }

    private static BenchProblem ProblemOf(TaskView task) => (BenchProblem)task.Paper.Problem;

    private Task<LabClass> SetAsync(string task) => LabClass.CreateAsync(Get<IServiceProvider>(), 2, LabClass.Chain with { Tasks = [new TaskPlan(task)] });

    private async Task<TaskView> OpenAsync(LabClass course, int student) => (await Get<WorkService>().OpenAsync(course.Students[student].User, course.AssignmentId)).Tasks[0];
}
