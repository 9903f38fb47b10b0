using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Links;

/// <summary>What a launch and a roster both do with links. The caller saves.</summary>
internal static class LinkAccess
{
    /// <summary>On the terms of <see cref="Access"/>.</summary>
    public static async Task<CourseLink> TaughtLinkAsync(this WebDimDb db, CurrentUser user, Guid courseId, Guid linkId)
    {
        await db.TaughtCourseAsync(user, courseId);
        return await db.Set<CourseLink>().Include(link => link.Platform)
            .SingleOrDefaultAsync(link => link.Id == linkId && link.CourseId == courseId)
            ?? throw new RefusedException("lms.link-gone");
    }

    /// <summary>An account with no password, which only a launch opens.</summary>
    public static AccountLink AddAccount(this WebDimDb db, Guid platformId, PlatformPerson person, UserNames names, DateTime now)
    {
        var userName = person.RecordBook.Length > 0 ? person.RecordBook : person.Email?.Split('@')[0] ?? "";
        var role = person.Role == PlatformRole.Instructor ? Role.Teacher : Role.Student;
        var user = ExternalAccounts.New(names, userName, person.ShownName(), person.Email, role, now);
        var link = new AccountLink { PlatformId = platformId, Subject = person.Subject, UserId = user.Id, User = user };
        return db.Add(link).Entity;
    }

    /// <summary>The e-mail counts as the student's own word, since most platforms let them change it.</summary>
    /// <param name="recordBookTaken">
    /// Another student of the course has the person's, so it is left for the teacher to fill in.
    /// </param>
    public static Enrolment Enrol(this WebDimDb db, Guid courseId, User account, PlatformPerson person, bool recordBookTaken) =>
        db.Add(new Enrolment
        {
            CourseId = courseId,
            UserId = account.Id,
            Name = person.Name.Length > 0 ? person.Name : account.FullName,
            Email = person.Email ?? account.Email,
            RecordBook = recordBookTaken ? "" : person.RecordBook,
            RecordBookSource = DetailSource.Staff,
            EmailSource = DetailSource.Student,
        }).Entity;

    /// <summary>Makes the student and the subject each other's only match in this link.</summary>
    /// <param name="members">All of the link's, or at least those of this student and of this subject.</param>
    public static void Match(this WebDimDb db, CourseLink link, List<MemberLink> members, Enrolment student, string subject)
    {
        db.RemoveRange(members.Where(member => member.EnrolmentId == student.Id && member.Subject != subject));
        members.RemoveAll(member => member.EnrolmentId == student.Id && member.Subject != subject);
        if (members.Find(member => member.Subject == subject) is { } known)
        {
            known.Enrolment = student;
            known.EnrolmentId = student.Id;
        }
        else
        {
            members.Add(db.Add(new MemberLink { CourseLinkId = link.Id, Subject = subject, Enrolment = student }).Entity);
        }
    }
}
