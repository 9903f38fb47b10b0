using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using WebDim.Coursework;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;
using WebDim.Documents.Texts;

namespace WebDim.Browser.Tests.Courses;

public sealed class DefenceTests(Site site) : BrowserTest(site)
{
    [Fact]
    public async Task A_student_defends_their_work_in_a_round_and_a_guest_cannot_solve_their_variant()
    {
        var server = await StartServerAsync();
        var database = Database.At(server.DataFolder);
        await using var services = new ServiceCollection().AddLogging().AddCoursework(database).BuildServiceProvider();
        var room = await Classroom.OpenAsync(services);
        var learner = await room.EnrolAsync();
        var assignment = await room.SetAsync();
        await room.SubmitAsync(learner, assignment, Classroom.Right);
        await room.ChangeAsync(settings => settings with { SolverClosed = true });

        var teacher = await OpenAsync(server: server);
        await teacher.SignInAsync(Classroom.UserNameOf(room.Teacher), Classroom.Password);
        await teacher.VisitAsync($"assignments/{assignment}");
        await teacher.GetByLabel("The work counts only once it is defended").CheckAsync();
        await Expect(teacher.Locator("[data-defence-round]")).ToContainTextAsync("Defended: 0 of 1");
        await teacher.Button("Open a round").ClickAsync();
        var code = await teacher.Locator("[data-defence-code]").InnerTextAsync();

        var student = await OpenAsync(server: server);
        await student.SignInAsync(Classroom.UserNameOf(learner.User), Classroom.Password);
        await student.VisitAsync($"work/{assignment}");
        await student.GetByLabel("The teacher’s code").FillAsync(code);
        await student.Button("Start the defence").ClickAsync();
        await Expect(student.Locator("[data-defence=running]")).ToContainTextAsync("Minutes left");
        var parts = (await room.Get<DefenceService>().SeeAsync(learner.User, assignment)).Defence!.Parts;
        var part = parts[0];
        var key = AnswerKey.Right(part.NewPaper(), Language.English);
        await student.AnswerAsync([.. part.Steps.Select(step => (step, key[step]!.Text!))]);
        var ticks = AnswerKey.Right(parts[1].NewPaper(), Language.English);
        foreach (var (question, option) in parts[1].Steps.SelectMany(step => ticks[step]!.Names!.Select(name => (step, name))))
            await student.Locator($"[data-question='{question}'] [data-option='{option}']").CheckAsync();
        await student.AssertAccessibleAsync();
        await student.Button("Hand in").ClickAsync();
        await student.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Hand in" }).ClickAsync();

        await Expect(student.Locator("[data-score]")).ToHaveTextAsync("10 of 10");
        await Expect(teacher.Locator("[data-defence-round]")).ToContainTextAsync("Defended: 1 of 1");

        var guest = await OpenAsync("new/chain", server: server);
        await guest.Button("Paste table").ClickAsync();
        await guest.Locator("[role=dialog] textarea")
            .FillAsync("size,dir\n14-0.1,+\n10±0.1,+\n5+0.1/-0.2,+\n20+0.2,-\n4-0.1/-0.2,-");
        await guest.Button("Open the chain").ClickAsync();
        await Expect(guest.Locator("[data-declined]")).ToContainTextAsync("has closed the solver");
        await Expect(guest.Locator(".verdict")).ToHaveCountAsync(0);
        await teacher.VisitAsync($"courses/{room.Course.Id}/settings");
        await Expect(teacher.Locator("[data-declined]")).ToContainTextAsync("Requests declined: 1.");
        database.Disconnect();
    }
}
