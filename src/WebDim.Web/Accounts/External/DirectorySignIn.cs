using WebDim.Coursework.Courses.Matching;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;

namespace WebDim.Web.Accounts.External;

/// <summary>Lets the sign-in form take a directory's password.</summary>
internal sealed class DirectorySignIn(LdapDirectory directory, RosterSignIn rosters, IHttpContextAccessor requests) : IPasswordDirectory
{
    public async Task<DirectoryAnswer?> SignInAsync(string userName, string password)
    {
        if (await directory.CheckAsync(userName, password) is not { } identity)
            return null;
        var arrival = await rosters.ArriveAsync(identity);
        if (arrival.UserId is not null)
            return new DirectoryAnswer(arrival.UserId, null);
        await Proof.KeepAsync(requests.HttpContext!, identity, arrival.Outcome);
        return new DirectoryAnswer(null, Proof.ArrivalPage);
    }
}
