using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using WebDim.Coursework;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Browser.Tests.Courses;

public sealed class TermTests(Site site) : BrowserTest(site)
{
    [Fact]
    public async Task A_teacher_schedules_two_groups_and_goes_through_the_queue_without_losing_a_comment()
    {
        var server = await StartServerAsync();
        var database = Database.At(server.DataFolder);
        await using var services = new ServiceCollection().AddLogging().AddCoursework(database).BuildServiceProvider();
        var room = await Classroom.OpenAsync(services);
        var first = await room.EnrolAsync(groupId: await room.AddGroupAsync("ME-21"));
        var second = await room.EnrolAsync(groupId: await room.AddGroupAsync("ME-22"));
        var plan = Classroom.Plan with { Marks = MarksRule.Withheld, Tasks = [Classroom.Chain with { HandPoints = 2 }] };
        var test = await room.SetAsync(plan);
        await room.SetAsync(Classroom.Plan with { Title = "Second" });
        await room.SubmitAsync(first, test, Classroom.Slipped);
        await room.Get<WorkService>()
            .SaveDraftAsync(second.User, (await room.TaskAsync(second, test)).WorkId, 0, Classroom.Right);

        var teacher = await OpenAsync(server: server);
        await teacher.SignInAsync(Classroom.UserNameOf(room.Teacher), Classroom.Password);
        await teacher.VisitAsync($"courses/{room.Course.Id}/schedule");
        await teacher.Button("Every two weeks from…").ClickAsync();
        await teacher.Labelled("The first is due").Nth(1).FillAsync("07.09.2099");
        await teacher.Labelled("The first is due").Nth(2).FillAsync("11.09.2020");
        await teacher.Button("Save").ClickAsync();
        await Expect(teacher.Locator("[data-dates=ME-21]")).ToContainTextAsync(["07/09/99 23:59", "21/09/99 23:59"]);
        await Expect(teacher.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
        await teacher.AssertAccessibleAsync();

        var student = await OpenAsync(server: server);
        await student.SignInAsync(Classroom.UserNameOf(first.User), Classroom.Password);
        await student.VisitAsync($"work/{test}");
        await Expect(student.Locator("main")).ToContainTextAsync("Due 7 Sep");
        await Expect(student.Locator("[data-score]")).ToHaveTextAsync("Marks hidden");
        await Expect(student.Locator("[data-verdict]")).ToHaveCountAsync(0);

        await teacher.VisitAsync($"courses/{room.Course.Id}/queue");
        await Expect(teacher.Locator("[data-reason]")).ToHaveTextAsync(["Points to give", "Draft not submitted"]);
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(teacher.Link("Start reviewing"), "Student 01");
        await teacher.GetByLabel("For the working and conclusions").FillAsync("1,5");
        await teacher.GetByLabel("A comment for the student").FillAsync("Mind the signs");
        await teacher.Locator("[data-unsent=Saved]").WaitForAsync();
        await teacher.Link("Next →").ClickAsync();
        await teacher.GoAsync(teacher.Button("Send and go"), "Student 02");
        await Expect(student.Locator("[data-comment]")).ToContainTextAsync("Mind the signs");

        // The draft was typed after this group's deadline, so it earns half of the 8 points that are marked.
        await Expect(teacher.Locator("[data-score]")).ToHaveTextAsync("— of 10");
        await Expect(teacher.Locator("[data-computed]")).ToContainTextAsync("Nothing is submitted");
        await teacher.Button("Accept the draft").ClickAsync();
        await Expect(teacher.Locator("[data-score]")).ToHaveTextAsync("4 of 10");
        await teacher.GetByLabel("A comment for the student").FillAsync("Half a thought");
        await teacher.Locator("[data-unsent=Saved]").WaitForAsync();
        await teacher.Link("Gap").ClickAsync();
        await teacher.GoAsync(teacher.Button("Just go"), "Gap");
        await teacher.ConfirmAsync("Show the marks");
        await Expect(student.Locator("[data-score]")).ToHaveTextAsync("8.5 of 10");
        await teacher.GoAsync(teacher.Link("Student 02"), "Student 02");
        await Expect(teacher.GetByLabel("A comment for the student")).ToHaveValueAsync("Half a thought");
        database.Disconnect();
    }
}
