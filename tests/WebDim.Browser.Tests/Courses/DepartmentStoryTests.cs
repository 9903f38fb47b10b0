using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using SkiaSharp;
using WebDim.Coursework;
using WebDim.Coursework.Library;
using WebDim.Coursework.Storage;
using WebDim.Documents.Figures.Pictures;

namespace WebDim.Browser.Tests.Courses;

/// <summary>
/// A department's own task through one year and into the next. N = A1 − A2 − A3, and variant 7 has 68+0.2, 43.5−0.1 and 20h11,
/// so its nominal is 4.5.
/// </summary>
public sealed class DepartmentStoryTests(Site site) : BrowserTest(site)
{
    private const string Title = "Axial play";

    private const string Document = """
        { "format": 1, "kind": "chain", "closing": { "name": "N" }, "links": [
          { "name": "A1", "size": "61+0.2", "ratio": 1 },
          { "name": "A2", "size": "40-0.1", "ratio": -1 },
          { "name": "A3", "size": "20h11", "ratio": -1 } ] }
        """;

    [Fact]
    public async Task A_task_from_a_picture_and_30_variants_is_scheduled_reviewed_fixed_and_copied_to_next_year()
    {
        var server = await StartServerAsync();
        var database = Database.At(server.DataFolder);
        await using var services = new ServiceCollection().AddLogging().AddCoursework(database).BuildServiceProvider();
        var room = await Classroom.OpenAsync(services);
        var seventh = await room.EnrolAsync("230107", await room.AddGroupAsync("ME-21"));
        await room.AddGroupAsync("ME-22");
        await room.Get<DocumentStore>().CreateAsync(room.Teacher, "chain", "My unit", Document);
        var course = $"courses/{room.Course.Id}";

        var teacher = await OpenAsync(server: server);
        await teacher.SignInAsync(Classroom.UserNameOf(room.Teacher), Classroom.Password);
        await MakeTaskAsync(teacher);
        var task = teacher.Url;
        await teacher.Button("Set it to a course").ClickAsync();
        await teacher.GoAsync(teacher.GetByRole(AriaRole.Menuitem, new() { Name = "Tolerances" }), "New assignment");
        await teacher.GoAsync(teacher.Button("Create the assignment"), Title);

        await teacher.VisitAsync($"{course}/schedule");
        await teacher.Button("Every two weeks from…").ClickAsync();
        await teacher.Labelled("The first is due").Nth(1).FillAsync("07.09.2098");
        await teacher.Labelled("The first is due").Nth(2).FillAsync("11.09.2098");
        await teacher.Button("Save").ClickAsync();
        await Expect(teacher.Locator("[data-dates=ME-22]")).ToContainTextAsync("11/09/98 23:59");

        var student = await OpenAsync(server: server);
        await student.SignInAsync(Classroom.UserNameOf(seventh.User), Classroom.Password);
        await student.VisitAsync(course);
        await student.GoAsync(student.Link(Title), Title);
        await HandInAsync(student);

        await teacher.VisitAsync($"{course}/queue");
        await teacher.GoAsync(teacher.Link("Start reviewing"), "Student 01");
        await Expect(teacher.Locator("[data-attachments] img")).ToHaveJSPropertyAsync("naturalWidth", 600);
        await Expect(teacher.Step("closing.nominal")).ToHaveAttributeAsync("data-verdict", "Right");

        await teacher.VisitAsync($"{task}/edit");
        await teacher.Labelled("A1, variant 7").FillAsync("69");
        await teacher.GoAsync(teacher.Button("Save the task"), Title);
        await Expect(teacher.Locator(".fix")).ToContainTextAsync("A1: 68+0.2 → 69+0.2");
        await teacher.Button("Send the fix to 1 student").ClickAsync();
        await Expect(student.Locator(".statement")).ToContainTextAsync("has corrected this variant’s data");

        await teacher.VisitAsync($"{course}/settings");
        await teacher.GoAsync(teacher.Link("Copy the course"), "Copy the course");
        await teacher.Labelled("Title").FillAsync("Next year");
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(teacher.Button("Create the course"), "Next year");
        await teacher.OpenTabAsync("Schedule");

        // 52 weeks on, so each deadline keeps its day of the week.
        await Expect(teacher.Locator("[data-dates=ME-21]")).ToContainTextAsync("06/09/99 23:59");
        await Expect(teacher.Locator("[data-dates=ME-22]")).ToContainTextAsync("10/09/99 23:59");
        database.Disconnect();
    }

    private static async Task MakeTaskAsync(IPage teacher)
    {
        await teacher.VisitAsync("tasks/new");
        await teacher.GetByLabel("My unit").CheckAsync();
        await teacher.Button("Next").ClickAsync();
        var rows = Enumerable.Range(1, 30)
            .Select(number => FormattableString.Invariant($"\n{number}\t{61 + number}\t{40 + (number / 2m)}"));
        await teacher.Locator("[data-cells]")
            .FillAsync("Variant\tA1\tA2" + string.Concat(rows).Replace("\t73\t", "\t7З\t", StringComparison.Ordinal));
        await Expect(teacher.Locator("[data-variants]")).ToContainTextAsync("Variant 12 (row 13), column A1");
        await teacher.AssertAccessibleAsync();
        await teacher.Labelled("A1, variant 12").FillAsync("73");
        await teacher.Keyboard.PressAsync("Tab");
        await Expect(teacher.Locator("[data-variants]")).ToContainTextAsync("30 variants are solved");

        await teacher.Button("Next").ClickAsync();
        await teacher.Labelled("Title in English").FillAsync(Title);
        await teacher.Labelled("Statement in English").FillAsync("Find the **gap** <b>N</b> if $A_1 = {{A1}}$.");
        await teacher.Locator(".picture-source[data-listening] > button").ClickAsync();
        await teacher.GetByRole(AriaRole.Dialog).Locator("input[type=file]").SetInputFilesAsync(Png("unit.png"));
        await teacher.Button("Use this picture").ClickAsync();
        await teacher.Locator("[data-figure=picture-1]").WaitForAsync();
        await teacher.GetByLabel("Figure: Scheme of the chain").UncheckAsync();
        await Expect(teacher.Locator("[data-figure=scheme]")).ToHaveCountAsync(0);
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(teacher.Button("Save the task"), Title);
    }

    private static async Task HandInAsync(IPage student)
    {
        await Expect(student.Locator(".statement-text")).ToContainTextAsync("Find the gap <b>N</b> if A1 = 68+0.2");
        await Expect(student.Locator(".statement figure")).ToHaveAttributeAsync("data-figure", "picture-1");
        Assert.DoesNotContain("data-figure=\"scheme\"", await student.ContentAsync(), StringComparison.Ordinal);
        await student.GetByLabel("Attach photos or a PDF").SetInputFilesAsync(Png("working.png"));
        await student.Locator("[data-attachments] img").WaitForAsync();
        await student.AnswerAsync(("closing.nominal", "4.5"));
        await student.ConfirmAsync("Submit");
        await student.Locator("[data-outcome=Accepted]").WaitForAsync();
    }

    private static FilePayload Png(string name)
    {
        using var pixels = new SKBitmap(600, 300);
        pixels.Erase(SKColors.LightGray);
        return new FilePayload { Name = name, MimeType = "image/png", Buffer = PictureImport.FileOf(pixels, asJpeg: false) };
    }
}
