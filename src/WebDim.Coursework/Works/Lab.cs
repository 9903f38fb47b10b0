namespace WebDim.Coursework.Works;

public enum LabPhase
{
    Running,
    Paused,

    /// <summary>The time is up. The drafts are submitted a moment later.</summary>
    Over,
}

/// <summary>
/// A timed class on one assignment, on real parts, or on both. Its whole clock is these stored times, so any server can read it,
/// before or after a restart.
/// </summary>
public sealed class Lab
{
    /// <summary>The longest lab, and the longest single extension.</summary>
    public const int MostMinutes = 600;

    /// <summary>Shorter than a course's code, so that one field takes either.</summary>
    public const int CodeLength = 6;

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid CourseId { get; init; }

    /// <summary>Null for a lab that only measures real parts.</summary>
    public Guid? AssignmentId { get; init; }

    /// <summary>Empty for a lab on an assignment, which goes by the assignment's title.</summary>
    public string Title { get; internal set; } = "";

    /// <summary>Who is expected; null for the whole course. Any student of the course who has the code may enter.</summary>
    public Guid? GroupId { get; init; }

    public string Code { get; init; } = "";

    /// <summary>Those who took part submit nothing afterwards, unless the teacher returns their work or extends their deadline.</summary>
    public bool Final { get; init; }

    public DateTime OpenedUtc { get; init; }

    /// <summary>For a student with no extra time. Resuming moves it on by the length of the pause.</summary>
    public DateTime EndsUtc { get; private set; }

    public DateTime? PausedUtc { get; private set; }

    /// <summary>When the last pause ended: nobody is stuck for having waited.</summary>
    public DateTime? ResumedUtc { get; private set; }

    /// <summary>Set once everybody's time is up and every draft is submitted.</summary>
    public DateTime? ClosedUtc { get; internal set; }

    public List<Seat> Seats { get; } = [];

    public static bool LooksLikeCode(string typed) => Typed.Code(typed).Length == CodeLength;

    public LabPhase PhaseAt(DateTime now) => PhaseAt(now, EndsUtc);

    /// <summary>The time on the lab's clock, which stands still in a pause.</summary>
    public DateTime Reading(DateTime now) => PausedUtc ?? now;

    internal LabPhase PhaseAt(DateTime now, DateTime end) => Reading(now) >= end ? LabPhase.Over : PausedUtc is null ? LabPhase.Running : LabPhase.Paused;

    internal void Pause(DateTime now) => PausedUtc ??= now;

    /// <summary>The seats must be loaded.</summary>
    internal void Resume(DateTime now)
    {
        if (PausedUtc is not { } paused)
            return;

        // A pause for those with extra time must not make the others' drafts due a second time.
        foreach (var seat in Seats.Where(seat => seat.Collected))
            seat.CollectedUtc += now - paused;
        (EndsUtc, PausedUtc, ResumedUtc) = (EndsUtc + (now - paused), null, now);
    }

    /// <summary>From the end, or from now if the end has passed.</summary>
    internal void Extend(DateTime now, int minutes) => EndsUtc = (EndsUtc > Reading(now) ? EndsUtc : Reading(now)).AddMinutes(minutes);

    /// <summary>Ends everybody's time now. The seats must be loaded.</summary>
    internal void End(DateTime now)
    {
        Resume(now);
        EndsUtc = EndsUtc < now ? EndsUtc : now;
        foreach (var seat in Seats.Where(seat => seat.EndsUtc > now))
            seat.EndAt(now);
    }
}
