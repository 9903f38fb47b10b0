using WebDim.Coursework.Tasks;
using WebDim.Documents.Kinds;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>Judges a student's blank and route by solving them against the variant's drawing. Any that hold it are right.</summary>
internal static class RouteJudge
{
    public static StudentDesign Judge(DesignTask task, Problem variant, PlanProblem? draft)
    {
        var plan = (PlanProblem)task.KeyOf(variant);
        var own = Chosen(plan, draft);
        var solution = PlanSchemes.Solved(own);
        var analysed = solution.Status == Status.Invalid ? null : PlanSchemes.SchemeOf(solution, task.Subject);
        var obstacles = solution.Findings.Where(finding => finding.Status == Status.Invalid).ToList();

        // A route that leaves all faces, or all diameters, alone is solved without their sizes, which it therefore does not hold.
        obstacles.AddRange(solution.Findings.Where(finding => finding.Code == "unchecked"));
        var failing = solution.Findings.Where(finding => finding.Status == Status.Violated).ToList();
        var faulty = failing.SelectMany(finding => finding.Subjects).ToHashSet();
        List<Message> faults =
            [.. obstacles.Concat(failing).Select(finding => finding.Message), .. FailingChains(solution.Solved, faulty)];
        if (plan.Operations.Exists(operation => operation.Hardening) && !own.Operations.Exists(operation => operation.Hardening))
            faults.Add(new Message("design.not-hardened"));
        var work = obstacles.Count == 0 ? task.WorkOn(variant, solution) : null;
        analysed = work?.Schemes ?? analysed;
        return new StudentDesign
        {
            Task = task,
            Draft = own,
            Analysed = analysed,
            Analysis = work?.Working ?? (obstacles.Count == 0 && analysed is not null ? Kind.Of(analysed).Solve(analysed) : null),
            Schemes = analysed switch
            {
                ProcessProblem process => [new OwnScheme("", process, [], faulty)],
                PartProblem part => [.. part.Analyses.Select(scheme => new OwnScheme(scheme.Name, scheme.Process!, [], faulty))],
                _ => [],
            },
            Obstacles = obstacles,
            Faulty = faulty,
            Checks = [new(StudentDesign.Id, DesignTask.RouteRole, new Message("design.check.route"), faults)],
        };
    }

    /// <summary>The plan's drawing, with the draft's kind of blank and its route.</summary>
    public static PlanProblem Chosen(PlanProblem plan, PlanProblem? draft) => plan with
    {
        Blank = new PlanBlank { Kind = draft?.Blank.Kind ?? BlankKind.Forging },
        Operations = draft?.Operations.ConvertAll(Choices) ?? [],
    };

    /// <summary>The chain of each size, stock and runout that fails.</summary>
    public static IEnumerable<Message> FailingChains(PartSolution? solution, IReadOnlySet<string> failing)
    {
        var sizes =
            from analysis in solution?.Analyses.OfType<ProcessSolution>() ?? []
            from chain in analysis.Scheme.Chains
            where failing.Contains(chain.Closing.Name)
            let terms = chain.Terms.OrderByDescending(term => term.Sign)
                .Select(term => (term.Sign > 0 ? "+ " : "− ") + term.Dimension.Name)
            select new Message(
                "design.failing-chain", chain.Closing.Name, Message.Verbatim(string.Join(' ', terms).TrimStart('+', ' ')));
        var runouts =
            from analysis in solution?.Analyses.OfType<EccentricitySolution>() ?? []
            from chain in analysis.Chains
            where failing.Contains(chain.Key)
            select new Message("design.failing-runout", chain.Key, chain.Value);
        return sizes.Concat(runouts);
    }

    /// <summary>Only what the student chooses. A typed tolerance, stock or error would overrule what the methods can hold.</summary>
    private static PlanOperation Choices(PlanOperation operation) => new()
    {
        Name = operation.Name,
        Datum = operation.Datum,
        Holding = operation.Holding,
        Base = operation.Base,
        Centring = operation.Centring,
        Hardening = operation.Hardening,
        Cuts = operation.Cuts.ConvertAll(cut => new PlanCut { Surface = cut.Surface, Method = cut.Method, From = cut.From }),
    };
}
