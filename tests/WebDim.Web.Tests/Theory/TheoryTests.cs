using Bunit;
using WebDim.Documents.Texts;
using WebDim.Documents.Theory;
using WebDim.Web.Reference.Theory;

namespace WebDim.Web.Tests.Theory;

public sealed class TheoryTests : PageContext
{
    public static TheoryData<string> Topics => [.. TheoryTopic.All.Select(topic => topic.Name)];

    [Theory]
    [MemberData(nameof(Topics))]
    public void A_topic_has_its_method_a_worked_example_and_questions_in_both_languages(string name)
    {
        T = Language.Russian;
        var topic = TheoryTopic.Named(name)!;

        var page = Render<TopicPage>(parameters => parameters.Add(view => view.Name, name));
        foreach (var fold in page.FindAll("details.fold"))
            fold.TriggerEvent("ontoggle", EventArgs.Empty);
        page.Find(".working on-screen").TriggerEvent("onenterscreen", EventArgs.Empty);

        Assert.InRange(topic.Paragraphs.Count(), 3, 5);
        Assert.InRange(page.FindAll(".self-check details").Count, 3, 5);
        Assert.NotEmpty(page.FindAll(".figure"));
        Assert.NotEmpty(page.FindAll(".working .step-line"));
        Assert.DoesNotContain('_', page.Find("section").TextContent + page.Find(".self-check").TextContent);
        Assert.All(topic.Paragraphs.Select(paragraph => paragraph.Text).Concat(topic.SelfCheck.Select(check => check.Question)), text =>
        {
            Assert.Matches("[а-я]{4}", Language.Russian[text]);
            Assert.DoesNotMatch("[а-я]", Language.English[text]);
        });
        Assert.Same(topic, TheoryTopic.For(topic.Example.Open(T)));
    }

    [Fact]
    public void Every_work_has_lessons_with_a_figure_and_each_lesson_is_where_its_links_lead() => Assert.All(Lesson.All.GroupBy(lesson => lesson.Topic), lessons =>
    {
        T = Language.Russian;

        var page = Render<TopicPage>(parameters => parameters.Add(view => view.Name, lessons.Key));

        Assert.Subset(Lesson.All.Select(lesson => lesson.Topic).ToHashSet(), TheoryTopic.Works.Select(work => work.Name).ToHashSet());
        Assert.NotEmpty(page.FindAll(".lesson .plain-figure svg"));
        Assert.All(lessons, lesson =>
        {
            Assert.InRange(page.FindAll($"#{lesson.Id} p").Count, 2, 4);
            Assert.DoesNotContain('_', page.Find($"#{lesson.Id}").TextContent);
            Assert.All(lesson.Paragraphs, paragraph => Assert.DoesNotMatch("[а-я]", Language.English[paragraph.Text]));
        });
    });

    [Fact]
    public void An_unknown_topic_leads_back_to_the_list() =>
        Assert.Equal("reference", Render<TopicPage>(parameters => parameters.Add(view => view.Name, "alchemy")).Find("a").GetAttribute("href"));
}
