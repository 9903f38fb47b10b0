using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading.Fixes;

public enum FixEffect
{
    /// <summary>The statement, its pictures or the figures shown; the answers are the same.</summary>
    Wording,
    Data,

    /// <summary>
    /// The task no longer has this variant, or the assignment cannot ask its steps of it. The student keeps theirs.
    /// </summary>
    Kept,
}

/// <summary>A field of a document, by its column's heading. Null is a field that is left out.</summary>
public sealed record ValueChange(string Name, string? Before, string? After);

/// <summary>What a fix does for one student.</summary>
/// <param name="Before">The points that their submissions earn in the assignment; never more than <paramref
/// name="After"/>.</param>
public sealed record FixLine(
    string Student, int Variant, FixEffect Effect, IReadOnlyList<ValueChange> Changes, decimal? Before, decimal? After);

/// <summary>
/// Gives students the present state of their variants, in tracked entities; the caller saves them or not. Drafts and attempts
/// stay.
/// A submission moves to the new data only if it earns more there. A second run reuses the first one's marks.
/// </summary>
internal sealed class DataFix(TaskSource source, CurrentUser user, DateTime now)
{
    private readonly Dictionary<(Guid Submission, string Asked), MarkSheet> marked = [];
    private readonly Dictionary<(int Number, string Asked), Paper?> papers = [];

    public async Task<IReadOnlyList<FixLine>> RunAsync(WebDimDb db, Assignment assignment)
    {
        var standings = await db.Standings.Where(standing => standing.AssignmentId == assignment.Id)
            .Include(standing => standing.Enrolment).WithWorks().ToListAsync();
        List<FixLine> lines = [];
        foreach (var task in assignment.Tasks.Where(task => task.TaskKey == source.Key))
        {
            db.Entry(task).Property(set => set.TitleJson).CurrentValue = Stored.Write(source.Title);
            foreach (var standing in standings)
            {
                var work = standing.Works.Find(work => work.TaskId == task.Id);
                if (work is not null && Fix(db, assignment, task, standing, work) is { } line && !standing.Enrolment.Removed)
                    lines.Add(line);
            }
        }

        return [.. lines.OrderBy(line => line.Student, Typed.Alphabet)];
    }

    private static List<ValueChange> Changes(Variant given, Variant present)
    {
        static Dictionary<string, string?> Fields(Variant variant) =>
            new DocumentForm(variant.Document).Slots.DistinctBy(slot => slot.Name)
                .ToDictionary(slot => slot.Name, slot => slot.Text);

        var before = Fields(given);
        var after = Fields(present);
        return
        [
            .. before.Keys.Union(after.Keys)
            .Select(name => new ValueChange(name, before.GetValueOrDefault(name), after.GetValueOrDefault(name)))
                .Where(change => change.Before != change.After),
        ];
    }

    /// <summary>Null where the student's variant is up to date.</summary>
    private FixLine? Fix(WebDimDb db, Assignment assignment, AssignmentTask task, Standing standing, Work work)
    {
        var given = Stored.Read<Variant>(work.VariantJson);
        var before = Scoring.Points(standing.Computed);
        FixLine Line(FixEffect effect, IReadOnlyList<ValueChange> changes) =>
            new(standing.Enrolment.Name, given.Number, effect, changes, before, Scoring.Points(standing.Computed));

        if (given.Number <= source.Count && Stored.Write(given with { Earlier = null }) == Stored.Write(source.Variant(given.Number)))
            return null;
        if (PaperOf(given.Number, task) is not { } paper)
            return Line(FixEffect.Kept, []);

        var isData = paper.Variant.Document != given.Document;
        var earlier = isData ? (given.Earlier ?? []).Add(given with { Earlier = null }) : given.Earlier;
        work.VariantJson =
            Stored.Write(paper.Variant with { Earlier = earlier?.RemoveAll(old => old.Document == paper.Variant.Document) });
        Scoring.Update(assignment, standing, new Cause(ScoreCause.Regrade, user, now), () =>
        {
            foreach (var submission in work.Current())
                Move(db, submission, task, paper, work.VariantJson);
        });
        return isData ? Line(FixEffect.Data, Changes(given, paper.Variant)) : Line(FixEffect.Wording, []);
    }

    private void Move(WebDimDb db, Submission submission, AssignmentTask task, Paper paper, string variantJson)
    {
        if (Stored.Read<Variant>(submission.VariantJson).Document != paper.Variant.Document)
        {
            if (!marked.TryGetValue((submission.Id, task.AskedJson), out var sheet))
                marked[(submission.Id, task.AskedJson)] = sheet = Marker.Mark(paper, Answers.FromJson(submission.AnswersJson));
            if (sheet.Score <= MarkSheet.FromJson(submission.MarksJson).Score)
                return;
            submission.Mark(sheet);
        }

        db.Entry(submission).Property(stored => stored.VariantJson).CurrentValue = variantJson;
    }

    private Paper? PaperOf(int number, AssignmentTask task)
    {
        if (number > source.Count)
            return null;
        if (papers.TryGetValue((number, task.AskedJson), out var known))
            return known;
        var paper = new Paper(source.Variant(number), task.ReadAsked());
        return papers[(number, task.AskedJson)] = source.CanSet(paper) ? paper : null;
    }
}
