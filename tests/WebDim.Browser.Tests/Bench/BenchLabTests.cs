using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using WebDim.Browser.Tests.Labs;
using WebDim.Browser.Tests.Methods;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Works;
using WebDim.Documents.Texts;
using WebDim.Domain.Bench;
using WebDim.Domain.Processes;

namespace WebDim.Browser.Tests.Bench;

public sealed partial class BenchLabTests(Site site) : LabBrowserTest(site)
{
    [Fact]
    public async Task A_student_measures_alone_then_adjusts_and_machines_in_a_live_lab_and_never_receives_a_seed()
    {
        var plan = LabClass.Chain with { Tasks = [new TaskPlan("bench-1-caliper"), new TaskPlan("bench-2-shims"), new TaskPlan("bench-3-pinion-shaft")] };
        var course = await PrepareAsync(SharedServer, services => LabClass.CreateAsync(services, 1, plan));
        var work = await PrepareAsync(SharedServer, services => services.GetRequiredService<WorkService>().OpenAsync(course.Students[0].User, course.AssignmentId));
        var received = new ConcurrentQueue<string>();
        var student = await FollowAsync(course.Students[0], $"work/{course.AssignmentId}", prepare: page =>
            page.WebSocket += (_, socket) => socket.FrameReceived += (_, frame) => received.Enqueue(frame.Text ?? Encoding.UTF8.GetString(frame.Binary!)));
        await MeasureAsync(student, work.Tasks[0].Paper);

        var lab = await PrepareAsync(SharedServer, services => services.GetRequiredService<LabService>().OpenAsync(course.Teacher.User, course.AssignmentId, new LabPlan()));
        await student.SetViewportSizeAsync(390, 844);
        await student.VisitAsync($"lab/{lab.Code}");
        await student.Locator(".task-tabs [role=tab]").Nth(1).ClickAsync();
        await AdjustAsync(student);
        await student.Locator(".task-tabs [role=tab]").Nth(2).ClickAsync();
        await MachineAsync(student, work.Tasks[2].Paper);

        var teacher = await FollowAsync(course.Teacher, $"lab/{lab.Code}");
        await Row(teacher, "Student 01").GetByRole(AriaRole.Link).ClickAsync();
        await Expect(teacher.Locator("[data-table=blame]")).ToContainTextAsync("139.03…140.97");
        await teacher.AssertAccessibleAsync();

        var all = string.Concat(received);
        Assert.Contains("Log of readings", all, StringComparison.Ordinal);
        Assert.All(work.Tasks, task => Assert.DoesNotContain(((BenchProblem)task.Paper.Problem).Seed, all, StringComparison.Ordinal));
    }

    /// <summary>The readings are made as with a screen reader: from the words, on the keyboard alone.</summary>
    private static async Task MeasureAsync(IPage page, Paper paper)
    {
        await page.Button("The scales in words").PressAsync("Enter");
        await page.Locator("bench-instrument[data-attached]").FocusAsync();
        foreach (var step in paper.Questions.Select(question => question.Step).Where(step => step.Id == "check" || step.Id.StartsWith("reading", StringComparison.Ordinal)))
        {
            await page.Locator($"[data-reading='{step.Id}']").WaitForAsync();
            await Expect(page.Locator("bench-instrument")).ToBeFocusedAsync();
            await page.Locator("[data-axis=tilt]").FillAsync("0");
            await page.Locator("bench-instrument").FocusAsync();
            await HandsTests.HoldAsync(page, "PageDown", 3);
            await Expect(page.Locator("[data-state=closed]")).ToBeVisibleAsync();
            await page.Keyboard.PressAsync("Enter");
            await page.Keyboard.InsertTextAsync(await ReadAsync(page, step.Id, 1, 0.05m));
            await page.Keyboard.PressAsync("Enter");
        }

        foreach (var step in paper.Questions.Select(question => question.Step).Where(step => step.Formula is not null))
            await new SheetFiller(page, Language.English).EnterAsync(step, step.Value);
        await Expect(page.Locator("[data-figure=gaps] .figure-port")).ToContainTextAsync("Whole batch");
        await page.Button("Submit").ClickAsync();
        await Expect(page.Locator("[data-outcome=Accepted]")).ToContainTextAsync("10 of 10");
        await page.AssertAccessibleAsync();
    }

    /// <summary>One thin shim leaves most gaps uncovered.</summary>
    private static async Task AdjustAsync(IPage page)
    {
        foreach (var (place, option) in new[] { "1", "0", "0", "0", "0" }.Index())
            await page.Locator($"[data-question='shim:{place + 1}'] select").SelectOptionAsync(option);
        await page.Locator("[data-question='reading:8']").ClickAsync();
        await page.Locator("[data-reading='reading:8']").WaitForAsync();
        await page.Locator("bench-instrument[data-attached]").WaitForAsync();
        await page.Button("The scales in words").ClickAsync();
        await page.Locator("[data-axis=bezel]").FillAsync("12");
        await Expect(page.Locator("[data-words]")).ToContainTextAsync("on division 0 of");
        await page.Locator("[data-axis=travel]").FillAsync("100");
        await Expect(page.Locator("[data-state=other-cheek]")).ToBeVisibleAsync();
        await page.Locator("bench-instrument").PressAsync("Enter");
        var gap = await ReadAsync(page, "reading:8", 0.2m, 0.002m);
        await Expect(page.Locator("[data-reading] input")).ToBeFocusedAsync();
        await page.Keyboard.InsertTextAsync(gap);
        await page.Locator("[data-pack] .chip").First.ClickAsync();
        await Expect(page.Locator("[data-pack] .note")).ToContainTextAsync("too loose");
        await page.AssertAccessibleAsync();
        await page.Button("No pack will do").ClickAsync();
        await Expect(page.Locator("[data-question='pack:8']")).ToContainTextAsync("No pack will do");
    }

    private static async Task MachineAsync(IPage page, Paper paper)
    {
        var run = page.Locator("[data-run=Own]");
        await Expect(run).ToContainTextAsync("This run needs all your sizes.");
        foreach (var step in paper.Questions.Where(question => question.Role == ProcessRoles.Size).Select(question => question.Step))
            await new SheetFiller(page, Language.English).EnterAsync(step, step.Value);
        await run.GetByText("First cut").ClickAsync();
        await Expect(run.Locator("[data-figure=cut]")).ToContainTextAsync("face 2 is cut from datum 14");
        await run.GetByText("Cut to the end").ClickAsync();
        await Expect(run.Locator(".run-status")).ToContainTextAsync("Scrap: 0.");

        await TypeAsync(page.Locator("[data-question='size:S5']"), "140.33±0.69");
        await Expect(run.Locator("[data-blame=A3]")).ToContainTextAsync("add up to 1.94 mm");
        await page.Locator("[data-run=Together]").GetByText("Cut to the end").ClickAsync();
        await Expect(page.Locator("[data-figure=two-tools]")).ToBeVisibleAsync();
        await page.AssertAccessibleAsync();
    }

    /// <summary>The words name the line of the coarse scale, then that of the fine one, and last how many the fine one has.</summary>
    internal static async Task<string> ReadAsync(IPage page, string step, decimal coarse, decimal fine)
    {
        await page.Locator($"[data-reading='{step}']").WaitForAsync();
        var lines = Whole().Matches((await page.Locator("[data-words]").TextContentAsync())!).Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture)).ToList();
        return Language.English.Number((lines[^3] * coarse) + (lines[^2] * fine));
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Whole();
}
