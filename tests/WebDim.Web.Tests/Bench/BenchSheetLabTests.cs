using Bunit;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Measuring;
using WebDim.Web.Kinds.Bench;
using WebDim.Web.Marking;

namespace WebDim.Web.Tests.Bench;

public sealed class BenchSheetLabTests : PageContext
{
    private Answers answers = Answers.None;

    [Fact]
    public void A_reading_that_cannot_be_read_keeps_its_part_on_the_instrument()
    {
        var sheet = Sheet(new Paper(BankTask.Named("bench-1-caliper")!.Variant(1)));
        void Log(string text)
        {
            sheet.Find("[data-reading] input").Input(text);
            sheet.Render(parameters => parameters.Add(view => view.Answers, answers));
            sheet.Find("[data-reading]").Submit();
        }

        Log("30,o5");
        Assert.Contains("is not a number", sheet.Find("[data-reading=check] .field-error").TextContent, StringComparison.Ordinal);
        Assert.Equal("Unreadable", sheet.Find(".journal-cell[data-question=check]").GetAttribute("data-verdict"));

        Log("30,05");
        Assert.True(string.IsNullOrEmpty(sheet.Find("[data-reading='reading:1:A1'] input").GetAttribute("value")));
        Assert.Equal("30.05", sheet.Find("[data-question=check] .entry").TextContent);
    }

    [Fact]
    public void The_sheet_and_its_hints_hold_no_reading_and_no_gap()
    {
        var paper = new Paper(BankTask.Named("bench-1-micrometer")!.Variant(1));
        var lab = (MeasuringSolution)paper.Solution;
        answers = answers.With("zero-error", "0.01").With("reading:1:A1", "22");
        var sheet = Sheet(paper);
        sheet.Find("[data-question='reading:1:A2']").Click();
        sheet.Find(".instrument .chip").Click();
        var text = string.Concat(sheet.FindAll("section").Select(section => section.TextContent));

        Assert.StartsWith("Roller of unit 1. The last whole millimetre", sheet.Find("[data-words]").TextContent, StringComparison.Ordinal);
        Assert.All(lab.Readings.Select(reading => reading.Value.AsNumber).Where(shown => shown % 1 != 0), shown => Assert.DoesNotContain(T.Number(shown), text, StringComparison.Ordinal));
        Assert.All(sheet.FindAll("[data-gap]"), gap => Assert.Empty(gap.TextContent));
    }

