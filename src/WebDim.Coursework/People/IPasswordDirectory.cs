namespace WebDim.Coursework.People;

/// <summary>Somewhere else that knows people's passwords. The sign-in form asks it when the password is not the account's own.</summary>
public interface IPasswordDirectory
{
    /// <returns>The person's account; null if the name or the password is wrong, or no directory is set up.</returns>
    /// <exception cref="RefusedException">With a reason to show, such as that the directory is out of reach.</exception>
    Task<Guid?> SignInAsync(string userName, string password);
}
