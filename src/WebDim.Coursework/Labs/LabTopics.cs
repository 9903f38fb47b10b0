using WebDim.Coursework.Courses;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

/// <summary>A student's page follows <see cref="Lab"/>, <see cref="Stage"/> and its own <see cref="Seat"/>. Nothing about one student is sent on the first two.</summary>
public static class LabTopics
{
    /// <summary>The clock, and messages to everybody.</summary>
    public static string Lab(Guid labId) => $"lab/{labId}";

    /// <summary>What the teacher presents.</summary>
    public static string Stage(Guid labId) => $"lab/{labId}/stage";

    /// <summary>The drawing of real parts, and the sizes to measure.</summary>
    public static string Parts(Guid labId) => $"lab/{labId}/parts";

    /// <summary>Any student's presence, step or hand.</summary>
    public static string Board(Guid labId) => $"lab/{labId}/board";

    /// <summary>One student's messages, notes, hand, extra time and watchers.</summary>
    public static string Seat(Guid seatId) => $"seat/{seatId}";

    /// <summary>One student's draft, for a teacher who watches it.</summary>
    public static string Draft(Guid seatId) => $"seat/{seatId}/draft";

    /// <summary>The readings of one size. No page follows it: each server's <see cref="RealParts.PoolFeed"/> does.</summary>
    internal static string Readings(Guid sizeId) => $"size/{sizeId}";

    internal static void Tell(this LiveEvents events, string topic) => events.Publish(topic, new Change());

    internal static void SeatChanged(this LiveEvents events, Guid labId, Guid seatId)
    {
        events.Tell(Seat(seatId));
        events.Tell(Board(labId));
    }

    /// <summary>The clock is part of the assignment's terms, so the course's pages hear of it too.</summary>
    internal static void ClockChanged(this LiveEvents events, Lab lab)
    {
        events.Tell(Lab(lab.Id));
        events.CourseChanged(lab.CourseId, lab.AssignmentId);
    }
}
