using WebDim.Coursework.Assignments;
using WebDim.Coursework.Kinds.Questions;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Documents.Theory;
using WebDim.Domain;

namespace WebDim.Coursework.ReadyCourses.Templates;

/// <summary>A ready set of assignments. They are published and have no deadlines.</summary>
public sealed class CourseTemplate
{
    /// <summary>One for each question.</summary>
    private const int PointsForQuestions = 4;

    private const int PointsForAnswers = 10;

    /// <summary>The teacher gives them by hand.</summary>
    private const int PointsForConclusions = 2;

    /// <summary>The bank tasks of each work, by the name of its theory.</summary>
    private static readonly Dictionary<string, string[]> TasksOfWorks = new()
    {
        ["compensating-errors"] = ["chain-compensating", "chain-three-cases"],
        ["drawing-check"] = ["drawing-faults"],
        ["orientation"] = ["orientation-faces", "orientation-housing", "orientation-axes"],
        ["process-lengths"] = ["process-shaft-scheme"],
        ["process-diameters"] = ["process-diameters-scheme"],
        ["complex-parts"] = ["part-housing-scheme"],
        ["routes"] = ["route-plane", "route-shaft", "route-hole"],
        ["eccentricities"] = ["eccentricity-scheme"],
        ["equal-shims"] = ["compensator-chain-classic", "compensator-nomogram", "compensator-diagram"],
        ["doubling-shims"] = ["compensator-doubling"],
    };

    private static readonly string[] TasksOfTest = ["production-table", "chain-table", "locating-table"];

    private readonly Func<Language, IEnumerable<AssignmentPlan>> plan;

    private CourseTemplate(string name, Func<Language, IEnumerable<AssignmentPlan>> plan) => (Name, this.plan) = (name, plan);

    /// <summary>The ten practical works, and then, kind by kind, the tasks that neither template sets, for practice.</summary>
    public static CourseTemplate Works { get; } = new("works", language => TheoryTopic.Works.Select(work => Work(work, language)).Concat(Practice(language)));

    /// <summary>One assignment of three tasks, with variants by record book.</summary>
    public static CourseTemplate Test { get; } = new("test", language =>
    [
        new AssignmentPlan
        {
            Title = language["template.test.assignment"],
            Instructions = language["template.test.instructions"],
            Variants = VariantRule.RecordBook,
            Tasks = [.. TasksOfTest.Select(id => new TaskPlan(id))],
        },
    ]);

    public static IReadOnlyList<CourseTemplate> All { get; } = [Works, Test];

    public string Name { get; }

    public Message Title => new($"template.{Name}.title");

    public Message Summary => new($"template.{Name}.summary");

    /// <param name="language">Of the titles and instructions; the tasks themselves are in both.</param>
    public IEnumerable<AssignmentPlan> Assignments(Language language) => plan(language);

    /// <summary>A work ends with its control questions.</summary>
    private static IEnumerable<TaskPlan> TasksOf(TheoryTopic work) =>
        TasksOfWorks[work.Name]
            .Select(id => new TaskPlan(id, PointsForAnswers + PointsForConclusions) { HandPoints = PointsForConclusions })
            .Append(new TaskPlan(QuestionTask.On(work).Id, PointsForQuestions));

    private static AssignmentPlan Work(TheoryTopic work, Language language) => new()
    {
        Title = language[work.Heading],
        Instructions = language[work.Summary],
        Variants = VariantRule.Unique,
        Hints = true,
        Tasks = [.. TasksOf(work)],
    };

    private static IEnumerable<AssignmentPlan> Practice(Language language) => BankTask.All
        .ExceptBy(TheoryTopic.Works.SelectMany(TasksOf).Select(task => task.Key).Concat(TasksOfTest), task => task.Id)
        .GroupBy(task => task.Kind)
        .Select(tasks => new AssignmentPlan
        {
            Title = language["template.practice", tasks.Key.Title],
            Instructions = language["template.practice-instructions"],
            Mode = AssignmentMode.Practice,
            Variants = VariantRule.Unique,
            Tasks = [.. tasks.Select(task => new TaskPlan(task.Id))],
        });
}
