using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Domain;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;
using WebDim.Domain.Standards;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>Judges a student's route for a housing or a bracket by solving its schemes. Any that holds the drawing is right.</summary>
internal static class BodyRouteJudge
{
    public static StudentDesign Judge(DesignTask task, PartProblem variant, HandbookUse? handbook, string? text)
    {
        var part = BodyPart.Of(variant) with { ChoosesCasting = handbook is not null };
        var route = BodyRoute.Read(text, part);
        var obstacles = BodySchemes.Obstacles(part, route).Select(cause => Finding.Invalid("incomplete", cause)).ToList();
        var schemes = obstacles.Count == 0
            ? BodySchemes.Build(part, route, leavesLastOpen: false) with { Shape = variant.Shape }
            : null;
        var solution = schemes is null ? null : PartSolver.Solve(schemes);
        var findings = solution?.Findings.ToLookup(finding => finding.Status);
        obstacles.AddRange(findings?[Status.Invalid] ?? []);
        var failing = findings?[Status.Violated].ToList() ?? [];
        var faulty = failing.SelectMany(finding => finding.Subjects).ToHashSet();
        List<Message> faults =
        [
            .. obstacles.Concat(failing).Select(finding => finding.Message),
            .. RouteJudge.FailingChains(solution, faulty),
            .. part.Surfaces.SelectMany(surface => Unsuited(surface, route)),
        ];
        return new StudentDesign
        {
            Task = task,
            Draft = route,
            Body = part,
            Analysed = schemes,
            Analysis = obstacles.Count == 0 ? solution : null,
            Schemes = [.. schemes?.Analyses.Select(
                analysis => new OwnScheme(analysis.Name, (ProcessProblem)schemes.Shown(analysis)!, [], faulty)) ?? []],
            Obstacles = obstacles,
            Faulty = faulty,
            Checks = [new(StudentDesign.Id, DesignTask.RouteRole, new Message("design.check.route"), faults)],
        };
    }

    /// <summary>
    /// A surface is roughed first, only a drill starts a hole in solid metal, and the last cut must hold the diameter.
    /// </summary>
    private static IEnumerable<Message> Unsuited(BodySurface surface, BodyRoute route)
    {
        var methods = route.Operations.SelectMany(operation => operation.Cuts).Where(cut => cut.Surface == surface.Name)
            .Select(cut => MachiningMethod.Named(cut.Method)!).ToList();
        if (methods is not [var first, ..])
            yield break;
        var (projection, line) = surface.Places[^1];
        var needsDrill = !line.InBlank && (line.IsAxis || projection.IsRadial) && line.Inward > 0;
        if (first.StockVariation is not null || needsDrill != (first.Name == "drilling"))
            yield return new Message(needsDrill ? "design.not-drilled" : "design.not-roughed", surface.Name, first.Title);

        var drawn = projection.IsRadial ? projection.Drawn.Design.Find(size => size.Name == surface.Name) : null;
        if (SizeParser.Parse(drawn?.Size ?? "", projection.Drawn.GeneralTolerance) is { Success: true, Value: var size }
            && Iso286.Tolerance(methods[^1].FinestGrade, size.Nominal) is { Success: true, Value: var finest }
            && finest > size.Tolerance)
        {
            yield return new Message("design.too-coarse", surface.Name, size.Tolerance, methods[^1].Title, finest);
        }
    }
}
