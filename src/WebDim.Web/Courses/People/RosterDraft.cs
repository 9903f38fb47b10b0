using WebDim.Coursework.Courses.Rosters;

namespace WebDim.Web.Courses.People;

/// <param name="Line">For an unticked row, what would have happened to it.</param>
/// <param name="Question">Why the teacher was asked who the row is; null if they were not.</param>
public sealed record DraftLine(RosterLine Line, bool Ticked, Domain.Message? Question)
{
    public RosterRow Row => Line.Row;
}

/// <summary>A list on its way in: which rows are ticked, and what the teacher has answered.</summary>
/// <param name="preview">Gives a line for each row.</param>
public sealed class RosterDraft(
    IReadOnlyList<RosterRow> rows, Func<IReadOnlyList<RosterRow>, Task<IReadOnlyList<RosterLine>>> preview)
{
    private readonly Dictionary<int, RosterLine> lines = [];
    private readonly Dictionary<int, RosterAnswer> answers = [];
    private readonly Dictionary<int, Domain.Message> questions = [];
    private readonly HashSet<int> unticked = [];
    private List<int>? order;
    private int matchings;

    /// <summary>Those that needed a look come first, and keep their places while the teacher works.</summary>
    public IReadOnlyList<DraftLine> Lines { get; private set; } = [];

    public IReadOnlyList<RosterRow> Ticked =>
        [.. rows.Where(row => !unticked.Contains(row.Line))
            .Select(row => row with { Answer = answers.GetValueOrDefault(row.Line) })];

    public int Stops => Lines.Count(line => line is { Ticked: true, Line.StopsImport: true });

    public int Changes => Lines.Count(line => line.Ticked && line.Line.Outcome != RosterOutcome.Unchanged);

    public int LeftOut => Lines.Count(line => !line.Ticked);

    public Task TickAsync(IEnumerable<DraftLine> chosen, bool ticked)
    {
        foreach (var line in chosen)
        {
            if (ticked)
                unticked.Remove(line.Row.Line);
            else
                unticked.Add(line.Row.Line);
            if (ticked && line.Line.Outcome == RosterOutcome.Doubtful)
                answers[line.Row.Line] = RosterAnswer.IsStudent;
        }

        return MatchAsync();
    }

    public Task AnswerAsync(IEnumerable<DraftLine> asked, RosterAnswer answer)
    {
        foreach (var line in asked)
            answers[line.Row.Line] = answer;
        return MatchAsync();
    }

    /// <summary>Matches the ticked rows, and unticks those that seem not to be students.</summary>
    public async Task MatchAsync()
    {
        var matching = ++matchings;
        var matched = await preview(Ticked);
        if (matching != matchings)
            return;
        foreach (var line in matched)
        {
            lines[line.Row.Line] = line;
            if (line.Outcome == RosterOutcome.Contested)
                questions[line.Row.Line] = line.Note!;
        }

        if (matched.Where(line => line.Outcome == RosterOutcome.Doubtful).ToList() is [_, ..] doubtful)
        {
            unticked.UnionWith(doubtful.Select(line => line.Row.Line));
            await MatchAsync();
            return;
        }

        order ??= [.. rows.Select(row => row.Line).OrderBy(number => !lines[number].StopsImport)];
        Lines = order.ConvertAll(
            number => new DraftLine(lines[number], !unticked.Contains(number), questions.GetValueOrDefault(number)));
    }
}
