using WebDim.Coursework.Kinds.Processes;
using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Albums;

/// <summary>A level of work 4, 5, 6 or 8. Neighbouring variants take their parts from different families of the album.</summary>
public abstract class AlbumTask(string id, DesignSubject subject, DesignLevel level) : DesignTask
{
    /// <summary>More cuts than this make a work too long to do by hand.</summary>
    private const int MostCuts = 11;

    public override string Id => id;

    public override DesignSubject Subject => subject;

    public override DesignLevel Level => level;

    /// <summary>The families in the order in which they are dealt. Null is the plain shaft or bushing of <see cref="DrawnParts"/>.</summary>
    internal IReadOnlyList<PartFamily?> Families => subject switch
    {
        DesignSubject.Linear =>
            [null, PartFamily.Flange, PartFamily.PinionShaft, PartFamily.Cup, PartFamily.GearBlank, PartFamily.Shaft, PartFamily.Bushing],
        DesignSubject.Radial => [null, PartFamily.Flange, PartFamily.GearBlank, PartFamily.Cup, PartFamily.Bushing],
        DesignSubject.Runouts =>
        [
            PartFamily.Bushing, PartFamily.Shaft, PartFamily.Flange, PartFamily.GearBlank, PartFamily.PinionShaft, PartFamily.Cup,
            PartFamily.BearingHousing,
        ],
        _ => [PartFamily.Housing, PartFamily.Bracket],
    };

    protected override (Problem Problem, Message Statement) Make(int number)
    {
        if (Families[(number - 1) % Families.Count] is not { } family)
            return (DrawnParts.Make(number, subject), Statement);
        var fit = Album.Throws(family, number)
            .Select(part => part is PlanProblem plan ? ByHand(plan) : (Problem?)ByHand((PartProblem)part, CastingOf(number)));
        var statement = HandbookOf(number) is null ? Statement : new Message($"design.{subject}.{level}.with-handbook");
        return (fit.First(part => part is not null)!, statement);
    }

    protected override HandbookUse? HandbookOf(int number) => (subject, level) switch
    {
        (DesignSubject.Body, _) => new HandbookUse(CastingOf(number)),
        (DesignSubject.Runouts, DesignLevel.Scheme) => new HandbookUse(Casting: null),
        _ => null,
    };

    /// <summary>The part as this method casts it.</summary>
    /// <returns>Null unless it has one right answer, and its route holds with the tolerances of the third level too.</returns>
    private static PartProblem? ByHand(PartProblem drawn, CastingMethod casting)
    {
        var part = BodyPart.Of(drawn);
        var route = BodyRoute.Of(drawn) with { Casting = casting.Name };
        var schemes = BodySchemes.Build(part, route, leavesLastOpen: true) with { Shape = drawn.Shape };
        var isFit = PartSolver.Solve(schemes).Analyses.All(HandSolvable.Is)
            && PartSolver.Solve(BodySchemes.Build(part, route, leavesLastOpen: false)).Status == Status.Ok;
        return isFit ? schemes : null;
    }

    /// <summary>Each round of the families takes the next method.</summary>
    private CastingMethod CastingOf(int number) => CastingMethod.All[(number - 1) / Families.Count % CastingMethod.All.Count];

    /// <summary>
    /// Null for a part that is too long a work, or has more than one right answer. None is hardened, which would add cuts.
    /// </summary>
    private PlanProblem? ByHand(PlanProblem drawing)
    {
        if (subject == DesignSubject.Radial && drawing.Blank.Kind == BlankKind.Bar)
            return null;
        var plan = HandPlans.Routed(drawing with { Marks = drawing.Marks with { Hardness = null } });
        var solution = PlanSchemes.Solved(plan);
        if (solution.Status != Status.Ok || PlanSchemes.Cuts(solution, subject).Count() > MostCuts)
            return null;
        var stated = HandPlans.Stated(plan, subject);
        var isFit = PlanSchemes.Reference(stated, subject) switch
        {
            ProcessProblem scheme => HandSolvable.Is(ProcessSolver.Solve(scheme)),
            var axes => EccentricitySolver.Solve((EccentricityProblem)axes).Status == Status.Ok,
        };
        return isFit ? stated : null;
    }
}

public sealed class LengthSchemeTask() : AlbumTask("process-shaft-scheme", DesignSubject.Linear, DesignLevel.Scheme);

public sealed class LengthRouteTask() : AlbumTask("process-shaft-route", DesignSubject.Linear, DesignLevel.Route);

public sealed class DiameterSchemeTask() : AlbumTask("process-diameters-scheme", DesignSubject.Radial, DesignLevel.Scheme);

public sealed class DiameterRouteTask() : AlbumTask("process-diameters-route", DesignSubject.Radial, DesignLevel.Route);

public sealed class RunoutSchemeTask() : AlbumTask("eccentricity-scheme", DesignSubject.Runouts, DesignLevel.Scheme);

public sealed class RunoutRouteTask() : AlbumTask("eccentricity-route", DesignSubject.Runouts, DesignLevel.Route);

public sealed class HousingSchemeTask() : AlbumTask("part-housing-scheme", DesignSubject.Body, DesignLevel.Scheme);

public sealed class HousingRouteTask() : AlbumTask("part-housing-route", DesignSubject.Body, DesignLevel.Route);
