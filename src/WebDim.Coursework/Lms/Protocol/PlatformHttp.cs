using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace WebDim.Coursework.Lms.Protocol;

/// <param name="Body">With one the request is a POST, and <paramref name="MediaType"/> is the body's; without, a GET.</param>
internal sealed record PlatformRequest(string Address, string MediaType = "application/json", string? Body = null)
{
    public string? Bearer { get; init; }
}

/// <param name="Json">Undefined where the body is no JSON.</param>
/// <param name="Next">The next page of a list, not yet held to the allowed hosts.</param>
internal sealed record PlatformAnswer(JsonElement Json, string? Next);

/// <summary>Makes every call to a platform. It calls only allowed hosts, and limits an answer's size and time.</summary>
internal sealed partial class PlatformHttp(TimeProvider clock) : IDisposable
{
    public const int LargestAnswer = 4 << 20;

    /// <summary>For a whole call, with its redirects and its body.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private const int MostRedirects = 3;

    private readonly HttpClient remote = NewClient(useProxy: true);
    private readonly HttpClient local = NewClient(useProxy: false);

    public void Dispose()
    {
        remote.Dispose();
        local.Dispose();
    }

    /// <exception cref="PlatformException">Anything but a success.</exception>
    public async Task<PlatformAnswer> SendAsync(AllowedHosts hosts, PlatformRequest request, CancellationToken stopping = default)
    {
        var uri = hosts.Require(request.Address);
        using var deadline = new CancellationTokenSource(Patience, clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token, stopping);
        try
        {
            for (var redirects = 0; ; redirects++)
            {
                using var message = Compose(uri, request);
                using var response = await (uri.IsLoopback ? local : remote).SendAsync(message, either.Token);
                var follows = (int)response.StatusCode is >= 300 and < 400 && request.Body is null && redirects < MostRedirects;
                if (!follows || !Uri.TryCreate(uri, response.Headers.Location, out var moved))
                    return await ReadAsync(uri, response);
                uri = hosts.Require(moved.AbsoluteUri);
            }
        }
        catch (OperationCanceledException) when (!stopping.IsCancellationRequested)
        {
            throw new PlatformException("lms.fault.timeout", uri.Authority) { IsOutage = true };
        }
        catch (HttpRequestException error)
        {
            var key = error.HttpRequestError switch
            {
                HttpRequestError.ConfigurationLimitExceeded => "lms.fault.too-large",
                HttpRequestError.SecureConnectionError => "lms.fault.certificate",
                _ => "lms.fault.unreachable",
            };
            throw new PlatformException(key, uri.Authority) { IsOutage = true };
        }
    }

    private static HttpClient NewClient(bool useProxy) => new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = useProxy,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    })
    {
        MaxResponseContentBufferSize = LargestAnswer,
        DefaultRequestHeaders = { UserAgent = { new ProductInfoHeaderValue(new ProductHeaderValue("WebDim")) } },
    };

    private static HttpRequestMessage Compose(Uri uri, PlatformRequest request)
    {
        if (request.Bearer is { } bearer && !bearer.All(letter => letter is > ' ' and <= '~'))
            throw new PlatformException("lms.fault.answer", uri.Authority);
        var message = new HttpRequestMessage(request.Body is null ? HttpMethod.Get : HttpMethod.Post, uri);
        message.Headers.Authorization = request.Bearer is null ? null : new AuthenticationHeaderValue("Bearer", request.Bearer);

        // Moodle compares a media type whole, so it goes with no charset.
        if (request.Body is null)
        {
            message.Headers.Accept.ParseAdd(request.MediaType);
        }
        else
        {
            message.Content = new ByteArrayContent(Encoding.UTF8.GetBytes(request.Body));
            message.Content.Headers.ContentType = new(request.MediaType);
        }

        return message;
    }

    private static async Task<PlatformAnswer> ReadAsync(Uri uri, HttpResponseMessage response)
    {
        var body = Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync()).TrimStart('\uFEFF');
        var json = Parse(body);
        if (!response.IsSuccessStatusCode)
        {
            var status = (int)response.StatusCode;
            var reason = new[] { json.Text("error"), json.Text("reason"), response.ReasonPhrase }
                .FirstOrDefault(text => text?.Length > 0);
            throw new PlatformException("lms.fault.refused", Typed.Line($"{status} {reason}", 200))
            {
                Status = status,
                IsOutage = status is 429 or > 500,
            };
        }

        // A proxy's sign-in page or a PHP error comes as a success, and must not pass for a grade that has arrived.
        if (body.AsSpan().TrimStart().StartsWith('<'))
            throw new PlatformException("lms.fault.answer", uri.Authority);

        var links = response.Headers.TryGetValues("Link", out var values) ? string.Join(',', values) : "";
        var next = NextLink().Match(links);
        return new(json, next.Success && Uri.TryCreate(uri, next.Groups[1].Value, out var page) ? page.AbsoluteUri : null);
    }

    private static JsonElement Parse(string body)
    {
        try
        {
            return JsonSerializer.Deserialize<JsonElement>(body);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    /// <summary>Any quotes may stand round the word: Moodle has sent typographic ones.</summary>
    [GeneratedRegex(@"<([^<>]*)>[^<]*?rel=[^a-z<]*next", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex NextLink();
}
