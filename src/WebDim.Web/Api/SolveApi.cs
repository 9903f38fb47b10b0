using System.Text;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Works;
using WebDim.Documents.Json;
using WebDim.Domain;
using WebDim.Domain.Solutions;
using WebDim.Web.Shell;

namespace WebDim.Web.Api;

/// <summary>The HTTP API. Every answer of <c>solve</c>, a refusal too, is a result object.</summary>
internal static partial class SolveApi
{
    private const string Json = "application/json";

    public static void MapApi(this WebApplication app)
    {
        app.MapPost("/api/v1/solve", SolveAsync).DisableAntiforgery();
        app.MapGet("/api/v1/schema", () => Results.Text(DocumentSchema.Text, "application/schema+json", Encoding.UTF8));
        app.MapGet("/openapi/v1.json", () => Results.Text(OpenApiDescription.Text, Json, Encoding.UTF8));
    }

    private static async Task<IResult> SolveAsync(
        HttpContext context, ApiLimits limits, SolverGate gate, VariantGuard guard, ILogger<ApiLimits> log)
    {
        var request = context.Request;
        var language = LanguageChoice.Find(request.Query["lang"]) ?? LanguageChoice.Of(request);
        IResult Answer(Solution solution, int status) => Results.Text(ResultWriter.Utf8(solution, language).Span, $"{Json}; charset=utf-8", status);
        IResult Refuse(string code, int status, params object[] arguments) => Answer(Solution.Of(Finding.Invalid(code, new Message($"api.{code}", arguments))), status);
        IResult TooMany()
        {
            context.Response.Headers.RetryAfter = "5";
            return Refuse("too-many-requests", StatusCodes.Status429TooManyRequests, limits.Rate.PerMinute);
        }

        if (!limits.Rate.Admit(context))
            return TooMany();
        if (await gate.RefusalAsync(CurrentUser.Of(context.User)) is { } closed)
            return Answer(Solution.Of(Finding.Invalid("closed", closed)), StatusCodes.Status403Forbidden);
        using var room = limits.NewRoom();
        if (request.ContentLength > Limits.DocumentBytes || await DocumentStream.ReadAsync(
            request.Body, Limits.DocumentBytes, room.TryTake, context.RequestAborted) is not { } bytes)
        {
            return room.IsRefused ? TooMany() : Answer(DocumentReader.TooLarge.Solve(), StatusCodes.Status413PayloadTooLarge);
        }

        using var turn = await limits.TakeTurnAsync(context.RequestAborted);
        if (!turn.IsAcquired)
            return TooMany();
        try
        {
            var reading = DocumentReader.Read(bytes);
            if (reading.Problem is { } problem && await guard.DeclineAsync(CurrentUser.Of(context.User), problem))
                return Answer(Solution.Of(Finding.Invalid("closed", new Message("variants.declined"))), StatusCodes.Status403Forbidden);
            var solution = reading.Solve(SolveOptions.Shared with { Cancellation = context.RequestAborted });
            return Answer(solution, solution.Status == Status.Invalid ? StatusCodes.Status422UnprocessableEntity : StatusCodes.Status200OK);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            LogFailure(log, error);
            return Refuse("internal-error", StatusCodes.Status500InternalServerError);
        }
    }

    [LoggerMessage(LogLevel.Error, "A document could not be solved.")]
    private static partial void LogFailure(ILogger log, Exception error);
}
