using System.Net;
using System.Text.RegularExpressions;

namespace WebDim.Benchmarks.Load;

/// <summary>One person's cookies and requests.</summary>
internal sealed partial class Visitor : IDisposable
{
    private readonly HttpClient http;

    public Visitor(Uri site)
    {
        Site = site;
        http = new HttpClient(new SocketsHttpHandler { CookieContainer = Cookies, UseProxy = false, AllowAutoRedirect = false }) { BaseAddress = site };
        http.DefaultRequestHeaders.AcceptLanguage.ParseAdd("en");
    }

    public Uri Site { get; }

    public CookieContainer Cookies { get; } = new();

    public Task<string> GetAsync(string path) => http.GetStringAsync(path);

    public async Task<HttpStatusCode> PostAsync(string path, Dictionary<string, string> fields)
    {
        using var form = new FormUrlEncodedContent(fields);
        using var answer = await http.PostAsync(path, form);
        return answer.StatusCode;
    }

    public async Task SignInAsync(string userName, string password)
    {
        const string Path = "account/sign-in";
        var token = Token().Match(await GetAsync(Path)).Groups[1].Value;
        var status = await PostAsync(Path, new()
        {
            ["_handler"] = "sign-in",
            ["__RequestVerificationToken"] = token,
            ["UserName"] = userName,
            ["Password"] = password,
        });
        if (status != HttpStatusCode.Found)
            throw new IOException($"Signing in gave {status}.");
    }

    public void Dispose() => http.Dispose();

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
