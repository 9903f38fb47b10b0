using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;
using WebDim.Web.Workbench;
using WebDim.Web.Workbench.Views;

namespace WebDim.Web.Tests.Workbench;

public sealed class DeferredWorkingTests
{
    private static readonly ProcessProblem Shaft = (ProcessProblem)Example.Named("pinion-shaft")!.Open(Language.English);

    private int solvings;

    [Fact]
    public void Headings_counts_and_chains_need_no_second_solving()
    {
        var whole = ProcessSolver.Solve(Shaft);
        var working = new DeferredWorking(Solve, keepsSteps: false);
        var stock = Shaft.Allowances[0].Name;

        var pieces = WorkingPortion.Of(working.Solution.Sections, int.MaxValue).SelectMany(portion => portion.Pieces);
        Assert.Equal(whole.Steps.Count, pieces.Sum(piece => piece.Count));
        Assert.Equal(
            whole.Scheme.ChainOf(stock)!.Terms.Select(term => term.Dimension.Name).Order(),
            working.Solution.Related(stock).Order());
        Assert.Equal((1, false), (solvings, working.WasRead));
    }

    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, 1)]
    public void The_steps_are_those_of_the_whole_solution(bool keepsSteps, int expectedSolvings)
    {
        var working = new DeferredWorking(Solve, keepsSteps);

        Assert.Equal(Lines(ProcessSolver.Solve(Shaft)), Lines(working.Solution));
        Assert.Equal((expectedSolvings, true), (solvings, working.WasRead));
    }

    [Fact]
    public void Steps_that_are_first_read_after_a_later_edit_are_still_of_their_own_state()
    {
        var session = new EditSession(Shaft);
        var before = session.Solution;
        var changed = Shaft with { Allowances = Shaft.Allowances.ConvertAll(stock => stock with { Min = 0.77m }) };
        session.Edit(changed);

        Assert.Equal(Lines(ProcessSolver.Solve(changed)), Lines(session.Solution));
        Assert.Equal(Lines(ProcessSolver.Solve(Shaft)), Lines(before));
        Assert.NotEqual(Lines(before), Lines(session.Solution));
    }

    private static List<string> Lines(Solution solution) => [.. solution.Steps.Select(step => $"{step}")];

    private ProcessSolution Solve()
    {
        solvings++;
        return ProcessSolver.Solve(Shaft);
    }
}
