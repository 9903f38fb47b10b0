using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;
using WebDim.Domain;

namespace WebDim.Coursework.People;

/// <summary>
/// One-time passwords. Whoever issues one can use it, so a teacher's must open nothing that the teacher cannot already see.
/// </summary>
public sealed class IssuedPasswords(TimeProvider clock, AuditTrail audit, IEnumerable<IOutsideLinks> outside)
{
    /// <summary>Slips are printed before a term begins.</summary>
    public const int FirstDays = 14;

    public const int ResetDays = 3;

    /// <summary>Why this teacher may not give the account a password; null if they may.</summary>
    internal static async Task<Message?> RefusalAsync(WebDimDb db, CurrentUser teacher, User account)
    {
        var isStaff = account.Role != Role.Student
            || await db.Courses.AnyAsync(course => course.Teachers.Any(member => member.UserId == account.Id));
        if (isStaff)
            return new Message("account.reset-staff", account.FullName);
        var isLinked = account.SignsInElsewhere || await db.UserLogins.AnyAsync(login => login.UserId == account.Id);
        if (isLinked || account.PasswordHash is null)
            return new Message("account.reset-external", account.FullName);
        return await OthersEnrolments(db, teacher.Id, account.Id).AnyAsync()
            ? new Message("account.reset-other-course", account.FullName)
            : null;
    }

    /// <summary>
    /// Whether, since a teacher issued the password, the account has got work or a score in a course of someone else's.
    /// </summary>
    internal static async Task<bool> OpensTooMuchAsync(WebDimDb db, PasswordIssue issue)
    {
        if (issue.Issuer is not { Role: not Role.Administrator } teacher)
            return false;
        var enrolments = OthersEnrolments(db, teacher.Id, issue.UserId);
        return await db.AnyScoredAsync(standing => enrolments.Contains(standing.EnrolmentId));
    }

    /// <summary>How many of the account's documents a teacher's reset has hidden.</summary>
    internal static Task<int> SealedCountAsync(WebDimDb db, User account) =>
        db.Documents.CountAsync(document => document.OwnerId == account.Id && document.UpdatedUtc <= account.SealedUtc);

    /// <summary>The first password of an account that is not stored yet.</summary>
    internal string ForNewAccount(CurrentUser issuer, User account)
    {
        account.PasswordIssue = new PasswordIssue { UserId = account.Id, IssuerId = issuer.Id, IssuedUtc = clock.UtcNow() };
        account.OneTimeEndsUtc = clock.UtcNow().AddDays(FirstDays);
        return Secrets.IssuePassword(account);
    }

    /// <summary>A teacher's reset of a tracked account, which the caller saves. It seals the account's own documents.</summary>
    /// <exception cref="RefusedException">See <see cref="RefusalAsync"/>.</exception>
    internal async Task<string> ResetAsync(WebDimDb db, CurrentUser teacher, User account, Guid courseId)
    {
        if (await RefusalAsync(db, teacher, account) is { } refusal)
            throw new RefusedException(refusal);
        var password = await ReplaceAsync(db, teacher, account, courseId);
        account.SealedUtc = clock.UtcNow();
        return password;
    }

    /// <summary>The administrator's reset, of any tracked account. The administrator is trusted with its documents.</summary>
    /// <remarks>It unlinks outside accounts, since whoever held this one may have linked their own.</remarks>
    internal async Task<string> ResetFullyAsync(WebDimDb db, CurrentUser administrator, User account)
    {
        account.SealedUtc = null;
        db.RemoveRange(await db.UserLogins.Where(login => login.UserId == account.Id).ToListAsync());
        foreach (var links in outside)
            await links.RemoveAsync(db, account.Id);
        return await ReplaceAsync(db, administrator, account, null);
    }

    /// <summary>Removed ones count too, since their teacher can restore them.</summary>
    private static IQueryable<Guid> OthersEnrolments(WebDimDb db, Guid teacherId, Guid accountId) => db.Enrolments
        .Where(student => student.UserId == accountId)
        .Where(student => !db.Courses.Any(course =>
            course.Id == student.CourseId && course.Teachers.Any(member => member.UserId == teacherId && !member.Assistant)))
        .Select(student => student.Id);

    private async Task<string> ReplaceAsync(WebDimDb db, CurrentUser issuer, User account, Guid? courseId)
    {
        var issue = await db.Set<PasswordIssue>().FindAsync(account.Id)
            ?? db.Add(new PasswordIssue { UserId = account.Id }).Entity;
        issue.IssuerId = issuer.IsSignedIn ? issuer.Id : null;
        issue.IssuedUtc = clock.UtcNow();
        account.WasReset |= !account.MustChangePassword;
        issue.IsReset = account.WasReset;

        // Otherwise a teacher could choose a password after one reset, and unseal the documents with it after a second.
        if (!account.MustChangePassword && await SealedCountAsync(db, account) == 0)
            issue.FormerHash = account.PasswordHash;
        account.OneTimeEndsUtc = clock.UtcNow().AddDays(issue.IsReset ? ResetDays : FirstDays);
        audit.Add(db, issuer, AuditAction.PasswordReset, account.Id, courseId);
        return Secrets.IssuePassword(account);
    }
}
