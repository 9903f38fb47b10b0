using WebDim.Coursework;
using WebDim.Coursework.Grading;
using WebDim.Coursework.People;
using WebDim.Domain.Sizes;
using WebDim.Web.Workbench;

namespace WebDim.Web.Courses.Dashboard;

/// <summary>A task's two fields of points, as typed.</summary>
public sealed record TypedPoints(string Answers, string Working);

/// <summary>
/// All that a teacher has typed about one student's work and not yet saved, so that the page can save it before it is left.
/// The comment is also stored as it is typed, and outlives a closed tab.
/// </summary>
public sealed class ReviewForms : IAsyncDisposable
{
    private readonly CurrentUser user;
    private readonly ReviewService reviews;

    /// <param name="changed">Called when the comment has been stored in the background.</param>
    public ReviewForms(
        CurrentUser user, Review review, string comment, ReviewService reviews, UnsentCommentService unsent, Action changed)
    {
        this.user = user;
        this.reviews = reviews;
        AssignmentId = review.Work.Assignment.Id;
        StudentId = review.Work.Student.Id;
        Final = review.OverrideFinal;
        Comment = comment;
        Autosave = new Autosave(KeepCommentAsync, changed);

        async Task<bool> KeepCommentAsync()
        {
            await Task.Run(() => unsent.SaveAsync(user, AssignmentId, StudentId, Comment));
            return true;
        }
    }

    public Guid AssignmentId { get; }

    public Guid StudentId { get; }

    public Autosave Autosave { get; }

    public string Comment { get; private set; }

    public string Score { get; set; } = "";

    public string Reason { get; set; } = "";

    public bool Final { get; set; }

    /// <summary>Null while it is as stored.</summary>
    public Extension? Extension { get; set; }

    /// <summary>The field of the deadline holds text that is no date.</summary>
    public bool DateUnreadable { get; set; }

    /// <summary>By task, where they are not as stored.</summary>
    public Dictionary<Guid, TypedPoints> Points { get; } = [];

    public bool HasComment => !string.IsNullOrWhiteSpace(Comment);

    public bool HasUnsaved => HasComment || !string.IsNullOrWhiteSpace(Score) || Extension is not null || Points.Count > 0;

    public void Type(string? comment)
    {
        Comment = comment ?? "";
        Autosave.Request();
    }

    public async Task SendCommentAsync()
    {
        await reviews.CommentAsync(user, AssignmentId, StudentId, Comment);
        Type("");
    }

    public async Task ReturnAsync()
    {
        await reviews.ReturnAsync(user, AssignmentId, StudentId, Comment);
        Type("");
    }

    public async Task OverrideAsync()
    {
        var points = Read(Score) ?? throw new RefusedException("review.score-needed");
        await reviews.OverrideAsync(user, AssignmentId, StudentId, points, Reason, Final);
        Score = "";
        Reason = "";
    }

    public async Task ExtendAsync()
    {
        if (DateUnreadable)
            throw new RefusedException("review.date-needed");
        if (Extension is not null)
            await reviews.ExtendAsync(user, AssignmentId, StudentId, Extension);
        Extension = null;
    }

    public async Task AwardAsync(Guid taskId, TypedPoints typed)
    {
        await reviews.AwardAsync(
            user, AssignmentId, StudentId, taskId, new TaskPoints(Read(typed.Answers), Read(typed.Working)), "");
        Points.Remove(taskId);
    }

    /// <summary>It stops at the first that is refused, which stays on the page with those after it.</summary>
    public async Task SaveAllAsync()
    {
        foreach (var (taskId, typed) in Points.ToList())
            await AwardAsync(taskId, typed);
        await ExtendAsync();
        if (!string.IsNullOrWhiteSpace(Score))
            await OverrideAsync();
        if (HasComment)
            await SendCommentAsync();
    }

    public ValueTask DisposeAsync() => Autosave.DisposeAsync();

    private static decimal? Read(string typed)
    {
        if (string.IsNullOrWhiteSpace(typed))
            return null;
        var number = Numeral.Parse(typed);
        return number.Success ? number.Value : throw new RefusedException(number.Error);
    }
}
