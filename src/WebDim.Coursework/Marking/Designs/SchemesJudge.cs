using WebDim.Coursework.Tasks;
using WebDim.Domain;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>Judges the one scheme of a turned part, or all the schemes of a body together.</summary>
internal static class SchemesJudge
{
    /// <param name="right">A process or a part.</param>
    public static StudentDesign Judge(DesignTask task, Problem right, Problem? draft)
    {
        var judges = JudgesOf(right, draft);
        var own = right is PartProblem part ? Together(part, judges) : (Problem)judges[""].Own;
        var isWhole = judges.Values.All(judge => judge.IsWhole);
        var solved = !isWhole ? null : own is PartProblem schemes ? PartSolver.Solve(schemes) : (Solution)judges[""].Solved;
        var obstacles = judges.Values.SelectMany(judge => judge.Obstacles)
            .Concat(solved?.Findings.Where(finding => finding.Status == Status.Invalid) ?? []).ToList();
        var parts = (solved as PartSolution)?.Analyses ?? [solved!];

        List<Message> Faults(Func<SchemeJudge, int, IEnumerable<Message>> check) =>
        [
            .. from scheme in judges.Index()
               from fault in check(scheme.Item.Value, scheme.Index)
               select judges.Count == 1 ? fault : new Message("input.within", scheme.Item.Key, fault),
        ];
        DesignCheck LookUp(string name, Func<SchemeJudge, int, IEnumerable<Message>> check) => new(
            $"design:{name}",
            DesignTask.LookUpRole,
            new Message($"design.check.{name}"),
            obstacles.Count == 0 ? Faults(check) : [new Message("design.not-yet")]);
        DesignCheck[] checks =
        [
            new(StudentDesign.Id, DesignTask.SchemeRole, new Message("design.check.scheme"), Faults((judge, _) => judge.Structure())),
            LookUp("stock", (judge, _) => judge.Stock()),
            LookUp("tolerances", (judge, row) => judge.Tolerances((ProcessSolution)parts[row])),
        ];
        return new StudentDesign
        {
            Task = task,
            Draft = own,
            Analysed = own,
            Analysis = obstacles.Count == 0 ? solved : null,
            Schemes = [.. judges.Select(scheme => SchemeOf(scheme.Key, scheme.Value))],
            Obstacles = obstacles,
            Faulty = judges.Values.SelectMany(judge => judge.Faulty).ToHashSet(),
            Checks = checks,
        };
    }

    private static OwnScheme SchemeOf(string name, SchemeJudge judge) => new(name, judge.Own, judge.Obstacles, judge.Faulty)
    {
        DrawingNames = judge.DrawingNames,
        Structure = judge.Solved.Scheme,
    };

    private static OrderedDictionary<string, SchemeJudge> JudgesOf(Problem right, Problem? draft)
    {
        if (right is not PartProblem part)
            return new() { [""] = new SchemeJudge((ProcessProblem)right, draft as ProcessProblem) };
        var drawn = (draft as PartProblem)?.Analyses ?? [];
        return new(part.Analyses.Select(analysis => KeyValuePair.Create(
            analysis.Name, new SchemeJudge(analysis.Process!, drawn.Find(other => other.Name == analysis.Name)?.Process))));
    }

    /// <summary>The stock of each bored hole takes the shifts of its axis, as far as the student has drawn both.</summary>
    private static PartProblem Together(PartProblem right, OrderedDictionary<string, SchemeJudge> judges)
    {
        LinkReference? Own(LinkReference link) => judges[link.Analysis].NameFor(link.Link) is { } name
            ? link with { Link = name }
            : null;
        var feeds =
            from feed in right.Feeds
            let stock = Own(feed.To)
            let shifts = feed.From.Select(Own).OfType<LinkReference>().ToList()
            where stock is not null && shifts.Count > 0
            select new Feed { To = stock, From = [.. shifts] };
        return new PartProblem
        {
            Analyses = [.. judges.Select(scheme => new Analysis { Name = scheme.Key, Process = scheme.Value.Own })],
            Feeds = [.. feeds],
        };
    }
}
