using System.Globalization;
using Microsoft.Playwright;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Marking;
using WebDim.Coursework.ReadyCourses.Templates;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain.Drawings;
using WebDim.Domain.Solutions;

namespace WebDim.Browser.Tests.Methods;

public class ReadyCourseTests(Site site) : BrowserTest(site)
{
    /// <summary>The teacher works in English and the student in Russian, with decimal commas.</summary>
    [Fact]
    public async Task A_teacher_takes_both_courses_and_a_student_does_a_task_of_each_kind_to_full_marks()
    {
        var server = await StartServerAsync();
        var teacher = await OpenAsync(server.AdministratorLink, server: server);
        await teacher.FillAccountAsync("Teacher 01");
        var student = await OpenAsync(locale: "ru", server: server);
        await student.RegisterAsync();
        HashSet<Kind> done = [];

        foreach (var template in (CourseTemplate[])[CourseTemplate.Test, CourseTemplate.Works])
        {
            await JoinAsync(student, await TakeAsync(teacher, template));
            var course = student.Url;
            foreach (var assignment in template.Assignments(Language.English))
            {
                foreach (var (index, task) in assignment.Tasks.Select(planned => BankTask.Named(planned.Key)!).Index())
                {
                    if (task is DesignTask || task.Kind.IsTaskOnly || !done.Add(task.Kind))
                        continue;
                    await OpenTaskAsync(student, course, assignment, index);
                    await DoAsync(student, task, assignment.Variants == VariantRule.RecordBook ? 13 : null);
                }
            }
        }

        // The tasks with a design have tests of their own.
        Assert.Equal(BankTask.All.Where(task => task is not DesignTask).Select(task => task.Kind).Where(kind => !kind.IsTaskOnly).ToHashSet(), done);
    }

    [Fact]
    public async Task The_reference_leads_to_the_theory_and_the_route_tables_on_a_phone()
    {
        var page = await OpenAsync("reference", locale: "ru", width: 390);
        await page.AssertAccessibleAsync();

        await page.Locator("a[href='reference/theory/routes']").ClickAsync();
        await page.GetByText("Может ли хонингование").ClickAsync();
        await Expect(page.GetByText("Инструмент направляется самим отверстием")).ToBeVisibleAsync();
        await page.AssertAccessibleAsync();

        await page.Link("Изменить в редакторе").ClickAsync();
        await page.Locator("[data-path='require.grade']").FillAsync("6");
        await Expect(page.Locator(".verdict")).ToContainTextAsync("5,8");
        await page.AssertAccessibleAsync();

        await page.Locator("a[href='reference/routes?surface=hole']").ClickAsync();
        await Expect(page.Locator("[data-table=routes]")).ToContainTextAsync("П7.3");
        await page.AssertAccessibleAsync();
    }

    /// <returns>The link that students join by.</returns>
    internal static async Task<string> TakeAsync(IPage teacher, CourseTemplate template)
    {
        await teacher.VisitAsync("courses/new");
        var take = teacher.Locator($"[data-template={template.Name}] button");
        await take.WaitForAsync();
        await teacher.AssertAccessibleAsync();
        await take.ClickAsync();
        await Expect(teacher.Locator(".item-title")).ToHaveTextAsync(template.Assignments(Language.English).Select(assignment => assignment.Title));
        await teacher.Locator("a[href$='/students']").First.ClickAsync();
        return $"join/{await teacher.Locator(".join-code").TextContentAsync()}";
    }

    internal static async Task JoinAsync(IPage student, string link)
    {
        await student.VisitAsync(link);
        await student.Locator("main form input").FillAsync("230145");
        await student.Locator("main button[type=submit]").ClickAsync();
        await student.Locator("[data-total]").WaitForAsync();
    }

    private static async Task OpenTaskAsync(IPage student, string course, AssignmentPlan assignment, int index)
    {
        if (student.Url != course)
            await student.GoBackAsync();
        await student.Link(assignment.Title).ClickAsync();
        if (index > 0)
            await student.Locator(".task-tabs [role=tab]").Nth(index).ClickAsync();
    }

    private static async Task DoAsync(IPage student, BankTask task, int? byRecordBook)
    {
        await Expect(student.Locator(".statement h2")).ToHaveTextAsync(Language.Russian[task.Title]);
        var number = int.Parse((await student.Locator(".statement > .actions > .badge").InnerTextAsync()).Split(' ')[^1], CultureInfo.InvariantCulture);
        Assert.Equal(byRecordBook ?? number, number);

        var paper = new Paper(task.Variant(number), Asked.UsualFor(task));
        var sheet = new SheetFiller(student, Language.Russian);
        foreach (var step in paper.Questions.Select(question => question.Step))
            await sheet.EnterAsync(step, step.Amends is not null && paper.Problem is DrawingProblem drawing ? OwnRepair(drawing) : step.Value);
        await student.Locator(".submit-bar .button.primary").ClickAsync();

        await Expect(student.Locator("[data-question][data-verdict]")).ToHaveCountAsync(paper.Questions.Count);
        var missed = await student.Locator("[data-question]:not([data-verdict=Right])").EvaluateAllAsync<string[]>("all => all.map(one => one.dataset.question)");
        Assert.True(missed.Length == 0, $"{task.Id}, variant {number}: {string.Join(", ", missed)}");
        await Expect(student.Locator("[data-outcome=Accepted]")).ToContainTextAsync("10 из 10");
        await student.AssertAccessibleAsync();
    }

    /// <summary>Not the solver's: every surface is dimensioned from the first of its group, and the two groups are joined at their last.</summary>
    private static EdgesValue OwnRepair(DrawingProblem drawing)
    {
        var groups = drawing.Surfaces.GroupBy(surface => surface.Raw, surface => surface.Name).ToList();
        return new([.. groups.SelectMany(group => group.Skip(1).Select(surface => new Edge(group.First(), surface))), new Edge(groups[0].Last(), groups[1].Last())]);
    }
}
