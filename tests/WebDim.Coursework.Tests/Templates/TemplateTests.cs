using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.ReadyCourses.Templates;
using WebDim.Coursework.Tasks;
using WebDim.Coursework.Works;
using WebDim.Documents.Texts;
using WebDim.Documents.Theory;

namespace WebDim.Coursework.Tests.Templates;

[Trait("Category", "Slow")]
public sealed class TemplateTests : TestDatabase
{
    private static readonly CourseSettings Settings = new("Course", "UTC");

    [Fact]
    public void The_two_templates_set_every_task_of_the_bank_once() => Assert.Equal(
        BankTask.All.Select(task => task.Id).Order(),
        CourseTemplate.All.SelectMany(template => template.Assignments(Language.English)).SelectMany(plan => plan.Tasks).Select(task => task.Key).Order());

    [Fact]
    public void Each_task_links_to_the_theory_of_its_own_work()
    {
        static IEnumerable<TheoryTopic?> Topics(TaskPlan task) =>
            Enumerable.Range(1, 3).Select(number => TheoryTopic.For(new Paper(BankTask.Named(task.Key)!.Variant(number)).Topic));

        Assert.All(
            TheoryTopic.Works.Zip(CourseTemplate.Works.Assignments(Language.English)),
            work => Assert.Equal([work.First.Name], work.Second.Tasks.SelectMany(Topics).Select(topic => topic?.Name).Distinct()));
        Assert.Equal(TheoryTopic.Test, CourseTemplate.Test.Assignments(Language.English).Single().Tasks.SelectMany(Topics).Distinct());
    }

    [Fact]
    public void Each_task_of_a_work_but_its_questions_keeps_two_points_for_the_conclusions()
    {
        var tasks = CourseTemplate.Works.Assignments(Language.English).Take(10).SelectMany(plan => plan.Tasks);

        Assert.All(tasks, task => Assert.Equal(
            task.Key.StartsWith("questions-", StringComparison.Ordinal) ? (4, 0) : (12, 2), (task.Points, task.HandPoints)));
    }

    [Fact]
    public async Task A_student_can_open_all_ten_works_of_a_new_course()
    {
        var (student, assignments) = await JoinAsync(CourseTemplate.Works, Language.Russian, "");

        Assert.Equal(Enumerable.Range(1, 10).Select(number => $"Работа {number}"), assignments.Where(work => work.Counts).Select(work => work.Title.Split('.')[0]));
        foreach (var assignment in assignments)
            Assert.NotEmpty((await Get<WorkService>().OpenAsync(student, assignment.Id)).Tasks);
    }

    [Theory]
    [InlineData("230107", 7)]
    [InlineData("230145", 13)]
    public async Task The_record_book_gives_one_variant_for_all_three_tasks_of_the_test(string recordBook, int variant)
    {
        var (student, assignments) = await JoinAsync(CourseTemplate.Test, Language.English, recordBook);

        await Get<WorkService>().OpenAsync(student, Assert.Single(assignments).Id);

        await using var db = Open();
        Assert.Equal([variant, variant, variant], db.Works.Select(work => work.VariantNumber));
    }

    [Fact]
    public async Task Only_a_teacher_takes_a_template_and_only_into_a_course_of_their_own()
    {
        var (student, owner, other) = (await AddUserAsync("student"), await AddUserAsync("owner", Role.Teacher), await AddUserAsync("other", Role.Teacher));
        var courseId = await Get<CourseService>().CreateAsync(owner, Settings);

        await Assert.ThrowsAsync<DeniedException>(() => Get<TemplateService>().CreateAsync(student, Settings, CourseTemplate.Test, Language.English));
        await Assert.ThrowsAsync<DeniedException>(() => Get<TemplateService>().AddAsync(other, courseId, CourseTemplate.Test, Language.English));
        await Get<TemplateService>().AddAsync(owner, courseId, CourseTemplate.Test, Language.English);

        Assert.Equal(1, Assert.Single(await Get<CourseService>().ListAsync(owner)).Assignments);
    }

    private async Task<(CurrentUser Student, IReadOnlyList<Assignment> Assignments)> JoinAsync(CourseTemplate template, Language language, string recordBook)
    {
        var (teacher, student) = (await AddUserAsync("teacher", Role.Teacher), await AddUserAsync("student"));
        var courseId = await Get<TemplateService>().CreateAsync(teacher, Settings, template, language);
        await Get<JoinService>().JoinAsync(student, (await Get<CourseService>().GetAsync(teacher, courseId)).JoinCode, null, recordBook);
        return (student, (await Get<GradebookService>().ForStudentAsync(student, courseId)).Assignments);
    }
}
