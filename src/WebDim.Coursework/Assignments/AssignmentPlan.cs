using System.Collections.Immutable;
using WebDim.Coursework.Marking;

namespace WebDim.Coursework.Assignments;

/// <summary>All that a teacher decides about an assignment. Times are on the course's wall clock.</summary>
public sealed record AssignmentPlan
{
    public const int TitleLength = 200;
    public const int InstructionsLength = 4000;
    public const int MostTasks = 20;
    public const int MostAttempts = 100;

    public string Title { get; init; } = "";

    public string Instructions { get; init; } = "";

    public AssignmentMode Mode { get; init; }

    public VariantRule Variants { get; init; }

    public DateTime? Opens { get; init; }

    public DateTime? Due { get; init; }

    public int LatePercent { get; init; } = 50;

    /// <summary>For each task; null for any number.</summary>
    public int? Attempts { get; init; } = 3;

    /// <inheritdoc cref="Assignment.SubmitsDrafts"/>
    public bool SubmitsDrafts { get; init; } = true;

    public MarksRule Marks { get; init; }

    /// <inheritdoc cref="Assignment.CountsHidden"/>
    public bool CountsHidden { get; init; }

    public bool Hints { get; init; }

    public bool Published { get; init; } = true;

    public ImmutableList<TaskPlan> Tasks { get; init; } = [];

    /// <summary>The version of the assignment that this plan was read from.</summary>
    public int Version { get; init; }

    public static AssignmentPlan Of(Assignment assignment) => new()
    {
        Title = assignment.Title,
        Instructions = assignment.Instructions,
        Mode = assignment.Mode,
        Variants = assignment.Variants,
        Opens = assignment.Course.Clock.Wall(assignment.OpensUtc),
        Due = assignment.Course.Clock.Wall(assignment.DueUtc),
        LatePercent = assignment.LatePercent,
        Attempts = assignment.Attempts,
        SubmitsDrafts = assignment.SubmitsDrafts,
        Marks = assignment.Marks,
        CountsHidden = assignment.CountsHidden,
        Hints = assignment.Hints,
        Published = assignment.Published,
        Tasks = [.. assignment.Tasks.Select(TaskPlan.Of)],
        Version = assignment.Version,
    };
}

/// <param name="Key">A bank task's id, or an own task's <see cref="TaskSource.Key"/>.</param>
/// <param name="Asked">Null asks the task's usual steps.</param>
public sealed record TaskPlan(string Key, int Points = 10, IReadOnlyList<Asked>? Asked = null)
{
    public const int MostPoints = 1000;
    public const int HeaviestWeight = 1000;

    /// <summary>Set for a task that the assignment already has.</summary>
    public Guid? Id { get; init; }

    /// <inheritdoc cref="AssignmentTask.HandPoints"/>
    public int HandPoints { get; init; }

    public static TaskPlan Of(AssignmentTask task) =>
        new(task.TaskKey, task.Points, task.ReadAsked()) { Id = task.Id, HandPoints = task.HandPoints };
}
