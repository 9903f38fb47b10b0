using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Documents.Json;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>One thing that is asked of a design, and what is wrong with it; no faults means that it is right.</summary>
public sealed record DesignCheck(string Id, string Role, Message Title, IReadOnlyList<Message> Faults);

/// <summary>One dimensional scheme of a design.</summary>
/// <param name="Name">Empty for the only scheme of a turned part.</param>
/// <param name="Obstacles">What keeps this scheme from being computed.</param>
/// <param name="Faulty">The links to draw in red once it is marked.</param>
public sealed record OwnScheme(string Name, ProcessProblem Process, IReadOnlyList<Finding> Obstacles, IReadOnlySet<string> Faulty)
{
    /// <summary>The names that the drawing gives to this scheme's sizes.</summary>
    public IReadOnlyList<string> DrawingNames { get; init; } = [];

    /// <summary>The structure of <see cref="Process"/>, where judging it has found that already.</summary>
    internal ProcessScheme? Structure { get; init; }

    /// <summary>An edit of it, in which a design size that was just added takes the drawing's next free name.</summary>
    public ProcessProblem Named(ProcessProblem edited)
    {
        var taken = Process.Links().Select(entry => entry.Link.Name);
        var isAdded = edited.Design.Count == Process.Design.Count + 1;
        return isAdded && DrawingNames.Except(taken).FirstOrDefault() is { } name
            ? edited with { Design = edited.Design.SetItem(edited.Design.Count - 1, edited.Design[^1] with { Name = name }) }
            : edited;
    }
}

/// <summary>A student's scheme or route, judged, with the analysis that their later answers are marked against.</summary>
/// <remarks>The design is a whole document. It is stored as the text of the answer to each of its checks.</remarks>
public sealed class StudentDesign
{
    /// <summary>The id of the first check, whose answer is the one that is read.</summary>
    public const string Id = "design";

    private const string PendingId = "pending:";

    public required DesignTask Task { get; init; }

    /// <summary>As the student has it: the analysis itself at the second level; a plan or a <see cref="BodyRoute"/> at the third.</summary>
    public required Problem Draft { get; init; }

    public required IReadOnlyList<DesignCheck> Checks { get; init; }

    /// <summary>The process, the part or the eccentricities to draw; null while a route gives none.</summary>
    public Problem? Analysed { get; init; }

    /// <summary>Null until the design is whole enough to compute from.</summary>
    public Solution? Analysis { get; init; }

    /// <summary>Empty for runouts, and while a route gives none.</summary>
    public IReadOnlyList<OwnScheme> Schemes { get; init; } = [];

    /// <summary>The drawing that a <see cref="BodyRoute"/> is written for.</summary>
    public BodyPart? Body { get; init; }

    /// <summary>
    /// For a graph of eccentricities: the axes that the part has had by the end of an operation, or as a blank for null.
    /// </summary>
    public Func<string?, IReadOnlySet<string>>? AxesBy { get; init; }

    /// <summary>For a graph of eccentricities: the values that the student takes from the handbook.</summary>
    public RunoutLookUps LookUps { get; init; } = RunoutLookUps.None;

    /// <summary>What keeps it from being computed. These give no answer away, so they show while the student works.</summary>
    public IReadOnlyList<Finding> Obstacles { get; init; } = [];

    /// <summary>The links to draw in red once it is marked.</summary>
    public IReadOnlySet<string> Faulty { get; init; } = new HashSet<string>();

    /// <summary>The scheme of a turned part's lengths or diameters; null for any other subject.</summary>
    public ProcessProblem? Process => Analysed as ProcessProblem;

    public ProcessSolution? Solved => Analysis as ProcessSolution;

    public static bool IsDesign(Step step) => step.Id.StartsWith(Id, StringComparison.Ordinal) && step.Value is ChoiceValue;

    /// <summary>Whether a step only holds the weight of the questions that an unfinished design has not yet led to.</summary>
    public static bool IsPending(Step step) => step.Id.StartsWith(PendingId, StringComparison.Ordinal);

