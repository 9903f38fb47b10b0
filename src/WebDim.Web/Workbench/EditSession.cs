using WebDim.Documents.Kinds;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Web.Workbench;

/// <summary>A document being edited: its history, and the solution of its present state.</summary>
public sealed class EditSession(Problem problem)
{
    /// <summary>States share all but what changed, so each costs little.</summary>
    private const int Depth = 500;

    private const long LeastStepBytes = 1024;

    private readonly List<State> past = [];
    private readonly Stack<State> future = [];
    private bool isLastStepWeighed = true;
    private object? lastField;
    private Solution? solution;
    private DeferredWorking? working;

    public Problem Problem { get; private set; } = problem;

    public Kind Kind => Kind.Of(Problem);

    public Solution Solution => solution ??= Solve(Problem);

    public Typing Typing { get; } = new();

    public bool CanUndo => past.Count > 0;

    public bool CanRedo => future.Count > 0;

    /// <summary>An estimate of what undo and redo keep.</summary>
    internal long HistoryBytes => past.Sum(state => state.Bytes) + future.Sum(state => state.Bytes);

    /// <summary>0 until the present state has been solved.</summary>
    internal int SolvedSteps => solution?.StepCount ?? 0;

    /// <summary>False where nothing changed.</summary>
    public bool Edit(Problem changed)
    {
        if (changed == Problem)
            return false;
        if (Typing.Field is null || !Typing.Field.Equals(lastField))
            past.Add(new State(Problem, LeastStepBytes));
        if (past.Count > Depth)
            past.RemoveAt(0);
        future.Clear();
        Show(changed);
        lastField = Typing.Field;
        isLastStepWeighed = false;
        return true;
    }

    public void Undo()
    {
        if (!CanUndo)
            return;
        future.Push(past[^1] with { Problem = Problem });
        Show(past[^1].Problem);
        past.RemoveAt(past.Count - 1);
    }

    public void Redo()
    {
        if (!CanRedo)
            return;
        past.Add(future.Peek() with { Problem = Problem });
        Show(future.Pop().Problem);
    }

    /// <summary>
    /// Says what the history keeps for the edits since it was last told. After an undo or a redo it knows already.
    /// </summary>
    internal void WeighLastStep(long bytes)
    {
        if (!isLastStepWeighed && CanUndo)
            past[^1] = past[^1] with { Bytes = Math.Max(past[^1].Bytes, bytes) };
        isLastStepWeighed = true;
    }

    /// <summary>Forgets the oldest steps until the history fits. The last edit can always be undone.</summary>
    internal void ShortenHistory(long bytes)
    {
        var excess = HistoryBytes - bytes;
        while (excess > 0 && past.Count > 1)
        {
            excess -= past[0].Bytes;
            past.RemoveAt(0);
        }
    }

    internal void ForgetSolution()
    {
        solution = null;
        working = null;
    }

    /// <summary>A process has a long working, which is kept only while the user is reading it.</summary>
    private Solution Solve(Problem state)
    {
        Solution Whole() => Kind.Of(state).Solve(state, SolveOptions.Editing);
        working = state is ProcessProblem ? new DeferredWorking(Whole, keepsSteps: working?.WasRead == true) : null;
        return working?.Solution ?? Whole();
    }

    private void Show(Problem state)
    {
        Problem = state;
        solution = null;
        lastField = null;
        isLastStepWeighed = true;
    }

    /// <param name="Bytes">What it does not share with its neighbour nearer the present.</param>
    private readonly record struct State(Problem Problem, long Bytes);
}
