using WebDim.Documents.Handbook;
using WebDim.Documents.Questions;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Chains;
using WebDim.Domain.Routes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Theory;

/// <param name="Address">From the site's root.</param>
internal sealed record HintLink(Message Title, string Address);

/// <summary>How to take a step, and where to read about it. It goes by the step's role, so it holds nothing of a variant.</summary>
/// <remarks>
/// The text is <c>hint.role</c>. A text <c>hint.role.step</c>, by the step's id up to any colon, or <c>hint.role.topic</c> comes first.
/// </remarks>
internal sealed record Hint(Message Text, IReadOnlyList<HintLink> Links)
{
    /// <summary>The roles that each lesson teaches, without <c>.role</c>. Any other role links to its task's page of theory.</summary>
    private static readonly Dictionary<string, string> Lessons = ByRole(new()
    {
        ["size-forms"] = "chain.look-up chain.limits chain.holds",
        ["equations"] = "chain.links chain.nominal chain.tolerance chain.deviations chain.mid-deviation bench.prediction",
        ["compensation"] = "chain.counted chain.cases chain.case-changes",
        ["chain-classes"] = "chain.ratio",
        ["probabilistic"] = "chain.risk-factor chain.drift chain.sigma chain.capability bench.observation",
        ["closing-methods"] = "chain.left chain.mean-tolerance chain.unit chain.unit-sum chain.accuracy-factor "
            + "chain.grade chain.link-tolerance chain.link-size chain.groups chain.group-tolerance chain.compensation "
            + "chain.correction chain.fitted-size chain.stock bench.group bench.pair",
        ["dimension-graph"] = "drawing.graph drawing.counts drawing.faults drawing.repair",
        ["orientation-scheme"] = "orientation.chain",
        ["specific-deviations"] = "orientation.specific orientation.sum orientation.deviation",
        ["process-scheme"] = "design.scheme",
        ["process-trees"] = "process.tree",
        ["process-chains"] = "process.chain process.order",
        ["process-tables"] = "process.tolerance design.look-up",
        ["process-solving"] = "process.limit process.size process.closing",
        ["axis-shift"] = "part.feed",
        ["route-search"] = "route.last route.route route.labour",
        ["route-accuracy"] = "route.factors route.accuracy",
        ["blank-eccentricity"] = "eccentricity.form",
        ["eccentricity-tree"] = "eccentricity.tree eccentricity.chain eccentricity.link eccentricity.stock",
        ["runout"] = "eccentricity.runout",
        ["compensator-range"] = "compensator.compensation compensator.limits compensator.fits compensator.shift compensator.reach",
        ["shim-kit"] = "compensator.shim-tolerance compensator.feasible compensator.steps compensator.count compensator.thickness "
            + "compensator.widened compensator.strip shims.strip-tolerance",
        ["regulation-diagram"] = "compensator.holds shims.diagram",
        ["doubling-kit"] = "bench.kit bench.pack",
        ["nomogram"] = "shims.sizes",
        ["datums"] = "design.route",
    });

    /// <summary>Where a topic has its own lesson on the same step.</summary>
    private static readonly Dictionary<(string Topic, string Lesson), string> OwnLessons = new()
    {
        [("process-diameters", "process-scheme")] = "radial-scheme",
        [("process-diameters", "process-trees")] = "radial-scheme",
        [("process-diameters", "process-chains")] = "radial-scheme",
        [("process-diameters", "process-solving")] = "radial-stock",
        [("complex-parts", "process-scheme")] = "projections",
        [("eccentricities", "process-scheme")] = "eccentricity-tree",
        [("eccentricities", "process-tables")] = "blank-eccentricity",
        [("doubling-shims", "shim-kit")] = "nomogram",
    };

    /// <summary>The handbook's tables that a student's own design is looked up in.</summary>
    private static readonly Dictionary<string, string[]> TablesOfTopics = new()
    {
        ["process-lengths"] = ["rough-faces", "finish-faces", "grades"],
        ["process-diameters"] = ["shaft-turning", "shaft-grinding", "formed-holes", "bar-holes", "grades"],
        ["complex-parts"] = ["casting-allowances", "formed-holes", "grades"],
        ["eccentricities"] = ["die-shift", "pierced-holes", "setup", "refinement"],
    };

    private static readonly HashSet<string> RolesWithFits =
    [
        "chain.look-up", "chain.grade", "chain.link-tolerance", "chain.link-size", "locating.sizes", "locating.clearance",
        "process.tolerance", "process.size", "design.look-up",
    ];

    /// <summary>Null for a step whose role has no hint.</summary>
    /// <param name="problem">The problem whose theory goes with the task.</param>
    public static Hint? For(Step step, Problem problem)
    {
        var topic = TheoryTopic.For(problem);
        string[] keys = [$"hint.{step.Role}.{step.Id.Split(':')[0]}", $"hint.{step.Role}.{topic?.Name}", $"hint.{step.Role}"];
        if (step.Role is null || Array.Find(keys, Catalogue.Has) is not { } key)
            return null;

        var role = step.Role.Replace(".role", "", StringComparison.Ordinal);
        var asked = QuestionsKind.QuestionOf(problem, step);
        var addsSquares = role == "chain.tolerance" && problem is ChainProblem { Method: Summation.Probabilistic };
        var own = addsSquares ? "probabilistic" : asked?.Lesson;
        var lesson = own is null ? LessonOf(role, topic) : Lesson.Named(own);
        var theory = lesson is null ? LinkTo(topic ?? TheoryTopic.Named("max-min")!) : LinkTo(lesson);
        return new Hint(new Message(key), [.. Tables(role, topic, problem), theory]);
    }

    private static HintLink LinkTo(Lesson lesson) => new(new Message("hint.theory", lesson.Title), lesson.Address);

    private static HintLink LinkTo(TheoryTopic topic) => new(new Message("hint.theory", topic.Title), $"reference/theory/{topic.Name}");

    private static Lesson? LessonOf(string role, TheoryTopic? topic) => Lessons.TryGetValue(role, out var usual)
        ? Lesson.Named(OwnLessons.GetValueOrDefault((topic?.Name ?? "", usual), usual))
        : null;

    private static IEnumerable<HintLink> Tables(string role, TheoryTopic? topic, Problem problem)
    {
        var tables = role switch
        {
            "design.look-up" => TablesOfTopics.GetValueOrDefault(topic?.Name ?? "", []),
            "design.route" or "process.tolerance" => ["grades"],
            _ => [],
        };
        foreach (var entry in tables.Select(HandbookEntry.Named).OfType<HandbookEntry>())
            yield return new HintLink(new Message("hint.table", entry.Table.Title), $"reference/tables?table={entry.Id}");
        if (RolesWithFits.Contains(role) && topic?.Name != "eccentricities")
            yield return new HintLink(new Message("reference.fits.title"), "reference/fits");
        if (problem is RouteProblem route)
        {
            yield return new HintLink(
                new Message("route.reference.title"), $"reference/routes?surface={route.Surface}".ToLowerInvariant());
        }
    }

    private static Dictionary<string, string> ByRole(Dictionary<string, string> rolesOfLessons) => rolesOfLessons
        .SelectMany(lesson => lesson.Value.Split(' ').Select(role => KeyValuePair.Create(role, lesson.Key)))
        .ToDictionary();
}
