using System.Net;
using AngleSharp.Html.Dom;
using Microsoft.Net.Http.Headers;

namespace WebDim.Web.Tests.Accounts;

/// <summary>Handles the cookies by hand, as someone who has copied them would.</summary>
[Trait("Category", "Slow")]
public sealed class CookieTests(TestApp app) : IClassFixture<TestApp>
{
    [Fact]
    public async Task A_cookie_saved_before_signing_out_no_longer_works()
    {
        using var client = app.NewClient();
        var saved = CookiesOf(await client.RegisterAsync("leaving")).Single(cookie => cookie.Name == "webdim-sign-in");
        Assert.Equal(HttpStatusCode.OK, (await SendAsync("documents", $"{saved.Name}={saved.Value}")).StatusCode);

        await client.SendFormAsync("account/sign-out");

        Assert.Equal(HttpStatusCode.Redirect, (await SendAsync("documents", $"{saved.Name}={saved.Value}")).StatusCode);
    }

    [Fact]
    public async Task A_strangers_guesses_do_not_lock_out_a_browser_that_has_signed_in_before()
    {
        using HttpClient own = app.NewClient(), stranger = app.NewClient();
        await own.RegisterAsync("230001");
        await own.SendFormAsync("account/sign-out");

        for (var guess = 0; guess < 10; guess++)
            await stranger.SignInAsync("230001", "not this one");

        Assert.Contains("locked", await (await stranger.SignInAsync("230001")).ErrorAsync());
        Assert.Equal(HttpStatusCode.Redirect, (await own.SignInAsync("230001")).StatusCode);
    }

    [Fact]
    public async Task Under_HTTPS_the_cookies_are_bound_to_the_host_and_count_only_with_their_prefix()
    {
        var form = await SendAsync("account/register", "", https: true);
        var token = Assert.Single(CookiesOf(form));
        var fields = (await form.PageAsync()).QuerySelectorAll("main form input[type=hidden]").Cast<IHtmlInputElement>()
            .ToDictionary(input => input.Name!, input => input.Value);
        fields["FullName"] = "Student 01";
        fields["UserName"] = "secure";
        fields["Password"] = Forms.Password;

        var cookies = CookiesOf(await SendAsync("account/register", $"{token.Name}={token.Value}", https: true, fields));

        Assert.Equal(
            ["__Host-webdim-browser", "__Host-webdim-form", "__Host-webdim-sign-in"],
            cookies.Append(token).Select(cookie => $"{cookie.Name}").Order());
        Assert.All(cookies.Append(token), cookie => Assert.True(cookie.Secure && cookie.HttpOnly && cookie.Path == "/"));
        var session = cookies.Single(cookie => cookie.Name == "__Host-webdim-sign-in").Value;
        var page = await SendAsync("documents", $"odd={{\"a\": 1}}; __Host-webdim-sign-in={session}", https: true);
        Assert.Equal((HttpStatusCode.OK, true), (page.StatusCode, page.Headers.CacheControl!.NoStore));
        Assert.Equal(
            HttpStatusCode.Redirect, (await SendAsync("documents", $"webdim-sign-in={session}", https: true)).StatusCode);
    }

    private static IList<SetCookieHeaderValue> CookiesOf(HttpResponseMessage response) =>
        SetCookieHeaderValue.ParseList([.. response.Headers.GetValues("Set-Cookie")]);

    private async Task<HttpResponseMessage> SendAsync(
        string path, string cookies, bool https = false, Dictionary<string, string>? form = null)
    {
        using var site = app.NewClient();
        using var client =
            new HttpClient(new HttpClientHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false });
        client.BaseAddress = site.BaseAddress;
        client.DefaultRequestHeaders.TryAddWithoutValidation("Cookie", cookies);
        client.DefaultRequestHeaders.Add("X-Forwarded-Proto", https ? "https" : "http");
        return form is null ? await client.GetAsync(path) : await client.PostAsync(path, new FormUrlEncodedContent(form));
    }
}