    /// <summary>The answers with this design in place of the last one.</summary>
    public Answers Into(Answers answers, Problem draft)
    {
        var text = Written(draft);
        return Checks.Aggregate(answers, (changed, check) => changed.With(check.Id, text));
    }

    /// <summary>The draft with one of its schemes replaced.</summary>
    public Problem With(int row, ProcessProblem scheme) => Draft is PartProblem part
        ? part with
        {
            Analyses = part.Analyses.SetItem(row, part.Analyses[row] with { Process = Schemes[row].Named(scheme) }),
        }
        : scheme;

    /// <param name="text">Null, or a text that is no such document, is an empty design.</param>
    internal static StudentDesign Of(DesignTask task, Problem variant, HandbookUse? handbook, string? text)
    {
        if (task is { Subject: DesignSubject.Body, Level: DesignLevel.Route })
            return BodyRouteJudge.Judge(task, (PartProblem)variant, handbook, text);
        var draft = string.IsNullOrWhiteSpace(text) ? null : DocumentReader.Read(text).Problem;
        if (task.Level == DesignLevel.Route)
            return RouteJudge.Judge(task, variant, draft as PlanProblem);
        return PlanSchemes.Reference(variant, task.Subject) switch
        {
            EccentricityProblem axes =>
                RunoutJudge.Judge(task, axes, RunoutLookUps.Of(variant, handbook), draft as EccentricityProblem),
            var schemes => SchemesJudge.Judge(task, schemes, draft),
        };
    }

    /// <summary>The design that the key holds.</summary>
    internal static string RightText(DesignTask task, Problem variant, HandbookUse? handbook) => Written(
        task.Level == DesignLevel.Scheme ? PlanSchemes.Reference(variant, task.Subject)
        : variant is PartProblem part ? BodyRoute.Of(part) with { Casting = handbook?.Casting?.Name }
        : task.KeyOf(variant));

    /// <summary>The checks as steps, then the working of the analysis, or a step in place of each role of it.</summary>
    /// <param name="text">The student's document, which is the value of each check that it passes.</param>
    /// <param name="right">The key's document, which is the value of the others.</param>
    internal Solution Working(string? text, string right, IEnumerable<string> roles)
    {
        var working = new Working();
        var label = new Message($"design.{Task.Level}.answer");
        working.Begin(new Message($"design.{Task.Level}.section"));
        foreach (var check in Checks)
        {
            var value = new ChoiceValue(check.Faults.Count == 0 && text is not null ? text : right, label);
            working.Add(new Step(check.Id, Symbol.None, check.Title, value) { Role = check.Role, Options = [new ChoiceValue("{}", label)] });
        }

        foreach (var section in Analysis?.Sections.Where(section => !IsDrawnAlready(section)) ?? [])
        {
            working.Begin(section.Title, section.Subjects);
            foreach (var step in section.Steps)
                working.Add(step);
        }

        // Until there is a working, each of its roles keeps its weight, so that the design alone cannot earn it all.
        var present = Checks.Select(check => check.Role).ToHashSet();
        working.Begin(new Message("design.pending.section"));
        foreach (var role in roles.Where(role => Analysis is null && !present.Contains(role)))
            working.Add(new Step(PendingId + role, Symbol.None, new Message(role), new ChoiceValue("", new Message("design.pending"))) { Role = role });
        return new DesignWorking(working, Analysis);
    }

    private static string Written(Problem draft) => draft is BodyRoute route ? route.Write() : DocumentWriter.Write(draft);

    /// <summary>The tree of eccentricities is the design itself, and a body's diameters only hang on their axis.</summary>
    private bool IsDrawnAlready(Section section) => section.Steps.Any(step => step.Role == EccentricityRoles.Tree)
        || (Schemes.Count > 1 && Schemes.Any(scheme => scheme.Process.Axis == ProcessAxis.Radial
            && section.Steps.Any(step => step.Id == $"{scheme.Name}/derived-tree")));
}
