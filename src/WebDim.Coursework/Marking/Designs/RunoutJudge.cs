using WebDim.Coursework.Tasks;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Processes.Schemes;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>
/// Judges a student's graph of eccentricities. Any tree is right that joins the axes of one setting among themselves,
/// and one of them to the base; any tree of the blank is right that leaves each two raw axes as far apart as they are.
/// </summary>
internal sealed class RunoutJudge
{
    private const int MostLinks = 200;

    private readonly EccentricityProblem right;
    private readonly EccentricityProblem own;
    private readonly RunoutLookUps lookUps;
    private readonly HashSet<string> faulty = [];

    private RunoutJudge(EccentricityProblem right, RunoutLookUps lookUps, EccentricityProblem? draft)
    {
        this.right = right;
        this.lookUps = lookUps;
        var isUsable = draft is not null && draft.Links.Count + draft.Allowances.Count + draft.Runouts.Count <= MostLinks;
        var drawn = isUsable ? draft! : new EccentricityProblem();

        // The route's operations are all listed, so that each has a canvas before it has a link.
        var settings = RunoutRoute.Operations(right)
            .Select(name => right.Operations.Find(known => known.Name == name) ?? new Setting { Name = name });
        own = right with
        {
            Operations = [.. settings.Select(setting => WithLookUps(setting, drawn))],
            Links = [.. InTimeOrder(drawn.Links.ConvertAll(WithData))],
            Allowances = drawn.Allowances,
            Runouts = drawn.Runouts.ConvertAll(runout => runout with { Max = right.Runouts.Find(other => Joins(runout, other))?.Max }),
        };
    }

    public static StudentDesign Judge(
        DesignTask task, EccentricityProblem right, RunoutLookUps lookUps, EccentricityProblem? draft)
    {
        var judge = new RunoutJudge(right, lookUps, draft);
        var own = judge.own;
        var solved = EccentricitySolver.Solve(own);
        var obstacles = judge.Lacks().Select(lack => Finding.Invalid("incomplete", lack)).ToList();
        if (obstacles.Count == 0)
            obstacles.AddRange(solved.Findings.Where(finding => finding.Status == Status.Invalid));
        List<Message> blank = [.. judge.Blank()];
        List<Message> machining = [.. judge.Machining()];
        List<Message> closing = [.. judge.Closing()];
        DesignCheck[] settings = lookUps.Setups.Count + lookUps.Refinements.Count == 0
            ? []
            : [new("design:settings", DesignTask.LookUpRole, new Message("design.check.settings"), [.. judge.Settings()])];
        return new StudentDesign
        {
            Task = task,
            Draft = own,
            Analysed = own,
            Analysis = obstacles.Count == 0 ? solved : null,
            AxesBy = operation => RunoutRoute.AxesBy(right, operation),
            LookUps = lookUps,
            Obstacles = obstacles,
            Faulty = judge.faulty,
            Checks =
            [
                new(StudentDesign.Id, DesignTask.SchemeRole, new Message("design.check.machining-tree"), machining),
                new("design:blank", DesignTask.SchemeRole, new Message("design.check.blank-tree"), blank),
                new("design:closing", DesignTask.SchemeRole, new Message("design.check.closing"), closing),
                .. settings,
            ],
        };
    }

    private static bool Joins(AxisLink one, AxisLink other) => Runs(one, other) || (one.From == other.To && one.To == other.From);

    private static bool Runs(AxisLink one, AxisLink other) => one.From == other.From && one.To == other.To;

    private static bool IsDerived(Eccentricity link) => link.Value is null or { IsBlank: true };

    private bool IsOfBlank(Eccentricity link) => RunoutRoute.IsOfBlank(right, link);

    /// <summary>The student's own values where they are to be looked up, and the variant's elsewhere.</summary>
    private Setting WithLookUps(Setting given, EccentricityProblem drawn)
    {
        var typed = drawn.Operations.Find(setting => setting.Name == given.Name);
        return given with
        {
            Setup = lookUps.Setups.Contains(given.Name) ? typed?.Setup : given.Setup,
            Refinement = lookUps.Refinements.Contains(given.Name) ? typed?.Refinement : given.Refinement,
        };
    }

    /// <summary>Of the links, the student types the blank's values only. Any other is given or derived.</summary>
    private Eccentricity WithData(Eccentricity link)
    {
        if (IsOfBlank(link))
            return link with { Operation = null, Least = null };
        var given = right.Links.Find(other => other.To == link.To && other.Operation == link.Operation);
        return link with { Value = given?.Value, Least = given?.Least };
    }

    /// <summary>By operation, and within one from the base outward, in whatever order they were drawn.</summary>
    private IEnumerable<Eccentricity> InTimeOrder(IReadOnlyList<Eccentricity> links)
    {
        var operations = RunoutRoute.Operations(right);
        var waiting = links.OrderBy(link => operations.IndexOf(link.Operation ?? ""))
            .ThenBy(link => right.Links.FindIndex(other => other.To == link.To)).ToList();
        while (waiting.Count > 0)
        {
            var setting = waiting.FindAll(link => link.Operation == waiting[0].Operation);
            var next = setting.Find(link => !setting.Exists(other => other.To == link.From)) ?? setting[0];
            waiting.Remove(next);
            yield return next;
        }
    }

