using System.Net;
using System.Net.WebSockets;
using Bunit;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Library;
using WebDim.Coursework.People;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Web.Hosting.Budget;
using WebDim.Web.Tests.Api;
using WebDim.Web.Tests.Courses;
using WebDim.Web.Workbench;

namespace WebDim.Web.Tests.Hosting.Budget;

public sealed class BusyPageTests(TestApp app) : PageContext, IClassFixture<TestApp>
{
    private const long Megabyte = 1 << 20;

    [Fact]
    public async Task A_visitor_past_the_budget_is_told_so_in_their_language_and_can_still_sign_in()
    {
        using var client = app.NewClient();
        client.DefaultRequestHeaders.Add("Cookie", "webdim-language=ru");
        using (Fill(app.Get<ServerBudget>()))
        {
            using var refused = await client.GetAsync("examples/fork");
            var page = WebUtility.HtmlDecode(await refused.Content.ReadAsStringAsync());

            Assert.Equal(
                (HttpStatusCode.ServiceUnavailable, 5), (refused.StatusCode, refused.Headers.RetryAfter?.Delta?.Seconds));
            Assert.Contains("Сервер занят", page, StringComparison.Ordinal);
            Assert.DoesNotContain("blazor.web", page, StringComparison.Ordinal);
            Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("account/sign-in")).StatusCode);
        }

        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("examples/fork")).StatusCode);
    }

    [Fact]
    public async Task A_connection_that_comes_without_a_page_is_closed_past_the_budget()
    {
        using var client = app.NewClient();
        using var socket = new ClientWebSocket { Options = { Proxy = null } };
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(25));
        using var others = Fill(app.Get<ServerBudget>());
        await socket.ConnectAsync(new Uri($"ws://{client.BaseAddress!.Authority}/_blazor"), patience.Token);

        var handshake = "{\"protocol\":\"blazorpack\",\"version\":1}\u001e"u8.ToArray();
        await socket.SendAsync(handshake, WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        while (socket.State == WebSocketState.Open)
            await socket.ReceiveAsync(new byte[1024], patience.Token);

        Assert.Equal(WebSocketState.CloseReceived, socket.State);
    }

    [Theory]
    [InlineData("forged-shaft", "[data-action=propose-route]")]
    [InlineData("pinion-shaft-as-printed", "[data-mends]")]
    public async Task A_search_that_gets_no_turn_says_so_and_runs_when_asked_again(string example, string button)
    {
        var session = new EditSession(Example.Named(example)!.Open(T));
        var editor = Render<DocumentEditor>(parameters => parameters.Add(view => view.Session, session));
        using (Fill(Budget))
            await editor.Find(button).ClickAsync();
        Assert.StartsWith("The server is busy", editor.Find("p.note[role=alert]").TextContent, StringComparison.Ordinal);

        await editor.Find(button).ClickAsync();

        Assert.Empty(editor.FindAll("p.note[role=alert]"));
        Assert.NotEmpty(editor.FindAll("[data-mend], [data-route]"));
    }

    [Fact]
    public async Task A_document_with_no_room_is_kept_unsolved_and_opens_when_there_is_some()
    {
        var student = await LabClass.AddAccountAsync(app.Get<IServiceProvider>(), "Student 01");
        var stored = await app.Get<DocumentStore>().CreateAsync(student.User, "chain", "", Oversized.Chain(300));
        await using var tab = new Tab(app, student.User);
        using (var otherTabs = new PageBudget(tab.Services.GetRequiredService<ServerBudget>(), student.User))
        {
            // Of the account's 192 MB, one is left.
            otherTabs.NewHold().Resize(191 * Megabyte);
            await tab.OpenAsync($"documents/{stored.Id}");
            await tab.ShowsAsync("Your open tabs take all the memory");
            await tab.TypeAsync(".workbench-title input", "Typed meanwhile");
            await tab.FindAsync("[data-save=saved]");
            Assert.Empty(tab.Page.FindAll(".chain-editor"));
        }

        await tab.PressAsync("Try again");

        await tab.FindAsync(".chain-editor");
        Assert.Equal("Typed meanwhile", (await app.Get<DocumentStore>().LoadAsync(student.User, stored.Id))!.Title);
    }

    [Fact]
    public async Task Short_of_room_a_document_forgets_its_oldest_undo_steps_and_stays_open()
    {
        using var page = new PageBudget(Budget, CurrentUser.Anonymous);
        var problem = Example.Named("fork")!.Open(T);
        await using var document = new OpenDocument(problem, "", page.NewHold(), _ => "", _ => Task.FromResult(true), () => { });
        document.Reserve(DocumentWriter.Write(problem));
        using var others = Fill(Budget);

        for (var edit = 0; edit < 200; edit++)
        {
            document.Session.Edit(problem with { Title = new string((char)('a' + (edit % 2)), 2000) });
            document.Reserve(DocumentWriter.Write(document.Session.Problem));
        }

        var undone = 0;
        for (; document.Session.CanUndo; undone++)
            document.Session.Undo();
        Assert.Null(document.Busy);
        Assert.InRange(undone, 10, 100);
    }

    private static PageBudget Fill(ServerBudget server)
    {
        var others = new PageBudget(server, CurrentUser.Anonymous);
        others.NewHold().Count(server.Limits.Bytes);
        return others;
    }
}
