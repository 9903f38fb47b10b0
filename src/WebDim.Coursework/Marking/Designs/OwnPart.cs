using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Documents.Kinds;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>One way to set a teacher's document.</summary>
/// <param name="Task">The id of the bank task that marks it.</param>
/// <param name="Level">1, 2 or 3.</param>
public sealed record PartLevel(string Task, int Level, Message Title);

/// <summary>Sets a level of a bank task on a teacher's own part.</summary>
public static class OwnPart
{
    /// <summary>The task that gives each subject's scheme whole.</summary>
    private static readonly Dictionary<DesignSubject, string> FirstLevels = new()
    {
        [DesignSubject.Linear] = "process-shaft",
        [DesignSubject.Radial] = "process-diameters",
        [DesignSubject.Runouts] = "eccentricity-shaft",
        [DesignSubject.Body] = "part-housing",
    };

    /// <summary>Empty for a document that is no plan, process, part or eccentricity analysis.</summary>
    public static IReadOnlyList<PartLevel> LevelsFor(Problem document) => [.. Choices(document).Select(choice => choice.Level)];

    /// <summary>The variant, proved like one of the bank's, or why the document cannot be set so.</summary>
    /// <param name="task">One of <see cref="LevelsFor"/>.</param>
    public static Parsed<Variant> Set(string task, Problem document, int number)
    {
        if (Choices(document).FirstOrDefault(choice => choice.Level.Task == task) is not ({ } level, var subject))
            return new Message("design.own.other-kind");
        var prepared = Prepared(document, subject, level.Level);
        if (!prepared.Success)
            return prepared.Error;
        var design = BankTask.Named(task) as DesignTask;
        var problem = prepared.Value is PartProblem part && design is { Level: DesignLevel.Route }
            ? KeyRoutes.For(part, design)
            : prepared.Value;
        var statement = design?.Statement ?? new Message($"design.own.{subject}.statement");
        var variant = Variant.Of(task, number, Bilingual.Of(level.Title), Bilingual.Of(statement), problem);
        return BankCheck.Fault(variant, mayBeViolated: false) is { } fault ? fault : variant;
    }

    private static IEnumerable<(PartLevel Level, DesignSubject Subject)> Choices(Problem document)
    {
        DesignSubject[] subjects = document switch
        {
            PlanProblem => [DesignSubject.Linear, DesignSubject.Radial, DesignSubject.Runouts],
            ProcessProblem or PartProblem => [DesignSubject.Body],
            EccentricityProblem => [DesignSubject.Runouts],
            _ => [],
        };
        return
            from subject in subjects
            let designs = BankTask.All.OfType<DesignTask>().Where(task => task.Subject == subject && !task.Kind.IsTaskOnly)
                .OrderBy(task => task.Level)
            from task in designs.Select(task => (task.Id, Level: (int)task.Level)).Prepend((Id: FirstLevels[subject], Level: 1))
            where task.Level < (int)DesignLevel.Route || document is not EccentricityProblem
            let title = new Message($"design.own.level-{task.Level}", new Message($"design.own.{subject}"))
            select (new PartLevel(task.Id, task.Level, title), subject);
    }

    private static Parsed<Problem> Prepared(Problem document, DesignSubject subject, int level)
    {
        var problem = document switch
        {
            PlanProblem plan => HandPlans.Routed(plan),
            ProcessProblem process => Schemes(new PartProblem().Add(process.Axis == ProcessAxis.Radial ? "Ø" : "X", process), level),
            PartProblem part => Schemes(part, level),
            _ => document,
        };
        var solution = Kind.Of(problem).Solve(problem);
        if (solution.Findings.FirstOrDefault(finding => finding.Status != Status.Ok) is { } failing)
            return new Message("bank.unsolvable", failing.Message);
        if (problem is PlanProblem routed)
            return Turned(routed, subject, level);
        return level > 1 && problem is PartProblem schemes && Unfit(schemes) is { } reason ? reason : problem;
    }

    /// <summary>A student who builds the schemes solves them by the worst case, without rounding.</summary>
    private static PartProblem Schemes(PartProblem part, int level)
    {
        static Analysis ByHand(Analysis analysis) => analysis.Process is not { } process ? analysis : analysis with
        {
            Process = process with
            {
                Round = null,
                Summation = null,
                Allowances = process.Allowances.ConvertAll(stock => stock with { Eccentricity = null }),
            },
        };
        var shape = part.Shape ?? part.Analyses.Select(analysis => analysis.Process?.Part?.Shape).FirstOrDefault();
        return level == 1 ? part : part with { Analyses = part.Analyses.ConvertAll(ByHand), Shape = shape };
    }

    private static Message? Unfit(PartProblem part)
    {
        if (part.Analyses.Find(analysis => analysis.Process is null) is { } runouts)
            return new Message("design.own.mixed", runouts.Name);
        foreach (var process in part.Analyses.Select(analysis => analysis.Process!))
        {
            var finished = BodyPart.FacesOf(process).Select(face => face.Finished.Name).ToHashSet();
            if (process.Axis == ProcessAxis.Radial)
                finished.Add(process.Surfaces[0]);
            if (process.Surfaces.Count > SchemeJudge.MostSurfaces)
                return new Message("design.own.too-large", SchemeJudge.MostSurfaces);
            if (process.Design.Find(size => size.PerSide || !finished.Contains(size.From) || !finished.Contains(size.To)) is { } layer)
                return new Message("design.own.layer", layer.Name);
            if (!process.Operations.Exists(operation => operation.Blank))
                return new Message("design.own.no-blank");
        }

        return null;
    }

    private static Parsed<Problem> Turned(PlanProblem plan, DesignSubject subject, int level)
    {
        var solution = PlanSchemes.Solved(plan);
        if (!PlanSchemes.Cuts(solution, subject).Any() || PlanSchemes.SchemeOf(solution, subject) is not { } scheme)
            return new Message("design.own.nothing-cut", new Message($"design.own.{subject}"));
        if (level == 1)
            return scheme;
        if (solution.Layers is [var layer, ..])
            return new Message("design.own.layer", layer.DesignName);
        return level == (int)DesignLevel.Scheme ? HandPlans.Stated(plan, subject) : KeyRoutes.For(plan);
    }
}
