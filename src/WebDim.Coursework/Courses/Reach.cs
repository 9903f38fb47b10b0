namespace WebDim.Coursework.Courses;

/// <summary>
/// Whose work a member of a course's staff may review: a teacher everyone's, an assistant that of their groups.
/// </summary>
public sealed class Reach
{
    private Reach(IReadOnlyList<Guid>? groupIds) => GroupIds = groupIds;

    public static Reach Whole { get; } = new(null);

    /// <summary>An assistant's groups; null for a teacher.</summary>
    public IReadOnlyList<Guid>? GroupIds { get; }

    public bool IsAssistant => GroupIds is not null;

    public static Reach Of(IEnumerable<Guid> groupIds) => new([.. groupIds]);

    /// <param name="groupId">Null for a student in no group, or for the whole course. Only a teacher reaches those.</param>
    public bool Covers(Guid? groupId) => GroupIds is null || (groupId is { } id && GroupIds.Contains(id));
}
