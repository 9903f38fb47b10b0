using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Processes.Drawing;
using WebDim.Documents.Texts;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Sizes;
using WebDim.Domain.Standards;

namespace WebDim.Documents.Tests.Processes;

public sealed class SchemeRedrawingTests
{
    [Theory]
    [InlineData("pinion-shaft")]
    [InlineData("bushing")]
    [InlineData("bracket")]
    public void A_scheme_that_takes_what_it_can_from_before_an_edit_is_drawn_as_it_is_afresh(string example)
    {
        var original = (ProcessProblem)Example.Named(example)!.Open(Language.English);
        var problem = original;
        Func<ProcessProblem, ProcessProblem>[] edits =
        [
            now => now with { Allowances = now.Allowances.ConvertAll(stock => stock with { Min = 0.77m }) },
            now => WithStock(now, row: 0, least: 0.2m),
            now => now with { Design = now.Design.SetItem(0, now.Design[0] with { Size = "40" }) },
            now => now with { GeneralTolerance = GeneralTolerance.Fine },
            now => now with { GeneralTolerance = GeneralTolerance.Coarse },
            now => WithStock(now, row: 1, least: null),
            _ => original,
            now => now with { Operations = now.Operations.Reverse() },
            _ => original,
            now => now.WithAxis(ProcessAxis.Radial),
            _ => original,
            now => now with { Design = now.Design.RemoveAt(0) },
            now => now.AddOperation("Blank"),
            now => now.WithHeight(now.Surfaces[^2], 33m),
            now => now with { Part = null },
            now => now with { Allowances = now.Allowances.ConvertAll(stock => stock with { From = stock.To, To = stock.From }) },
            now => now.AddFace(1),
            now => now.RemoveSurface(2),
        ];

        var drawing = new SchemeDrawing(problem, ProcessSolver.Solve(problem), Language.English, editing: true);
        foreach (var edit in edits)
        {
            problem = edit(problem);
            var solution = ProcessSolver.Solve(problem);
            drawing = new SchemeDrawing(problem, solution, Language.English, editing: true, earlier: drawing);
            var afresh = new SchemeDrawing(problem, solution, Language.English, editing: true);
            Assert.Equal(SvgWriter.File(afresh.Figure.Scene, ""), SvgWriter.File(drawing.Figure.Scene, ""));
        }
    }

    [Fact]
    public void On_a_page_the_hatching_of_a_square_is_one_path_of_its_diagonals()
    {
        var scene = new Scene();
        scene.Hatch(Drafting.Corners(new Box(0, 0, 15, 15)), new Pen(), pitch: 12 / Math.Sqrt(2));

        Assert.Contains("""<path d="M0,12 12,0M9,15 15,9" fill="none" """, SvgWriter.Inline(scene, ""), StringComparison.Ordinal);
    }

    private static ProcessProblem WithStock(ProcessProblem problem, int row, Numeral? least) => problem with
    {
        Allowances = [.. problem.Allowances.Select((stock, place) => place == row ? stock with { Min = least } : stock)],
    };
}
