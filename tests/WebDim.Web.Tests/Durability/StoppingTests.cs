using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Benchmarks.Load;
using WebDim.Coursework.Library;
using WebDim.Coursework.Storage;

namespace WebDim.Web.Tests.Durability;

[Trait("Category", "Slow")]
public sealed class StoppingTests
{
    [Fact]
    public async Task A_server_that_is_told_to_stop_first_saves_the_edit_that_waits_for_the_database()
    {
        await using var server = await Server.StartAsync();
        var database = Database.At(server.DataFolder);
        await using var services = LabClass.ServicesOver(database);
        var student = (await LabClass.CreateAsync(services, students: 1, Classroom.Plan)).Students[0];
        var store = services.GetRequiredService<DocumentStore>();
        var document = await store.CreateAsync(student.User, "chain", "Before", Api.Samples.Chain("20±0.1"));

        using var browser = new Visitor(new Uri(server.Url));
        using var page = new Circuit(new ConcurrentQueue<string>().Enqueue);
        await browser.SignInAsync(student.UserName, LabClass.Password);
        await page.OpenAsync(browser, $"documents/{document.Id}");
        var title = await page.FindAsync(node => node.Tag == "input" && node["maxlength"] == "200");

        Task stopping;
        await using (var db = database.Open())
        await using (await db.Database.BeginTransactionAsync())
        {
            await page.RaiseAsync(title, "input", "After");
            page.Dispose();
            stopping = server.AskToStopAsync();
            await Task.WhenAny(stopping, Task.Delay(TimeSpan.FromSeconds(2)));
        }

        await stopping;
        Assert.Equal("After", (await store.LoadAsync(student.User, document.Id))!.Title);
    }
}
