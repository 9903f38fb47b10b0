using System.Globalization;
using System.IO.Compression;
using Microsoft.Playwright;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.ReadyCourses.Templates;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Solutions;

namespace WebDim.Browser.Tests.Methods;

/// <summary>Works 4, 6 and 8 at the levels where the student designs the scheme, or the route too.</summary>
public class DesignLevelTests(Site site) : BrowserTest(site)
{
    private static readonly Language Russian = Language.Russian;

    [Fact]
    public async Task A_student_does_work_4_from_the_drawing_to_the_note()
    {
        var server = await StartServerAsync();
        var teacher = await OpenAsync(server.AdministratorLink, server: server);
        await teacher.FillAccountAsync("Teacher 01");
        var student = await OpenAsync(locale: "ru", server: server);
        await student.RegisterAsync();
        await ReadyCourseTests.JoinAsync(student, await ReadyCourseTests.TakeAsync(teacher, CourseTemplate.Works));
        await student.Link(CourseTemplate.Works.Assignments(Language.English).ElementAt(3).Title).ClickAsync();
        var badge = await student.Locator(".statement > .actions > .badge").InnerTextAsync();
        var paper = Dealt("process-shaft-scheme", int.Parse(badge.Split(' ')[^1], CultureInfo.InvariantCulture));
        await Expect(student.Locator("[data-question]")).ToHaveCountAsync(0);

        var own = await BuildSchemeAsync(student, (ProcessProblem)paper.Design!.Draft);
        await student.Locator(".design-sheet .tabs button").First.ClickAsync();
        await AnswerAsync(student, paper, own, Russian);
        await Expect(student.Locator("[data-combined]")).ToContainTextAsync(own.Allowances[0].Name);
        await student.Locator("textarea[data-conclusions]").FillAsync("Техпроцесс обеспечивает размеры чертежа.");
        await student.Locator(".submit-bar .button.primary").ClickAsync();

        await Expect(student.Locator("[data-outcome=Accepted]")).ToContainTextAsync("10 из 10");
        await student.AssertAccessibleAsync();
        await student.Locator("[data-outcome=Accepted] a").ClickAsync();
        await student.Button("Пояснительная записка").ClickAsync();
        var download = await student.RunAndWaitForDownloadAsync(() => student.Locator("[data-download=docx]").ClickAsync());
        await using var note = await ZipFile.OpenReadAsync(await download.PathAsync());
        using var text = new StreamReader(await note.GetEntry("word/document.xml")!.OpenAsync());
        Assert.Matches("Содержание.*Совмещённый граф.*Проверка припусков.*Техпроцесс обеспечивает", await text.ReadToEndAsync());
    }

    [Fact]
    public async Task Two_sound_routes_earn_full_marks_and_an_unsound_one_is_shown_its_failing_chain()
    {
        var server = await StartServerAsync();
        var page = await OpenAsync(server.AdministratorLink, server: server);
        await page.FillAccountAsync("Teacher 01");
        var paper = Dealt("process-shaft-route", 1);
        var forged = (PlanProblem)paper.Design!.Draft;
        var facing = forged.Operations[0];
        var fromEnd = facing with { Cuts = facing.Cuts.SetItem(0, facing.Cuts[0] with { From = forged.Faces[^1].Name }) };
        var rolled = forged with { Blank = new() { Kind = BlankKind.Bar }, Operations = forged.Operations.SetItem(0, fromEnd) };
        var check = page.Locator(".submit-bar .button.primary");

        foreach (var route in (PlanProblem[])[forged, rolled])
        {
            await page.VisitAsync("tasks/process-shaft-route");
            await WriteRouteAsync(page, route);

            // The questions follow the route, and are the final ones once the server has come as far as marking it.
            await check.ClickAsync();
            await Expect(page.Locator(".design-sheet [data-verdict=Right]").First).ToBeVisibleAsync();
            await AnswerAsync(page, paper, route, Language.English);
            await check.ClickAsync();
            await Expect(page.Locator(".submit-bar [role=status]")).ToContainTextAsync("100");
        }

        await page.Button("Remove 020").ClickAsync();
        await Expect(page.Locator(".route-answer")).ToHaveCountAsync(3);
        await check.ClickAsync();
        await Expect(page.Locator("[data-design-faults]")).ToContainTextAsync("The chain that fails: [A");
        await page.AssertAccessibleAsync();
    }

