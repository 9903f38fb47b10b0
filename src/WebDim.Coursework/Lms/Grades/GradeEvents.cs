using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Grades;

public static class GradeEvents
{
    /// <summary>A course's queue of grades has changed.</summary>
    public static string Queue(Guid courseId) => $"course/{courseId}/lms";

    internal static string Wanted(Guid courseId) => $"course/{courseId}/lms/wanted";

    /// <summary>Prompts the senders, for a change that is no news to the course's other pages.</summary>
    internal static void GradesWanted(this LiveEvents events, Guid courseId) => events.Publish(Wanted(courseId), new Change());
}
