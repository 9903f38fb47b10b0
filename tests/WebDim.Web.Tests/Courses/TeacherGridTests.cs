using Bunit;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Courses;

namespace WebDim.Web.Tests.Courses;

public sealed class TeacherGridTests(TestApp app) : IClassFixture<TestApp>
{
    [Fact]
    public async Task The_gradebook_is_sorted_as_the_address_says_and_writes_a_new_sorting_into_it()
    {
        var room = await Classroom.OpenAsync(app.Get<IServiceProvider>());
        var assignment = await room.SetAsync(Classroom.Plan);
        await room.EnrolAsync();
        await room.SubmitAsync(await room.EnrolAsync(), assignment, Classroom.Right);
        await room.SubmitAsync(await room.EnrolAsync(), assignment, Classroom.Slipped);
        await using var tab = new Tab(app, room.Teacher);
        var course = $"courses/{room.Course.Id}";
        IEnumerable<string> Names() => tab.Page.FindAll(".grades tbody .student").Select(cell => cell.TextContent.Trim());

        // The addresses of release 0.1.0: the highest score first, and no score last.
        foreach (var column in new[] { assignment, room.Course.Id })
        {
            await tab.OpenAsync($"{course}?sort={column}&page=7");
            await tab.Page.WaitForAssertionAsync(() => Assert.Equal(["Student 02", "Student 03", "Student 01"], Names()));
        }

        await tab.Page.InvokeAsync(() => tab.Page.Find(".grades th.student .sortable-column-header").ClickAsync());
        var navigation = tab.Services.GetRequiredService<NavigationManager>();
        await tab.Page.WaitForAssertionAsync(
            () => Assert.EndsWith($"{course}?sort=name&order=asc", navigation.Uri, StringComparison.Ordinal));
        Assert.Equal(["Student 01", "Student 02", "Student 03"], Names());
    }

    [Fact]
    public async Task Groups_are_listed_with_their_sizes_and_the_ticked_ones_are_deleted_together()
    {
        var room = await Classroom.OpenAsync(app.Get<IServiceProvider>());
        await room.AddGroupAsync("ME-1");
        await room.AddGroupAsync("ME-2");
        await room.EnrolAsync("230101", await room.AddGroupAsync("ME-3"));
        await using var tab = new Tab(app, room.Teacher);
        await tab.OpenAsync($"courses/{room.Course.Id}/settings");
        await tab.FindAsync(".groups tbody .number");
        Assert.Equal(["0", "0", "1"], tab.Page.FindAll(".groups tbody .number").Select(cell => cell.TextContent.Trim()));

        foreach (var row in new[] { 0, 1 })
            await tab.Page.InvokeAsync(() => tab.Page.FindAll(".groups tbody [type=checkbox]")[row].ChangeAsync(true));
        var asking = tab.PressAsync("Delete the ticked: 2");
        await tab.ShowsAsync("Delete the groups ME-1, ME-2?");
        await tab.PressAsync("Delete");
        await asking;

        Assert.Equal("ME-3", Assert.Single(await app.Get<GroupService>().ListAsync(room.Teacher, room.Course.Id)).Name);
    }
}