    [Fact]
    public async Task The_schemes_of_a_bracket_and_the_graph_of_a_gear_blank_are_drawn_on_their_canvases()
    {
        var server = await StartServerAsync();
        var page = await OpenAsync(server.AdministratorLink, server: server);
        await page.FillAccountAsync("Teacher 01");
        var drawer = new DesignDrawer(page, Language.English);
        async Task<Paper> OpenVariantAsync(string id, int number)
        {
            await page.VisitAsync($"tasks/{id}");
            await page.Locator("input.short").FillAsync($"{number}");
            await page.Keyboard.PressAsync("Tab");
            await Expect(page.Locator(".statement .badge").First).ToHaveTextAsync($"Variant {number}");
            Assert.InRange(await SmallestLetteringAsync(page), 10.95, 30);
            return Dealt(id, number);
        }

        async Task CheckAsync(int checks)
        {
            await page.Locator(".submit-bar .button.primary").ClickAsync();
            await Expect(page.Locator(".design-sheet [data-verdict=Right]")).ToHaveCountAsync(checks);
        }

        await OpenVariantAsync("process-shaft", 2);
        var bracket = await OpenVariantAsync("part-housing-scheme", 2);
        foreach (var (row, start) in bracket.For(Answers.None).Design!.Schemes.Index())
        {
            await page.Locator(".design-schemes button").Nth(row).ClickAsync();
            await Expect(page.Locator(".design-schemes button").Nth(row)).ToHaveAttributeAsync("aria-pressed", "true");
            await drawer.DrawAsync(start.Process, bracket.Design!.Schemes[row].Process);
        }

        await CheckAsync(3);
        await Expect(page.Locator("[data-question^='Ø/eccentricity:']")).ToHaveCountAsync(2);

        var gear = await OpenVariantAsync("eccentricity-scheme", 4);
        var empty = (EccentricityProblem)gear.For(Answers.None).Design!.Draft;
        await drawer.DrawAsync(empty, (EccentricityProblem)gear.Design!.Draft);
        await CheckAsync(4);
        await Expect(page.Locator("[data-question='runout:2TE1']")).ToBeVisibleAsync();
        await page.AssertAccessibleAsync();
    }

    /// <summary>In pixels on the screen, among the task's figures that are shown. Indices are left out.</summary>
    private static Task<double> SmallestLetteringAsync(IPage page) => page.EvaluateAsync<double>(
        """
        () => Math.min(...[...document.querySelectorAll(":is(.statement, .drawing-above) .figure-port text")]
          .filter(text => text.getBoundingClientRect().width > 0)
          .map(text => parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b)))
        """);

    private static Paper Dealt(string id, int number) =>
        new(BankTask.Named(id)!.Variant(number), Asked.UsualFor(BankTask.Named(id)!));

    private static async Task AnswerAsync(IPage page, Paper paper, Problem design, Language language)
    {
        var sheet = new SheetFiller(page, language);
        var steps = paper.For(paper.Design!.Into(Answers.None, design)).Questions.Select(question => question.Step);
        foreach (var step in steps.Where(step => !StudentDesign.IsDesign(step)))
            await sheet.EnterAsync(step, step.Value);
    }

    /// <summary>Enters the links in the tables, and returns the scheme under the names that the page gives them.</summary>
    private static async Task<ProcessProblem> BuildSchemeAsync(IPage page, ProcessProblem right)
    {
        await page.Locator(".design-sheet .tabs button").Last.ClickAsync();
        for (var count = 2; count < right.Surfaces.Count; count++)
        {
            await page.Button(Russian["scheme.surface.insert", "1"]).First.ClickAsync();
            await Expect(page.Locator(".surface-table tbody tr")).ToHaveCountAsync(count + 1);
        }

        var own = right.MapLinks(_ => null) with { Part = null };
        foreach (var (address, link) in right.Links())
        {
            own = own.AddLink(address.Kind, "", "", address.Operation, Russian["scheme.blank-letter"]).Problem;
            own = own.WithLink(address, link with { Name = own.LinkAt(address)!.Name });
            var (field, figure) = link switch
            {
                Dimension size => ("tolerance", size.Tolerance),
                DesignSize size => ("size", size.Size),
                _ => ("min", ((Allowance)link).Min!.Text),
            };
            var adders = page.Locator($"[data-add={address.Kind.ToString().ToLowerInvariant()}]");
            await adders.Nth(Math.Max(0, address.Operation)).ClickAsync();
            foreach (var (name, text) in new[] { ("from", link.From), ("to", link.To), (field, figure ?? "") })
                await page.Locator($"[data-path='{address.Path}.{name}']").FillAsync(text);
        }

        return own;
    }

    private static async Task WriteRouteAsync(IPage page, PlanProblem route)
    {
        static Task ChooseAsync(ILocator within, string field, string label) =>
            within.Locator($"[data-route={field}]").SelectOptionAsync(new SelectOptionValue { Label = label });
        var english = Language.English;
        var blank = new SelectOptionValue { Label = english[$"plan.blank.{route.Blank.Kind}"] };
        await page.GetByLabel("kind of blank").SelectOptionAsync(blank);
        foreach (var operation in route.Operations)
        {
            await page.Button("Add an operation").ClickAsync();
            var card = page.Locator($".route-answer[data-operation='{operation.Name}']");
            await ChooseAsync(card, "datum", operation.Datum!);
            await ChooseAsync(card, "holding", english[$"plan.holding.{operation.Holding}"]);
            if (operation.Base is not null)
                await ChooseAsync(card, "base", operation.Base);
            await card.Locator("[data-route=centring]").SetCheckedAsync(operation.Centring);
            foreach (var (row, cut) in operation.Cuts.Index())
            {
                await page.Button($"Cut {cut.Surface} in operation {operation.Name}").ClickAsync();
                var line = card.Locator($"[data-cut='{row}']");
                await ChooseAsync(line, "method", english[MachiningMethod.Named(cut.Method)!.Title]);
                if (route.Faces.Exists(face => face.Name == cut.Surface))
                    await ChooseAsync(line, "from", cut.From is null ? $"datum ({operation.Datum})" : $"from {cut.From}");
            }
        }
    }
}
