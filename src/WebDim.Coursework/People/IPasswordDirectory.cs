namespace WebDim.Coursework.People;

/// <summary>What follows from a right password in a directory.</summary>
/// <param name="UserId">The person's account; null if they have none yet.</param>
/// <param name="Page">Where someone with no account chooses to link one or to start one.</param>
public sealed record DirectoryAnswer(Guid? UserId, string? Page);

/// <summary>
/// Somewhere else that knows people's passwords. The sign-in form asks it when the password is not the account's own.
/// </summary>
public interface IPasswordDirectory
{
    /// <returns>Null if the name or the password is wrong, or no directory is set up.</returns>
    /// <exception cref="RefusedException">With a reason to show, such as that the directory is out of reach.</exception>
    Task<DirectoryAnswer?> SignInAsync(string userName, string password);
}
