using System.IO.Compression;
using Microsoft.Playwright;
using WebDim.Browser.Tests.Courses;

namespace WebDim.Browser.Tests.Accounts;

public sealed class OwnAccountTests(Site site) : BrowserTest(site)
{
    [Fact]
    public async Task A_person_ends_a_session_whose_page_is_open_and_downloads_their_data()
    {
        var laptop = await OpenAsync("account/register");
        var userName = await laptop.FillAccountAsync("Student 01");
        var labComputer = await OpenAsync("account/sign-in");
        await labComputer.SignInAsync(userName);
        await labComputer.HeadingAsync("Courses");

        await laptop.VisitAsync("account/sessions");
        await laptop.Button("End").ClickAsync();

        await Expect(labComputer.Locator("main").GetByRole(AriaRole.Link, new() { Name = "Sign in" })).ToBeVisibleAsync();
        await laptop.GoAsync(laptop.Locator("main a[href=account]"), "Profile");
        var download = await laptop.RunAndWaitForDownloadAsync(() => laptop.Button("Download my data").ClickAsync());
        await using var zip = await ZipFile.OpenReadAsync(await download.PathAsync());
        using var account = new StreamReader(await zip.GetEntry("account.json")!.OpenAsync());
        Assert.Contains(userName, await account.ReadToEndAsync(), StringComparison.Ordinal);
    }
}
