using WebDim.Coursework.Tasks;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Proposing;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;
using static System.FormattableString;

namespace WebDim.Coursework.Kinds.Processes;

/// <summary>Forged parts with a sound route, small enough to be analysed by hand.</summary>
internal static class DrawnParts
{
    /// <summary>A stepped shaft for the lengths, and a bushing for the diameters.</summary>
    public static PlanProblem Make(int number, DesignSubject subject)
    {
        var dice = new Dice(number);
        PlanProblem Throw() => subject == DesignSubject.Linear ? Shaft(dice) : Bushing(dice);
        return HandSolvable.Draw(Throw, plan => IsFit(plan, subject));
    }

    /// <summary>
    /// The route holds, with the blank's tolerance stated or not, and every stock is a cell that a student can find.
    /// </summary>
    private static bool IsFit(PlanProblem plan, DesignSubject subject)
    {
        var solution = PlanSchemes.Solved(plan);
        if (solution.Status != Status.Ok)
            return false;
        var stock = PlanSchemes.Cuts(solution, subject).Select(cut => solution.Decisions[$"{cut.Path}.stock"]);
        return stock.All(decision => decision.Standing != Standing.Estimate)
            && HandSolvable.Is(ProcessSolver.Solve((ProcessProblem)PlanSchemes.Reference(plan, subject)))
            && PlanSolver.Solve(plan with { Blank = new PlanBlank { Kind = BlankKind.Forging } }).Status == Status.Ok;
    }

    private static PlanCut Cut(string surface, string method, string? from = null) =>
        new() { Surface = surface, Method = method, From = from };

    private static PlanProblem Shaft(Dice dice)
    {
        var steps = dice.Between(3, 4);
        var collar = dice.Between(1, steps - 2);
        List<decimal> places = [0];
        for (var step = 0; step < steps; step++)
            places.Add(places[^1] + (step == collar ? dice.Between(16m, 40, 2) : dice.Between(30m, 60, 5)));
        var widest = dice.Between(52m, 72, 4);
        var last = Face(steps);

        // The collar's width is close, and its far face is finished from its near one. The other shoulders hang on an end.
        PlanFace Drawn(int row)
        {
            var from = row == steps ? 0 : row == collar + 1 ? collar : dice.Pick(0, steps);
            var field = row == steps ? "-0.5"
                : row == collar + 1 ? dice.Pick("-0.1", "-0.16", "±0.1")
                : dice.Pick("±0.5", "±0.6", "±0.8");
            var length = Math.Abs(places[row] - places[from]);
            return new PlanFace { Name = Face(row), From = Face(from), Size = Invariant($"{length}{field}") };
        }

        PlanOperation Turning(string name, string datum, IEnumerable<int> diameters, IEnumerable<int> shoulders) => new()
        {
            Name = name,
            Datum = datum,
            Holding = Holding.Centres,
            Cuts =
            [
                .. diameters.Select(row => Cut($"D{row + 1}", "rough-turning")),
                .. shoulders.Select(row => Cut(Face(row), "rough-turning")),
            ],
        };
        var right = Enumerable.Range(collar + 1, steps - collar - 1).ToList();
        return new PlanProblem
        {
            Faces = [new PlanFace { Name = Face(0) }, .. Enumerable.Range(1, steps).Select(Drawn)],
            Diameters =
            [
                .. Enumerable.Range(0, steps).Select(row => new PlanDiameter
                {
                    Name = $"D{row + 1}",
                    Size = Invariant($"{widest - (Math.Abs(row - collar) * dice.Between(10m, 12, 1))}h12"),
                    From = Face(row),
                    To = Face(row + 1),
                }),
            ],
            Blank = new PlanBlank { Kind = BlankKind.Forging, Tolerance = dice.Pick("+1.3/-0.7", "+1.4/-0.8", "+1.6/-0.9") },
            Operations =
            [
                new()
                {
                    Name = "005",
                    Datum = Face(0),
                    Base = $"D{collar + 1}",
                    Centring = true,
                    Cuts = [Cut(Face(0), "rough-milling", Face(collar)), Cut(last, "rough-milling")],
                },
                Turning("010", Face(0), right, right),
                Turning("015", dice.Pick(Face(0), last), Enumerable.Range(0, collar + 1), Enumerable.Range(1, collar)),
                new()
                {
                    Name = "020",
                    Datum = Face(collar),
                    Holding = Holding.Centres,
                    Cuts = [Cut(Face(collar + 1), "finish-turning")],
                },
            ],
        };
    }

    private static PlanProblem Bushing(Dice dice)
    {
        var bore = dice.Between(34m, 62, 2);
        var seat = bore + dice.Between(20m, 30, 2);
        var isReamed = dice.Chance();
        var isGround = dice.Chance();
        PlanCut[] reaming = isReamed ? [Cut("D3", "reaming")] : [];
        var onMandrel = new PlanOperation { Name = "010", Datum = "F1", Base = "D3", Holding = Holding.ColletMandrel };
        PlanOperation[] grinding = isGround ? [onMandrel with { Name = "015", Cuts = [Cut("D2", "finish-grinding")] }] : [];
        return new PlanProblem
        {
            Faces =
            [
                new() { Name = "F1" },
                new() { Name = "F2", Size = Invariant($"{dice.Between(12m, 24, 2)}±0.3") },
                new() { Name = "F3", Size = Invariant($"{dice.Between(50m, 90, 5)}-0.5") },
            ],
            Diameters =
            [
                new() { Name = "D1", Size = Invariant($"{seat + dice.Between(20m, 40, 5)}h12"), From = "F1", To = "F2" },
                new()
                {
                    Name = "D2",
                    Size = Invariant($"{seat}{(isGround ? dice.Pick("k6", "g6", "f7") : "h9")}"),
                    From = "F2",
                    To = "F3",
                },
                new() { Name = "D3", Size = Invariant($"{bore}{(isReamed ? "H7" : "H9")}"), From = "F1", To = "F3", Hole = true },
            ],
            Blank = new PlanBlank { Kind = BlankKind.Forging, Tolerance = dice.Pick("+1.3/-0.7", "+1.4/-0.8", "+1.6/-0.9") },
            Operations =
            [
                new()
                {
                    Name = "005",
                    Datum = "F2",
                    Base = "D2",
                    Cuts =
                    [
                        Cut("F1", "rough-turning"), Cut("D1", "rough-turning"), Cut("D3", "rough-boring"),
                        Cut("D3", "finish-boring"), .. reaming,
                    ],
                },
                onMandrel with
                {
                    Cuts =
                    [
                        Cut("F3", "rough-turning"), Cut("F2", "rough-turning"), Cut("D2", "rough-turning"),
                        Cut("D2", "finish-turning"),
                    ],
                },
                .. grinding,
            ],
        };
    }

    private static string Face(int row) => $"F{row + 1}";
}
