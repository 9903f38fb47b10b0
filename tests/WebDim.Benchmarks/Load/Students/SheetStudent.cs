using WebDim.Coursework.Marking;
using WebDim.Testing;

namespace WebDim.Benchmarks.Load.Students;

/// <summary>Each edit goes to the next step of the sheet and types a new answer, which changes the draft and the board.</summary>
internal sealed class SheetStudent(Member member, LoadRun run) : LabStudent(member, run)
{
    private readonly Dictionary<string, string> answers = [];
    private List<(Node Step, Node Input)>? fields;
    private int edits;

    protected override async Task ChangeAsync(long due)
    {
        fields ??= Circuit.Read(FieldsOf);
        var (step, input) = fields[edits % fields.Count];
        var id = step["data-question"]!;
        answers[id] = $"{++edits}.5{(input["placeholder"] is null ? "" : "±0.1")}";
        Run.Teacher.Expect(Member, id, due);
        await Task.WhenAll(Circuit.RaiseAsync(step, "focusin"), Circuit.RaiseAsync(input, "input", answers[id]));
    }

    /// <summary>The sizes are asked below the chains.</summary>
    protected override IEnumerable<Node> InView(IEnumerable<Node> parts) => parts.TakeLast(2);

    protected override Predicate<Answers> WorkSoFar()
    {
        var typed = answers.ToList();
        return stored => typed.TrueForAll(answer => stored[answer.Key]?.Text == answer.Value);
    }

    private static List<(Node Step, Node Input)> FieldsOf(PageTree page)
    {
        var found = (
            from step in page.Elements()
            where step["data-question"] is not null
            from input in step.Elements()
            where input.Tag == "input" && input["type"] == "text"
            select (step, input)).ToList();
        return found.Count > 1 ? found : throw new InvalidOperationException("The task must ask for at least two numbers or sizes.");
    }
}
