using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Handbook;
using WebDim.Documents.Texts;
using WebDim.Documents.Theory;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Questions;

public sealed class HintTests
{
    public static TheoryData<string> Tasks => [.. BankTask.All.Select(task => task.Id)];

    [Theory]
    [MemberData(nameof(Tasks))]
    public void Every_question_has_a_hint_that_says_more_than_its_title_and_links_to_pages_that_exist(string id)
    {
        HashSet<string> pages =
        [
            "reference/fits", "reference/routes?surface=plane", "reference/routes?surface=shaft", "reference/routes?surface=hole",
            .. Lesson.All.Select(lesson => lesson.Address),
            .. TheoryTopic.All.Select(topic => $"reference/theory/{topic.Name}"),
            .. HandbookEntry.All.Select(entry => $"reference/tables?table={entry.Id}"),
        ];

        foreach (var paper in Papers(id))
        {
            Assert.All(paper.Questions.Select(question => question.Step), step =>
            {
                var hint = Hint.For(step, paper.Topic);

                Assert.True(hint is not null, $"Texts/hint.json has no entry for the role {step.Role}.");
                Assert.All(Language.All,
                    language => Assert.DoesNotContain(language[step.Title], language[hint.Text], StringComparison.Ordinal));
                Assert.InRange(Language.English[hint.Text].Split(' ').Length, 10, 60);
                Assert.Contains(hint.Links, link => link.Address.StartsWith("reference/theory/", StringComparison.Ordinal));
                Assert.All(hint.Links, link => Assert.Contains(link.Address, pages));
            });
        }
    }

    [Theory]
    [InlineData("process-shaft-scheme", "design.role.look-up", "reference/tables?table=rough-faces")]
    [InlineData("process-diameters-scheme", "design.role.look-up", "reference/tables?table=shaft-turning")]
    [InlineData("process-diameters-scheme", "process.role.size", "reference/theory/process-diameters#radial-stock")]
    [InlineData("route-hole", "route.role.route", "reference/routes?surface=hole")]
    public void A_hint_links_to_the_table_or_the_lesson_of_its_own_work(string id, string role, string address)
    {
        var paper = Papers(id).First();

        var hint = Hint.For(paper.Questions.First(question => question.Role == role).Step, paper.Topic)!;

        Assert.Contains(address, hint.Links.Select(link => link.Address));
    }

    [Theory]
    [MemberData(nameof(Tasks))]
    public void A_sheet_does_not_ask_for_a_size_under_its_chain_or_in_the_order_of_solution(string id)
    {
        foreach (var paper in Papers(id))
        {
            var sections = paper.Sections(Answers.None);
            var ofChains = sections.Where(section => section.Any(question => question.Role == ProcessRoles.Chain));
            var sizes = sections.Where(
                section => section.Key.Steps.Any(step => step.Role == ProcessRoles.Size) && paper.Solution.Steps.Any(IsChain));

            Assert.Equal(paper.Questions.Select(question => question.Step.Id).Order(), sections.SelectMany(Ids).Order());
            Assert.All(ofChains.SelectMany(section => section), question => Assert.Equal(ProcessRoles.Chain, question.Role));
            Assert.All(sizes, section => Assert.Equal(Names(section).Order(NameOrder.Natural), Names(section)));
        }
    }

    private static bool IsChain(Step step) => step.Role == ProcessRoles.Chain;

    private static IEnumerable<string> Ids(IEnumerable<Question> section) => section.Select(question => question.Step.Id);

    private static IEnumerable<string> Names(IEnumerable<Question> section) => section.Select(question => question.Step.Subject ?? "");

    /// <summary>With every step that a teacher may ask.</summary>
    private static IEnumerable<Paper> Papers(string id) =>
        Enumerable.Range(1, 3).Select(number => new Paper(BankTask.Named(id)!.Variant(number)));
}