    private IEnumerable<Message> Lacks()
    {
        if (right.Links.Count(IsOfBlank) > own.Links.Count(IsOfBlank))
            yield return new Message("design.lacks.blank-tree");
        if (own.Links.Where(link => IsOfBlank(link) && IsDerived(link)).Select(link => link.Name).ToList() is [_, ..] empty)
            yield return new Message("design.lacks.values", empty);
        var unfinished = RunoutRoute.Operations(right)
            .Where(name => right.Links.Count(link => link.Operation == name) > own.Links.Count(link => link.Operation == name))
            .ToList();
        if (unfinished.Count > 0)
            yield return new Message("design.lacks.trees", unfinished);
        if (own.Operations.Where(LacksLookUp).Select(setting => setting.Name).ToList() is [_, ..] unread)
            yield return new Message("design.lacks.look-ups", unread);
        if (own.Allowances.Count < right.Allowances.Count || own.Runouts.Count < right.Runouts.Count)
        {
            yield return new Message(
                "design.lacks.closing", own.Allowances.Count, right.Allowances.Count, own.Runouts.Count, right.Runouts.Count);
        }
    }

    private bool LacksLookUp(Setting setting) =>
        (lookUps.Setups.Contains(setting.Name) && setting.Setup is null or { IsBlank: true })
        || (lookUps.Refinements.Contains(setting.Name) && setting.Refinement is null or { IsBlank: true });

    private IEnumerable<Message> Settings()
    {
        foreach (var given in right.Operations.Where(setting => !setting.Blank))
        {
            var typed = own.Operations.Find(setting => setting.Name == given.Name) ?? given;
            var isInMicrometres = typed.Setup.Value() == 1000 * given.Setup.Value();
            if (typed.Setup.Value() != given.Setup.Value())
                yield return new Message(isInMicrometres ? "design.wrong.setup-unit" : "design.wrong.setup", given.Name);
            if (typed.Refinement.Value() != given.Refinement.Value())
                yield return new Message("design.wrong.refinement", given.Name);
        }
    }

    private IEnumerable<Message> Blank()
    {
        var given = right.Links.FindAll(IsOfBlank);
        var drawn = own.Links.FindAll(IsOfBlank);
        var raw = given.SelectMany(link => new[] { link.From, link.To }).Distinct().ToList();
        var wrong = drawn.FindAll(link => Apart(given, raw, link.From, link.To) is not { } square || square != Square(link));
        if (wrong.Count == 0 && drawn.Count < given.Count)
            return [new Message("design.links-missing", given.Count - drawn.Count)];

        // Each shift may be right by itself, and yet be counted twice between two surfaces of one part of the die.
        if (wrong.Count == 0
            && (drawn.Count > given.Count || given.Exists(link => Apart(drawn, raw, link.From, link.To) != Square(link))))
        {
            return [new Message("design.wrong.blank-tree")];
        }

        return wrong.Select(link => Fault(link, "design.wrong.blank-link"));
    }

    private static decimal? Square(Eccentricity link) => link.Value.Value() * link.Value.Value();

    /// <summary>The square of the eccentricity between two axes of a tree; null where it does not join them.</summary>
    private static decimal? Apart(IReadOnlyList<Eccentricity> tree, List<string> axes, string from, string to)
    {
        var links = tree.Where(link => axes.Contains(link.From) && axes.Contains(link.To)).ToList();
        var forest = new SpanningForest(axes.Count, links.Select(link => (axes.IndexOf(link.From), axes.IndexOf(link.To))));
        var isJoined = axes.Contains(from) && axes.Contains(to) && forest.Connects(axes.IndexOf(from), axes.IndexOf(to));
        return isJoined ? forest.Path(axes.IndexOf(from), axes.IndexOf(to)).Sum(move => Square(links[move.Edge])) : null;
    }

    private IEnumerable<Message> Machining()
    {
        var unmatched = right.Links.Where(link => !IsOfBlank(link)).ToList();
        HashSet<(string? Operation, string Base)> used = [];
        foreach (var link in own.Links.Where(link => !IsOfBlank(link)))
        {
            var twin = unmatched.Find(other => other.To == link.To && other.Operation == link.Operation);
            if (twin is null)
            {
                yield return Fault(link, "design.wrong.made");
                continue;
            }

            unmatched.Remove(twin);
            var setting = right.Links.FindAll(other => other.Operation == link.Operation && IsDerived(other));
            var isOnBase = RunoutRoute.Bases(right, link.Operation!).Contains(link.From);
            var isInSetting = setting.Exists(other => other.To == link.From)
                && own.Links.IndexOf(link) > own.Links.FindIndex(other => other.To == link.From);
            if (IsDerived(twin) ? !isOnBase && !isInSetting : link.From != twin.From)
            {
                yield return Fault(link, "design.wrong.base");
            }
            else if (IsDerived(twin) && isOnBase && !used.Add((link.Operation, link.From)) && setting.Count(
                other => other.From == link.From) == 1)
            {
                yield return Fault(link, "design.wrong.setup-twice");
            }
        }

        if (unmatched.Count > 0)
            yield return new Message("design.links-missing", unmatched.Count);
    }

    private IEnumerable<Message> Closing() =>
        Matched(own.Allowances, right.Allowances, Runs, "design.wrong.stock-axes")
            .Concat(Matched(own.Runouts, right.Runouts, Joins, "design.wrong.runout"));

    private IEnumerable<Message> Matched(
        IEnumerable<AxisLink> drawn, IEnumerable<AxisLink> asked, Func<AxisLink, AxisLink, bool> same, string text)
    {
        var unmatched = asked.ToList();
        var wrong = drawn.Where(link => unmatched.Find(other => same(link, other)) is not { } twin || !unmatched.Remove(twin)).ToList();
        return wrong.Count == 0 && unmatched.Count > 0
            ? [new Message("design.links-missing", unmatched.Count)]
            : wrong.Select(link => Fault(link, text));
    }

    private Message Fault(AxisLink link, string text)
    {
        faulty.Add(link.Name);
        return new Message(text, link.Name);
    }
}
