using WebDim.Documents.Kinds;
using WebDim.Documents.Questions;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Chains;
using WebDim.Domain.Compensators;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;
using Summation = WebDim.Domain.Chains.Summation;

namespace WebDim.Documents.Theory;

/// <summary>A page of theory. Its words are the texts <c>theory.name.*</c>, and its worked example is solved when it is shown.</summary>
public sealed class TheoryTopic
{
    private readonly string exampleName;
    private readonly Func<Problem, bool> suits;

    /// <param name="suits">Where a kind has several topics, which of its problems are this one's.</param>
    private TheoryTopic(string name, string exampleName, Func<Problem, bool>? suits = null) => (Name, this.exampleName, this.suits) = (name, exampleName, suits ?? (_ => true));

    /// <summary>The ten practical works, in order.</summary>
    public static IReadOnlyList<TheoryTopic> Works { get; } =
    [
        new("compensating-errors", "compensating-errors", IsBeyondMaxMin),
        new("drawing-check", "three-faults"),
        new("orientation", "stepped-roller"),
        new("process-lengths", "pinion-shaft", problem => problem is ProcessProblem { Axis: not ProcessAxis.Radial }),
        new("process-diameters", "bushing"),
        new("complex-parts", "housing"),
        new("routes", "hardened-bore"),
        new("eccentricities", "shaft-eccentricities"),
        new("equal-shims", "equal-shims", problem => problem is CompensatorProblem { Method: not CompensatorMethod.Doubling }),
        new("doubling-shims", "doubling-shims"),
    ];

    /// <summary>The three tasks of the test, in order.</summary>
    public static IReadOnlyList<TheoryTopic> Test { get; } = [new("production-type", "six-operations"), new("max-min", "gearbox-gap"), new("locating", "flat-in-v-block")];

    public static IReadOnlyList<TheoryTopic> All { get; } = [.. Works, .. Test];

    public string Name { get; }

    public Example Example => Example.Named(exampleName)!;

    public Message Title => Text("title");

    /// <summary>The title after the number of its work or task.</summary>
    public Message Heading => Works.Contains(this) ? new("theory.work", NumberIn(Works), Title) : new("theory.task", NumberIn(Test), Title);

    public Message Summary => Text("summary");

    public Message ExampleStatement => Text("example");

    /// <summary>Each paragraph with the formula that follows it, if any.</summary>
    public IEnumerable<(Message Text, Message? Rule)> Paragraphs => Numbers("text").Select(number => (Text($"text-{number}"), Optional($"rule-{number}")));

    public IEnumerable<(Message Question, Message Answer)> SelfCheck => Numbers("question").Select(number => (Text($"question-{number}"), Text($"answer-{number}")));

    public static TheoryTopic? Named(string? name) => All.FirstOrDefault(topic => topic.Name == name);

    /// <summary>It goes by the problem, so a teacher's own tasks get their theory too. Null for a kind that has none.</summary>
    public static TheoryTopic? For(Problem problem) => problem is QuestionsProblem questions
        ? Works.ElementAtOrDefault(questions.Work - 1) ?? Named("locating")
        : All.FirstOrDefault(topic => topic.Example.Kind.ProblemType == problem.GetType() && topic.suits(problem));

    /// <summary>Work 1 also has chains that are solved by probability.</summary>
    private static bool IsBeyondMaxMin(Problem problem) => problem is ChainProblem chain
        && (chain.Compensating.Count > 0 || chain.Links.Exists(
            link => link.Extra is not null) || chain.Method == Summation.Probabilistic);

    private int NumberIn(IEnumerable<TheoryTopic> topics) => topics.TakeWhile(topic => topic != this).Count() + 1;

    private Message Text(string part) => new($"theory.{Name}.{part}");

    private Message? Optional(string part) => Text(part) is var text && Catalogue.Has(text.Key) ? text : null;

    private IEnumerable<int> Numbers(string part) => Enumerable.InfiniteSequence(1, 1).TakeWhile(number => Optional($"{part}-{number}") is not null);
}
