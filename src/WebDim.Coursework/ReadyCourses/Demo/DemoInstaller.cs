using System.Text.Json;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.ReadyCourses.Demo;

/// <summary>The accounts and the course of <c>serve --demo</c>. A second start adds nothing.</summary>
public sealed class DemoInstaller(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    /// <summary>Keeps the generated passwords, so that a restart prints the same ones. Without it, new ones are issued.</summary>
    public const string FileName = "demo-accounts.json";

    private const int Students = 24;

    /// <summary>The teacher, a student with work still to do, and one who has done it. The other students' passwords are not kept.</summary>
    private const int Shown = 3;

    /// <returns>The accounts to print; one that has since been blocked, or has changed its password, is left out.</returns>
    public async Task<IReadOnlyList<PasswordSlip>> EnsureAsync(string dataFolder, Language language)
    {
        var file = Path.Combine(dataFolder, FileName);
        await using var db = await databases.CreateDbContextAsync();
        var ids = Enumerable.Range(0, Shown).Select(IdOf).ToList();
        List<User> shown = [.. (await db.Users.Where(user => ids.Contains(user.Id)).ToListAsync()).OrderBy(user => ids.IndexOf(user.Id))];

        var passwords = shown.Count == 0 ? null : await ReadAsync(file);
        if (passwords is null)
        {
            shown = shown.Count > 0 ? shown : await AddAsync(db, language);
            passwords = shown.ToDictionary(user => user.UserName!, user => Secrets.IssuePassword(user, oneTime: false));
            await db.SaveChangesAsync();
            await File.WriteAllTextAsync(file, Stored.Write(passwords));
        }

        return [.. shown.Select(user => (User: user, Password: passwords.GetValueOrDefault(user.UserName!, "")))
            .Where(account => Opens(account.User, account.Password))
            .Select(account => new PasswordSlip(account.User.FullName, "", account.User.UserName!, account.Password))];
    }

    /// <summary>The same in every installation, so that the database itself says whether it has the demonstration.</summary>
    /// <param name="number">0 is the teacher.</param>
    private static Guid IdOf(int number) => new($"6f1d3c52-9be4-4a70-8d15-{number:x12}");

    private static async Task<Dictionary<string, string>?> ReadAsync(string file)
    {
        try
        {
            return Stored.Read<Dictionary<string, string>>(await File.ReadAllTextAsync(file));
        }
        catch (Exception error) when (error is FileNotFoundException or JsonException)
        {
            return null;
        }
    }

    private static bool Opens(User user, string password) =>
        !user.Blocked
        && new PasswordHashes().VerifyHashedPassword(user, user.PasswordHash!, password) != PasswordVerificationResult.Failed;

    private async Task<List<User>> AddAsync(WebDimDb db, Language language)
    {
        var names = await UserNames.LoadAsync(db);
        var people = Enumerable.Range(0, Students + 1).Select(number => NewAccount(number, names, language)).ToList();
        var entities = await new DemoCourse(people, clock.UtcNow(), language).EntitiesAsync();
        db.AddRange(people);
        db.AddRange(entities);
        return people[..Shown];
    }

    private User NewAccount(int number, UserNames names, Language language)
    {
        var user = new User
        {
            Id = IdOf(number),
            FullName = number == 0 ? language["demo.teacher"] : language["demo.student", $"{number:00}"],
            Role = number == 0 ? Role.Teacher : Role.Student,
            LockoutEnabled = true,
            CreatedUtc = clock.UtcNow(),
        };
        names.Give(user, number == 0 ? "teacher" : $"student{number:00}");
        Secrets.IssuePassword(user, oneTime: false);
        return user;
    }
}
