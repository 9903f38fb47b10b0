using System.Text.Json;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Lms.Protocol;

internal enum PlatformRole
{
    /// <summary>A guest or an observer.</summary>
    Other,
    Learner,
    Instructor,
}

/// <summary>A person as a launch or a roster describes them. All but the subject may be empty.</summary>
/// <param name="Subject">Their id at the platform, which never changes.</param>
/// <param name="RecordBook">Moodle's "ID number".</param>
internal sealed record PlatformPerson(string Subject, string Name, string? Email, string RecordBook, PlatformRole Role)
{
    public const int LongestSubject = 255;

    private const string CourseRoles = "http://purl.imsglobal.org/vocab/lis/v2/membership";

    /// <summary>For a platform that sends no names.</summary>
    public string ShownName() => Name.Length > 0 ? Name : Typed.Line($"ID {Subject}", User.NameLength);

    /// <summary>The family name comes first, as in a register.</summary>
    public static PlatformPerson Read(JsonElement person, string subject, string recordBook, List<string> roles)
    {
        var hasParts = person.Text("family_name").Length > 0 && person.Text("given_name").Length > 0;
        var name = hasParts
            ? $"{person.Text("family_name")} {person.Text("given_name")} {person.Text("middle_name")}"
            : person.Text("name");
        var email = person.Text("email").Trim();
        return new(
            subject,
            Typed.Line(name, User.NameLength),
            AccountRules.IsEmail(email) ? email : null,
            Typed.Line(recordBook, Enrolment.RecordBookLength),
            RoleOf(roles));
    }

    /// <summary>Only a role in the course counts: an instructor of the institution may be a learner here.</summary>
    private static PlatformRole RoleOf(List<string> roles)
    {
        bool Has(string role) => roles.Contains(role) || roles.Contains($"{CourseRoles}#{role}");
        return Has("Instructor") ? PlatformRole.Instructor : Has("Learner") ? PlatformRole.Learner : PlatformRole.Other;
    }
}
