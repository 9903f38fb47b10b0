using System.IO.Compression;
using Microsoft.Playwright;
using WebDim.Browser.Tests.Labs;
using WebDim.Coursework.People;

namespace WebDim.Browser.Tests.Courses;

public sealed class RosterTests(Site site) : LabBrowserTest(site)
{
    private const string List = """
        Name;Group;Record book
        Student 11;ME-31, Subgroup 1;811
        Student 12;ME-31;812
        Student 13;ME-32;002
        Dean of the faculty ____;;
        """;

    [Fact]
    public async Task A_list_is_checked_and_imported_and_an_assistant_gets_one_of_its_groups()
    {
        var (room, colleague) = await PrepareAsync(SharedServer, async services =>
            (await LabClass.CreateAsync(services, 2), await LabClass.AddAccountAsync(services, "Assistant 01", Role.Teacher)));
        var students = $"courses/{room.CourseId}/students";
        var teacher = await FollowAsync(room.Teacher, students);

        await ImportAsync(teacher);
        await Expect(teacher.Locator(".slips strong")).ToHaveTextAsync(["Student 11", "Student 13"]);
        var password = await teacher.Locator("[data-password]").First.InnerTextAsync();
        var download = await teacher.RunAndWaitForDownloadAsync(() => teacher.Button("Download").ClickAsync());
        Assert.Contains(password, TextOfWorkbook(await download.PathAsync()), StringComparison.Ordinal);
        await teacher.Button("Done").ClickAsync();

        await teacher.GetByRole(AriaRole.Checkbox, new() { Name = "Student 01" }).ClickAsync();
        await teacher.Button("Ticked: 1").ClickAsync();
        await Item(teacher, "Move to a group").ClickAsync();
        await Item(teacher, "ME-31").ClickAsync();
        await Expect(teacher.Locator(".students tbody tr", new() { HasText = "ME-31" })).ToHaveCountAsync(2);
        await teacher.Locator(".students th").GetByText("Name", new() { Exact = true }).ClickAsync();
        await Expect(teacher.Locator(".students .name")).ToHaveTextAsync(["Student 01", "Student 02", "Student 11", "Student 13"]);

        await teacher.OpenTabAsync("Settings");
        await teacher.Button("Add a colleague").ClickAsync();
        var dialog = teacher.GetByRole(AriaRole.Dialog);
        await dialog.GetByLabel("user name").FillAsync(colleague.UserName);
        await teacher.ChooseAsync("Role", "Assistant");
        await dialog.GetByLabel("ME-31").CheckAsync();
        await teacher.AssertAccessibleAsync();
        await dialog.GetByRole(AriaRole.Button, new() { Name = "Save" }).ClickAsync();
        await Expect(teacher.Locator(".staff tbody tr").First).ToContainTextAsync("ME-31");

        var assistant = await FollowAsync(colleague, students, width: 390);
        await Expect(assistant.Locator(".students .name")).ToHaveTextAsync(["Student 01", "Student 11"]);
        await Expect(assistant.Locator(".add-students, .students input, .students .mud-menu")).ToHaveCountAsync(0);
        await Expect(assistant.Tab("Settings")).ToHaveCountAsync(0);
        await assistant.AssertAccessibleAsync();
    }

    private static ILocator Item(IPage page, string name) => page.GetByRole(AriaRole.Menuitem, new() { Name = name });

    private static string TextOfWorkbook(string path)
    {
        using var workbook = ZipFile.OpenRead(path);
        return string.Concat(workbook.Entries.Select(part => new StreamReader(part.Open()).ReadToEnd()));
    }

    /// <summary>The footer comes unticked, the teacher unticks Student 12, and Student 13 has the record book of Student 02.</summary>
    private static async Task ImportAsync(IPage teacher)
    {
        await teacher.Locator(".add-students summary").ClickAsync();
        await teacher.Locator("[data-cells]").FillAsync(List);
        await teacher.Button("Check the list").ClickAsync();
        var preview = teacher.Locator(".roster-preview");
        await Expect(preview.GetByRole(AriaRole.Checkbox, new() { Name = "5" })).Not.ToBeCheckedAsync();
        await Expect(preview).ToContainTextAsync("Not used: Subgroup 1");
        await teacher.AssertAccessibleAsync();
        await preview.GetByRole(AriaRole.Checkbox, new() { Name = "3" }).ClickAsync();
        await teacher.GetByText("2 lines are left out").WaitForAsync();
        await teacher.ChooseAsync("Who Student 13 is", "Another person");
        await Expect(preview).ToContainTextAsync("“Student 02” loses record book 002");
        await teacher.GoAsync(teacher.Button("Enrol 2 students"), "One-time passwords");
    }
}
