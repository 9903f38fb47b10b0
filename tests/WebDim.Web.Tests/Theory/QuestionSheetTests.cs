using Bunit;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Web.Marking;

namespace WebDim.Web.Tests.Theory;

public sealed class QuestionSheetTests : PageContext
{
    private Answers answers = Answers.None;

    [Fact]
    public void A_control_question_is_ticked_and_explains_itself_only_once_it_is_answered_and_marked()
    {
        var paper = new Paper(BankTask.Named("questions-work-04")!.Variant(1));
        var step = paper.Questions[0].Step;
        var sheet = Sheet(paper, hints: false);

        foreach (var (option, ticked) in new[] { ("4", true), ("2", true), ("1", true), ("2", false) })
        {
            sheet.Find($"[data-question='{step.Id}'] [data-option='{option}']").Change(ticked);
            sheet.Render(parameters => parameters.Add(view => view.Answers, answers));
        }

        Assert.Equal(["1", "4"], answers[step.Id]!.Names!);
        Assert.DoesNotMatch("(true|false)-[0-9]", sheet.Markup);
        Assert.Empty(sheet.FindAll("[data-explanation], .step-hint"));

        sheet.Render(
            parameters => parameters.Add(view => view.Marks, Marker.Mark(paper, answers)).Add(view => view.MarkedAnswers, answers));

        var explanation = Assert.Single(sheet.FindAll("[data-explanation]"));
        Assert.Contains(T[step.Note!], explanation.TextContent, StringComparison.Ordinal);
        Assert.StartsWith(
            "reference/theory/process-lengths#", explanation.QuerySelector("a")!.GetAttribute("href"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("drawing-faults")]
    [InlineData("process-shaft")]
    [InlineData("route-hole")]
    public void Each_question_of_a_sheet_shows_its_hint_only_where_hints_are_on(string task)
    {
        var paper = new Paper(BankTask.Named(task)!.Variant(1));

        Assert.Equal(paper.Questions.Count, Sheet(paper, hints: true).FindAll("[data-question] .step-hint").Count);
        Assert.Empty(Sheet(paper, hints: false).FindAll(".step-hint"));
    }

    private IRenderedComponent<AnswerSheet> Sheet(Paper paper, bool hints) => Render<AnswerSheet>(parameters => parameters
        .Add(view => view.Paper, paper)
        .Add(view => view.Answers, answers)
        .Add(view => view.Hints, hints)
        .Add(view => view.AnswersChanged, changed => answers = changed));
}
