using Bunit;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain.Solutions;
using WebDim.Web.Marking;

namespace WebDim.Web.Tests.Marking;

public sealed class AnswerSheetTests : PageContext
{
    private static readonly Paper Pinion = new(new Variant("own", 1, new("", ""), new("", ""), DocumentWriter.Write(Example.Named("pinion-shaft")!.Open(Language.English))));

    private Answers answers = Answers.None;

    [Fact]
    public void A_limit_is_not_called_the_least_or_the_greatest()
    {
        var sheet = Sheet(new Paper(BankTask.Named("process-shaft")!.Variant(1), [new Asked("process.role.limit")]));

        Assert.NotEmpty(sheet.FindAll("[data-question^='limit:']"));
        Assert.All(sheet.FindAll("[data-question]"), question => Assert.DoesNotMatch("Least|Greatest|min|max", question.TextContent));
    }

    [Fact]
    public void A_link_goes_round_increasing_decreasing_and_out()
    {
        var sheet = Sheet(new Paper(BankTask.Named("chain-table")!.Variant(1)));
        IEnumerable<Term>? Press()
        {
            sheet.Find("[data-question=links] [data-option=A2]").Click();
            sheet.Render(parameters => parameters.Add(view => view.Answers, answers));
            return answers["links"]?.Terms;
        }

        Assert.Equal([new("A2", 1)], Press());
        Assert.Equal([new("A2", -1)], Press());
        Assert.Empty(Press()!);
    }

    [Fact]
    public async Task A_stored_chain_is_drawn_as_it_was_given_and_a_drawn_arrow_takes_the_name_pressed_next()
    {
        answers = Answers.None.With("links", new Answer { Terms = [new("A4", 1), new("A1", -1)] });
        var sheet = Sheet(new Paper(BankTask.Named("chain-table")!.Variant(1)));
        var canvas = sheet.FindComponent<Kinds.Chains.ChainCanvas>();
        Assert.Equal(["A1: decreasing", "A4: increasing"], sheet.FindAll(".chip.plus, .chip.minus").Select(chip => chip.GetAttribute("aria-label")));

        await canvas.InvokeAsync(() => canvas.Instance.Draw(180));
        Assert.Equal(2, answers["links"]!.Terms!.Count);
        sheet.Find("[data-option=A5]").Click();

        Assert.Equal([new("A1", -1), new("A4", 1), new("A5", -1)], answers["links"]!.Terms!);
    }

    [Fact]
    public void Neither_the_sheet_nor_its_hints_nor_the_statement_hold_an_answer()
    {
        answers = AnswerKey.Right(new Paper(Pinion.Variant, [new(Pinion.Questions.First(question => question.Step.Value is TermsValue).Role)]), Language.English);
        var statement = Render<StatementView>(parameters => parameters.Add(view => view.Paper, Pinion));
        var marked = Render<MarkedSheet>(parameters => parameters.Add(view => view.Paper, Pinion).Add(view => view.Answers, answers));
        var sheet = Sheet(Pinion);

        Assert.NotEmpty(sheet.FindAll(".hint"));
        foreach (var markup in (string[])[sheet.Markup, marked.Markup, statement.Find("section").TextContent])
            Assert.All((string[])["170.33", "171.59", "140.33", "174.72"], solved => Assert.DoesNotContain(solved, markup, StringComparison.Ordinal));
        marked.Render(parameters => parameters.Add(view => view.ShowSolution, true));
        Assert.Contains("171.59", marked.Markup, StringComparison.Ordinal);
    }

    [Fact]
    public void The_sections_do_not_give_the_order_of_solution_away()
    {
        var order = Pinion.Questions.Single(question => question.Step.Value is NamesValue).Step.Id;
        IEnumerable<string> Chains(Answers given) => Pinion.Sections(given).SelectMany(section => section.Key.Subjects.Take(1));

        Assert.Equal(["A1", "A2", "A3", "A4", "A5", "Z2", "Z4"], Chains(Answers.None).Take(7));
        Assert.Equal(["A4", "Z11", "A1"], Chains(Answers.None.With(order, new Answer { Names = ["A4", "Z11"] })).Take(3));
    }

    [Fact]
    public void A_mark_goes_when_its_answer_is_changed()
    {
        var paper = new Paper(BankTask.Named("chain-table")!.Variant(1));
        var submitted = answers = Answers.None.With("closing.nominal", "6");
        var sheet = Sheet(paper);
        sheet.Render(parameters => parameters.Add(view => view.Marks, Marker.Mark(paper, submitted)).Add(view => view.MarkedAnswers, submitted));
        Assert.Equal("Wrong", sheet.Find("[data-question='closing.nominal']").GetAttribute("data-verdict"));

        sheet.Find("[data-question='closing.nominal'] input").Input("5");
        sheet.Render(parameters => parameters.Add(view => view.Answers, answers));

        Assert.Null(sheet.Find("[data-question='closing.nominal']").GetAttribute("data-verdict"));
    }

    [Fact]
    public void A_long_sheet_has_a_chain_editor_only_while_it_is_on_screen_and_keeps_the_answer()
    {
        var sheet = Sheet(Pinion);
        var chain = Pinion.Questions.First(question => question.Step.Value is TermsValue).Step.Id;
        var question = $"[data-question='{chain}']";
        Assert.Empty(sheet.FindAll(".chain-board, .graph-canvas"));

        sheet.Find($"{question} on-screen").TriggerEvent("onenterscreen", EventArgs.Empty);
        sheet.Find($"{question} [data-option=S2]").Click();
        sheet.Render(parameters => parameters.Add(view => view.Answers, answers));
        Assert.Single(sheet.FindAll(".chain-board"));
        sheet.Find($"{question} on-screen").TriggerEvent("onleavescreen", EventArgs.Empty);

        Assert.Empty(sheet.FindAll(".chain-board"));
        Assert.Contains("S2", sheet.Find($"{question} .answer-outline").TextContent, StringComparison.Ordinal);
        Assert.Equal([new("S2", 1)], answers[chain]!.Terms!);
    }

    [Fact]
    public async Task A_graph_whose_vertices_the_student_has_moved_stays_drawn_off_the_screen()
    {
        var sheet = Sheet(Pinion);
        const string Tree = "[data-question=derived-tree] on-screen";
        sheet.Find(Tree).TriggerEvent("onenterscreen", EventArgs.Empty);
        var canvas = sheet.FindComponent<WebDim.Web.Workbench.Graphs.GraphCanvas>();

        await canvas.InvokeAsync(() => canvas.Instance.Move("7", 40, 50));
        sheet.Find(Tree).TriggerEvent("onleavescreen", EventArgs.Empty);

        Assert.Same(canvas.Instance, sheet.FindComponent<WebDim.Web.Workbench.Graphs.GraphCanvas>().Instance);
    }

    private IRenderedComponent<AnswerSheet> Sheet(Paper paper) => Render<AnswerSheet>(parameters => parameters
        .Add(view => view.Paper, paper)
        .Add(view => view.Answers, answers)
        .Add(view => view.Hints, true)
        .Add(view => view.AnswersChanged, changed => answers = changed));
}
