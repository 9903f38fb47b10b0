using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using WebDim.Browser.Tests.Courses;
using WebDim.Coursework;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.Storage;

namespace WebDim.Browser.Tests.Accounts.External;

/// <summary>From the administrator's empty page to a student in their course, against real servers.</summary>
public sealed class UniversitySignInTests(Site site) : BrowserTest(site)
{
    [OidcFact]
    public async Task Students_sign_in_through_the_provider_and_the_administrator_links_an_account()
    {
        var (server, administrator) = await OpenSettingsAsync("OpenID Connect");
        var form = administrator.Locator("#oidc-settings");
        var callback = await form.GetByLabel("Redirect URI").InputValueAsync();
        await using var provider = await OidcPeer.StartAsync(
            new { clients = new[] { new { client_id = "webdim", client_secret = "secret", redirect_uris = new[] { callback } } } },
            new Dictionary<string, object>
            {
                ["s01"] = new { name = "Student 01", student_id = "2024001" },
                ["s02"] = new { name = "Student 02", student_id = "2024002" },
                ["staff"] = new { name = "Staff 01" },
            });
        await FillAsync(
            form, ("Issuer", provider.Issuer), ("Client ID", "webdim"), ("Client secret", "wrong"), ("Claim", "student_id"));
        await TryAsync(form, "It refuses the client ID or the secret.");
        await FillAsync(form, ("Client secret", "secret"));
        await TryAsync(form, "It offers the claim “student_id”.");
        await form.GetByLabel("Anyone else may start").CheckAsync();
        await TurnOnAsync(form, "Client secret");

        var listed = await OpenAsync("account/sign-in", server: server);
        await ThroughProviderAsync(listed, "Sign in with your university account", "s01");
        await Expect(listed.Locator("main")).ToContainTextAsync("Tolerances");

        var unlisted = await OpenAsync("account/sign-in", server: server, width: 390);
        await ThroughProviderAsync(unlisted, "Sign in with your university account", "s02");
        await Expect(unlisted.Locator("main")).ToContainTextAsync("No teacher's list has you yet (record book: 2024002).");
        await unlisted.AssertAccessibleAsync();
        await unlisted.Button("Start an account").ClickAsync();
        await Expect(unlisted.Locator(".account-name")).ToHaveTextAsync("Student 02");

        await administrator.VisitAsync("account");
        await ThroughProviderAsync(administrator, "Link", "staff");
        await administrator.Locator("#password").FillAsync(PageActions.Password);
        await administrator.Button("Link").ClickAsync();
        await Expect(administrator.Locator("#linked-accounts")).ToContainTextAsync("Linked: staff");
    }

    [SlapdFact]
    public async Task A_student_signs_in_through_the_directory_and_another_links_the_account_that_they_had()
    {
        await using var directory = await DirectoryPeer.StartAsync(
            [DirectoryPeer.Person("s01", "Student 01", "2024001"), DirectoryPeer.Person("s02", "Student 02", "2024002")]);
        var (server, administrator) = await OpenSettingsAsync("LDAP or Active Directory");
        var form = administrator.Locator("#ldap-settings");
        await FillAsync(form, ("Server", directory.LdapsUrl), ("Search base", DirectoryPeer.People), ("Attribute", "employeeNumber"));
        await FillAsync(form, ("Search account", DirectoryPeer.Reader), ("Search account's password", DirectoryPeer.ReaderPassword));
        await FillAsync(form, ("A user name to try", "s01"));
        await TryAsync(form, "Its certificate is not trusted.");
        var root = new FilePayload { Name = "root.pem", MimeType = "text/plain", Buffer = Encoding.ASCII.GetBytes(directory.Authority.Certificate) };
        await form.GetByLabel("Take it from a file").SetInputFilesAsync(root);
        await Expect(form.GetByLabel("Root certificate")).ToHaveValueAsync(directory.Authority.Certificate);
        await TryAsync(form, "Their employeeNumber is “2024001”.");
        await TurnOnAsync(form, "Search account's password");
        await administrator.AssertAccessibleAsync();

        var listed = await OpenAsync("account/sign-in", server: server);
        await TypePasswordAsync(listed, "s01", DirectoryPeer.Password);
        await Expect(listed.Locator("main")).ToContainTextAsync("Tolerances");

        var earlier = await OpenAsync(server: server);
        var userName = await earlier.RegisterAsync("Earlier account");
        var unlisted = await OpenAsync("account/sign-in", server: server);
        await TypePasswordAsync(unlisted, "s02", DirectoryPeer.Password);
        await unlisted.Link("Sign in and link").ClickAsync();
        await TypePasswordAsync(unlisted, userName, PageActions.Password);
        await unlisted.Button("Link").ClickAsync();
        await unlisted.HeadingAsync("ourses");
        await unlisted.Context.ClearCookiesAsync();
        await unlisted.SignInAsync("s02", DirectoryPeer.Password);
        await Expect(unlisted.Locator(".account-name")).ToHaveTextAsync("Earlier account");
    }

    private static async Task FillAsync(ILocator form, params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
            await form.GetByLabel(label, new() { Exact = true }).FillAsync(text);
    }

    private static async Task TryAsync(ILocator form, string lastStep)
    {
        await form.GetByText("Try the settings").ClickAsync();
        await Expect(form.Locator(".trial li").Last).ToContainTextAsync(lastStep);
    }

    private static async Task TurnOnAsync(ILocator form, string secretLabel)
    {
        await form.GetByLabel("People may sign in this way").CheckAsync();
        await form.Locator("button[type=submit]").ClickAsync();
        await Expect(form).ToContainTextAsync("Stored. Leave it empty to keep it.");
        await Expect(form.GetByLabel(secretLabel)).ToHaveValueAsync("");
    }

    private static async Task ThroughProviderAsync(IPage page, string link, string login)
    {
        await page.Link(link).ClickAsync();
        await page.Locator("[name=login]").FillAsync(login);
        await page.Locator("[name=password]").FillAsync(OidcPeer.Password);
        await page.Button("Continue").ClickAsync();
        await page.ReadyAsync();
    }

    private static async Task TypePasswordAsync(IPage page, string userName, string password)
    {
        await page.Locator("#user-name").FillAsync(userName);
        await page.Locator("#password").FillAsync(password);
        await page.Locator("#password").PressAsync("Enter");
    }

    /// <summary>A new server, whose one course lists record book 2024001, and its administrator with that source's form open.</summary>
    private async Task<(Server Server, IPage Administrator)> OpenSettingsAsync(string source)
    {
        var server = await StartServerAsync();
        var page = await OpenAsync(server.AdministratorLink, server: server);
        await page.FillAccountAsync("Administrator");

        await using var services =
            new ServiceCollection().AddLogging().AddCoursework(Database.At(server.DataFolder)).BuildServiceProvider();
        var room = await Classroom.OpenAsync(services);
        await room.Get<RosterService>().ImportAsync(room.Teacher, room.Course.Id, [new RosterRow(1, "Student 01", "", "2024001")]);

        await page.VisitAsync("admin/sign-in");
        await page.GetByText(source, new() { Exact = true }).ClickAsync();
        return (server, page);
    }
}
