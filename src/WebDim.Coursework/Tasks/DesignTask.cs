using WebDim.Coursework.Tasks.Bodies;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Parts;
using WebDim.Documents.Plans;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks;

/// <summary>What a student must design before there is anything to compute.</summary>
public enum DesignLevel
{
    /// <summary>The drawing and the route are given; the student builds the scheme.</summary>
    Scheme = 2,

    /// <summary>Only the drawing is given; the student chooses the blank and the route.</summary>
    Route = 3,
}

/// <summary>What of a part is analysed.</summary>
public enum DesignSubject
{
    /// <summary>The lengths of a turned part.</summary>
    Linear,

    /// <summary>The diameters of a turned part.</summary>
    Radial,

    /// <summary>The eccentricities and runouts of a turned part.</summary>
    Runouts,

    /// <summary>The planes and holes of a housing or a bracket, with a scheme for each axis.</summary>
    Body,
}

/// <summary>
/// A task that starts from a drawing. Its variant has a sound route, which at the third level is never shown:
/// it is a plan for a turned part, and a part's schemes for a body.
/// </summary>
public abstract class DesignTask : BankTask
{
    public const string SchemeRole = "design.role.scheme";
    public const string LookUpRole = "design.role.look-up";
    public const string RouteRole = "design.role.route";

    /// <summary>With its notes, such a drawing fits above the scheme on a laptop's screen.</summary>
    private static readonly TurnedOptions Compact = new() { Width = 530, Height = 300 };

    private static readonly string[] RunoutRoles =
        [EccentricityRoles.Chain, EccentricityRoles.Link, EccentricityRoles.Stock, EccentricityRoles.Runout];

    public abstract DesignLevel Level { get; }

    public abstract DesignSubject Subject { get; }

    public override Kind Kind => Subject == DesignSubject.Body ? KindOf<PartKind>() : KindOf<PlanKind>();

    public override Message Title => new($"design.{Subject}.{Level}.title");

    public override IReadOnlyList<string> UsualRoles => (Subject, Level) switch
    {
        (DesignSubject.Runouts, DesignLevel.Scheme) => [SchemeRole, LookUpRole, .. RunoutRoles],
        (DesignSubject.Runouts, _) => [RouteRole, .. RunoutRoles],
        (DesignSubject.Body, DesignLevel.Scheme) =>
            [SchemeRole, LookUpRole, ProcessRoles.Tree, ProcessRoles.Chain, ProcessRoles.Size, PartSolver.FeedRole],
        (DesignSubject.Body, _) => [RouteRole, ProcessRoles.Chain, ProcessRoles.Size, PartSolver.FeedRole],
        (_, DesignLevel.Scheme) => [SchemeRole, LookUpRole, ProcessRoles.Tree, ProcessRoles.Chain, ProcessRoles.Size],
        _ => [RouteRole, ProcessRoles.Chain, ProcessRoles.Size],
    };

    internal Message Statement => new($"design.{Subject}.{Level}.statement");

    public override IEnumerable<Figure> Figures(Problem problem, Language language) => problem switch
    {
        PlanProblem plan => [new Figure("part", new Message("plan.figure.part"), TurnedDrawing.Draw(plan, language, Compact).Scene)],
        PartProblem part => BodyFigures.Of(part, language),
        _ => Kind.Of(problem).TaskFigures(problem, language),
    };

    public override IEnumerable<Table> Tables(Problem problem) => Given(problem, handbook: null);

    internal override IEnumerable<Table> Tables(Problem problem, HandbookUse handbook) => Given(problem, handbook);

    /// <summary>The part with its key design. A task that keeps it inside a larger problem takes it out.</summary>
    internal virtual Problem KeyOf(Problem variant) => variant;

    /// <summary>The schemes and the working of a whole route, for a task that asks more of it than one analysis; else null.</summary>
    internal virtual (PartProblem Schemes, Solution Working)? WorkOn(Problem variant, PlanSolution route) => null;

    /// <summary>Runouts at the second level need no plan: a teacher's own analysis says enough of its route.</summary>
    internal override bool Takes(Problem problem) =>
        base.Takes(problem)
            || (problem is EccentricityProblem && this is { Subject: DesignSubject.Runouts, Level: DesignLevel.Scheme });

    private IEnumerable<Table> Given(Problem problem, HandbookUse? handbook) => (problem, Level) switch
    {
        (PlanProblem plan, DesignLevel.Scheme) => GivenRoute.Tables(plan, Subject, handbook),
        (PlanProblem plan, _) => [GivenRoute.Drawing(plan)],
        (PartProblem part, DesignLevel.Scheme) => [BodyTables.Drawing(part), .. BodyTables.Routes(part, handbook?.Casting)],
        (PartProblem part, _) when handbook is not null => [BodyTables.Drawing(part), BodyTables.Castings()],
        (PartProblem part, _) => [BodyTables.Drawing(part)],
        _ => RunoutTables.Of((EccentricityProblem)problem, RunoutLookUps.None),
    };
}
