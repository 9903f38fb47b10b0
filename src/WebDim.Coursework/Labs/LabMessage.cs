using WebDim.Coursework.Marking;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;

namespace WebDim.Coursework.Labs;

/// <summary>A teacher's words to the class or to one student, or a student's reply. A spot makes it a note on the work.</summary>
public sealed class LabMessage
{
    public const int Length = 1000;

    /// <summary>How many of the newest a page shows.</summary>
    public const int MostShown = 200;

    public long Id { get; init; }

    public Guid LabId { get; init; }

    /// <summary>Null for everybody.</summary>
    public Guid? SeatId { get; init; }

    public string Author { get; init; } = "";

    public bool FromStudent { get; init; }

    public string Text { get; init; } = "";

    public DateTime AtUtc { get; init; }

    public string SpotJson { get; init; } = "";

    public Spot? Spot => Spot.Read(SpotJson);
}

/// <summary>A place in a student's work: a step, an element of a drawing or table, or an element within a step's answer.</summary>
/// <param name="Subject">A link or a surface.</param>
public sealed record Spot(Guid TaskId, string? Step, string? Subject, Bilingual Title)
{
    private const int SubjectLength = 200;

    /// <summary>Null if it names neither a step that is asked nor a subject.</summary>
    public static Spot? Of(Guid taskId, Paper paper, string step, string subject)
    {
        var asked = paper.Questions.FirstOrDefault(question => question.Step.Id == step)?.Step;
        var element = subject.Length is > 0 and <= SubjectLength ? subject : null;
        return asked is null && element is null ? null : new(taskId, asked?.Id, element, asked is null ? new("", "") : Progress.TitleOf(asked));
    }

    internal static Spot? Read(string json) => json.Length == 0 ? null : Stored.Read<Spot>(json);
}
