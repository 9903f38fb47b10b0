using System.Collections.Concurrent;
using System.Net;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Benchmarks.Load;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;
using WebDim.Web.Tests.Api;

namespace WebDim.Web.Tests.Hosting.Budget;

/// <summary>The real program, with a heap of 512 MB and its usual settings.</summary>
[Trait("Category", "Slow")]
public sealed class SmallHeapTests : IDisposable
{
    private const string Busy = "The server is busy, and serves those who are signed in first.";

    /// <summary>A process of 700 surfaces. Forty tabs of it would fill the heap.</summary>
    private static readonly byte[] BigProcess = Encoding.UTF8.GetBytes(Oversized.Document("process", Oversized.Process(700, 5)));

    private readonly ConcurrentQueue<string> failures = new();
    private readonly ConcurrentQueue<Circuit> tabs = new();

    public void Dispose()
    {
        foreach (var tab in tabs)
            tab.Dispose();
    }

    [Fact]
    public async Task Visitors_are_refused_while_a_student_submits_and_is_marked()
    {
        await using var server = await Server.StartAsync();
        await using var services = LabClass.ServicesOver(Database.At(server.DataFolder));
        var course = await LabClass.CreateAsync(services, students: 1, Classroom.Plan);
        using var visitor = new Visitor(new Uri(server.Url));

        List<Circuit> opened = [];
        while (opened.Count < 40 && await OpenBigProcessAsync(visitor) is { } tab)
            opened.Add(tab);
        Assert.InRange(opened.Count, 3, 12);

        // The student comes to a server that is already full, and visitors go on trying.
        var crowd = Task.WhenAll(Enumerable.Range(0, 40).Select(_ => Task.Run(() => OpenBigProcessAsync(visitor))));
        var receipt = await SubmitAsync(new Uri(server.Url), course);
        Assert.All(await crowd, Assert.Null);

        var work = await services.GetRequiredService<WorkService>().OpenAsync(course.Students[0].User, course.AssignmentId);
        Assert.Equal((receipt, (decimal?)10), (Assert.Single(work.Tasks[0].Attempts).Receipt, work.Grade.Score));

        // Room comes back as tabs are closed.
        await Task.WhenAll(tabs.Select(tab => tab.LeaveAsync()));
        Assert.NotNull(await OpenBigProcessAsync(visitor));
        Assert.Empty(failures);
        Assert.Empty(server.Log);
    }

    /// <summary>Null where the visitor was told that the server is busy.</summary>
    private async Task<Circuit?> OpenBigProcessAsync(Visitor visitor)
    {
        var tab = new Circuit(failures.Enqueue);
        try
        {
            await tab.OpenAsync(visitor, "new/process", BigProcess);
        }
        catch (HttpRequestException refused) when (refused.StatusCode == HttpStatusCode.ServiceUnavailable)
        {
            tab.Dispose();
            return null;
        }

        tabs.Enqueue(tab);
        var shown = await tab.FindAsync(node => node["data-chain"] == "K0" || IsBusyText(node));
        return IsBusyText(shown) ? null : tab;

        bool IsBusyText(Node node) =>
            node.Tag is "p" or "span" && tab.Read(_ => node.Text).Contains(Busy, StringComparison.Ordinal);
    }

    /// <returns>The receipt.</returns>
    private async Task<string> SubmitAsync(Uri site, LabClass course)
    {
        using var student = new Visitor(site);
        using var page = new Circuit(failures.Enqueue);
        await student.SignInAsync(course.Students[0].UserName, LabClass.Password);
        await page.OpenAsync(student, $"work/{course.AssignmentId}");
        await page.FindAsync(node => node["data-question"] is not null);
        foreach (var question in page.Read(tree => tree.Elements().Where(node => node["data-question"] is not null).ToList()))
        {
            var input = page.Read(_ => question.Elements().First(node => node.Tag == "input"));
            await page.RaiseAsync(input, "input", Classroom.Right[question["data-question"]!]!.Text);
        }

        await page.RaiseAsync(await page.FindAsync(node => node.Tag == "button" && node.Text == "Submit"), "click");
        var link = await page.FindAsync(node => node["href"]?.StartsWith("receipts/", StringComparison.Ordinal) == true);
        return link["href"]!.Split('/')[1];
    }
}
