using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Works;
using WebDim.Documents.Json;
using WebDim.Testing;

namespace WebDim.Benchmarks.Load.Students;

/// <summary>A student who draws their variant's scheme on the canvas, and revises it once it is whole.</summary>
/// <param name="drawnShare">How much of the drawing they have done before the run, from 0 to 1.</param>
internal sealed class SchemeStudent(Member member, LoadRun run, double drawnShare) : LabStudent(member, run)
{
    private IEnumerator<Gesture> gestures = null!;

    public override async Task<string> PrepareAsync()
    {
        var task = await OpenAsync();
        var empty = task.Paper.For(Answers.None).Design!;
        var drawing = SchemeScript.Draw(empty.Schemes[0].Process, task.Paper.Design!.Schemes[0].Process).ToList();

        // The draft ends with a whole link, since the field of a link that was drawn earlier is no longer open.
        var done = drawing.FindIndex((int)(drawnShare * (drawing.Count - 2)) + 1, gesture => !gesture.IsTyping);
        done = done < 0 ? drawing.Count : done;
        var draft = empty.Into(Answers.None, drawing[done - 1].Result);
        await Run.Get<WorkService>().SaveDraftAsync(Member.User, task.WorkId, task.DraftVersion, draft);
        gestures = drawing.Skip(done).Concat(SchemeScript.Revise(drawing[^1].Result)).GetEnumerator();
        return await base.PrepareAsync();
    }

    protected override Task ChangeAsync(long due)
    {
        gestures.MoveNext();
        return gestures.Current.MakeAsync(Circuit);
    }

    protected override Predicate<Answers> WorkSoFar()
    {
        var drawn = gestures.Current.Result;
        return stored => stored[StudentDesign.Id]?.Text == DocumentWriter.Write(drawn);
    }
}