    [Fact]
    public async Task The_page_learns_where_the_jaw_stops_only_once_it_is_closed()
    {
        var paper = new Paper(BankTask.Named("bench-1-micrometer")!.Variant(1));
        var size = ((MeasuringSolution)paper.Solution).Check.Value.AsNumber;
        var sheet = Sheet(paper);
        var view = sheet.FindComponent<InstrumentView>().Instance;
        Task<string?> MoveAsync(string grip, int setup = 1) => sheet.InvokeAsync(() => view.Move(setup, grip));

        Assert.DoesNotContain(T.Number(size), sheet.Find(".instrument").OuterHtml, StringComparison.Ordinal);
        Assert.EndsWith("\"stop\":null,\"shown\":10.03}", await MoveAsync("""{"opening":10.03}"""), StringComparison.Ordinal);
        Assert.Null(await MoveAsync("not a grip"));
        Assert.Null(await MoveAsync("""{"opening":9}""", setup: 0));
        Assert.Contains($"\"stop\":{T.Number(size)}", await MoveAsync("""{"opening":9}"""), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("bench-1-shaft")]
    [InlineData("bench-1-caliper")]
    [InlineData("bench-2-shims")]
    [InlineData("bench-2-runouts")]
    [InlineData("bench-3-shaft")]
    public void Whichever_sort_of_step_a_teacher_asks_alone_can_be_answered(string id)
    {
        T = Language.Russian;
        var variant = BankTask.Named(id)!.Variant(2);
        foreach (var asked in Asked.AllOf([variant]).Where(asked => asked.Role != "process.role.tree"))
        {
            var paper = new Paper(variant, [asked]);
            var shown = Sheet(paper).FindAll("[data-question]").Select(question => question.GetAttribute("data-question"));

            Assert.Empty(paper.Questions.Select(question => question.Step.Id).Except(shown));
            Assert.Equal(1, Marker.Mark(paper, AnswerKey.Right(paper, T)).Score);
        }
    }

    [Fact]
    public void Shims_go_in_and_out_of_a_unit_once_its_gap_is_logged()
    {
        var paper = new Paper(BankTask.Named("bench-2-shims")!.Variant(1));
        answers = AnswerKey.Right(new Paper(paper.Variant, [new Asked(BenchRoles.Kit)]), T);
        var sheet = Sheet(paper);
        string? Press(int chip)
        {
            sheet.Render(parameters => parameters.Add(view => view.Answers, answers));
            sheet.FindAll("[data-pack] .chip")[chip].Click();
            return answers["pack:1"]?.Text;
        }

        Assert.Equal(5, sheet.FindAll("[data-pack] .chip[disabled]").Count);
        sheet.Find("[data-reading] input").Input("0.7");
        Assert.Equal(["S3", "S1 + S3", "S1", "bare", "unserved", "S2"], new[] { 2, 0, 2, 0, 4, 1 }.Select(Press));
    }

    [Fact]
    public void A_part_is_sorted_once_it_is_measured_and_the_batch_is_shown_once_all_are()
    {
        var paper = new Paper(BankTask.Named("bench-2-selective")!.Variant(1));
        answers = AnswerKey.Right(new Paper(paper.Variant, [new Asked(BenchRoles.Prediction)]), T).With("bore:D1", "20");
        var sheet = Sheet(paper);

        Assert.Equal(15, sheet.FindAll(".journal-choice select[disabled]").Count);
        Assert.Empty(sheet.FindAll("[data-question='pair:1'], [data-figure=distributions]"));
        sheet.Find("[data-question='group:D1'] select").Change("1");
        Assert.Equal("2", answers["group:D1"]!.Text);

        answers = AnswerKey.Right(paper, T).With("pair:1", "3").With("pair:2", "3");
        sheet = Sheet(paper);
        Assert.Equal("that pin is in sleeve 1", sheet.Find("[data-gauged=Taken]").TextContent.Trim());
        Assert.Single(sheet.FindAll("[data-figure=distributions]"));
    }

    [Theory]
    [InlineData("bench-2-selective")]
    [InlineData("bench-3-own-route")]
    public void Every_question_is_on_the_sheet_once_those_before_it_are_answered(string id)
    {
        var variant = BankTask.Named(id)!.Variant(2);
        foreach (var asked in Asked.AllOf([variant]))
        {
            var paper = new Paper(variant, [asked]);
            answers = AnswerKey.Right(paper, T);
            var shown = Sheet(paper).FindAll("[data-question]").Select(question => question.GetAttribute("data-question"));

            Assert.Empty(paper.Questions.Select(question => question.Step.Id).Except(shown.Append("design")));
        }
    }

    [Fact]
    public void A_batch_goes_along_the_students_route_and_its_scrap_is_blamed_on_a_chain()
    {
        var task = BankTask.Named("bench-3-own-route")!;
        var paper = new Paper(task.Variant(2), Asked.UsualFor(task));
        Assert.Empty(Sheet(paper).FindAll("[data-run], [data-operation]"));

        answers = AnswerKey.Right(paper, T).With("Ø/size:d0.1", "30±1");
        var sheet = Sheet(paper);
        sheet.Find("[data-run=Own] .button.primary").Click();
        Assert.Equal("The blanks. Scrap so far: 0.", sheet.Find("[data-run=Own] .run-status").TextContent.Trim());
        sheet.Find("[data-run=Own] .button.primary").Click();

        Assert.EndsWith(
            "Scrap so far: 100.", sheet.Find("[data-run=Own] .run-status").TextContent.Trim(), StringComparison.Ordinal);
        Assert.StartsWith(
            "A black patch on 100 parts", sheet.Find("[data-blame='Z1.1']").TextContent.Trim(), StringComparison.Ordinal);
        Assert.Contains("Operation 005", sheet.Find("[data-figure=sketch-1]").TextContent, StringComparison.Ordinal);
    }

    private IRenderedComponent<AnswerSheet> Sheet(Paper paper) => Render<AnswerSheet>(parameters => parameters
        .Add(view => view.Paper, paper)
        .Add(view => view.Answers, answers)
        .Add(view => view.Hints, true)
        .Add(view => view.AnswersChanged, changed => answers = changed));
}
