using WebDim.Coursework.Library;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain.Processes;
using WebDim.Testing;

namespace WebDim.Benchmarks.Load.Students;

/// <summary>A student with the pinion shaft in the workbench. Each edit has it solved, drawn and saved again.</summary>
internal sealed class WorkbenchStudent(Member member, LoadRun run, bool seesWorking) : LoadStudent(member, run)
{
    private IEnumerator<Gesture> gestures = null!;
    private Guid documentId;

    public override async Task<string> PrepareAsync()
    {
        var shaft = (ProcessProblem)Example.Named("pinion-shaft")!.Open(Language.English);
        documentId = (await Run.Get<DocumentStore>().CreateAsync(Member.User, "process", "Shaft", DocumentWriter.Write(shaft))).Id;
        gestures = SchemeScript.Revise(shaft).GetEnumerator();
        return $"documents/{documentId}";
    }

    public override async Task<bool[]> CheckStoredAsync() =>
        [(await Run.Get<DocumentStore>().LoadAsync(Member.User, documentId))?.Json == DocumentWriter.Write(gestures.Current.Result)];

    /// <summary>At 1366 × 768 the working lies too far below the scheme to be drawn.</summary>
    protected override IEnumerable<Node> InView(IEnumerable<Node> parts) => seesWorking ? parts.Take(1) : [];

    protected override Task ChangeAsync(long due)
    {
        gestures.MoveNext();
        return gestures.Current.MakeAsync(Circuit);
    }
}
