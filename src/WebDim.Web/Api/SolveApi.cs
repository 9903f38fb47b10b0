using System.Text;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Works;
using WebDim.Documents.Json;
using WebDim.Domain;
using WebDim.Domain.Solutions;
using WebDim.Web.Hosting.Budget;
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
        HttpContext context, ApiLimits limits, ServerBudget server, SolverGate gate, VariantGuard guard, ILogger<ApiLimits> log)
    {
        var request = context.Request;
        var user = CurrentUser.Of(context.User);
        var language = LanguageChoice.Find(request.Query["lang"]) ?? LanguageChoice.Of(request);

        // The document is counted as it arrives, and the answer until it has been sent, so a slow client holds only what it uses.
        var budget = new PageBudget(server, user);
        context.Response.RegisterForDispose(budget);
        var memory = budget.NewHold();

        IResult Answer(Solution solution, int status)
        {
            var result = ResultWriter.Utf8(solution, language);
            memory.Count(result.Length);
            return Results.Text(result.Span, $"{Json}; charset=utf-8", status);
        }

        IResult Refuse(string code, Message reason, int status) => Answer(Solution.Of(Finding.Invalid(code, reason)), status);

        IResult TooMany(Message reason)
        {
            context.Response.Headers.RetryAfter = BusyException.RetryAfter;
            return Refuse("too-many-requests", reason, StatusCodes.Status429TooManyRequests);
        }

        if (!limits.Rate.Admit(context))
            return TooMany(new Message("api.too-many-requests", limits.Rate.PerMinute));
        if (await gate.RefusalAsync(user) is { } closed)
            return Refuse("closed", closed, StatusCodes.Status403Forbidden);
        try
        {
            var bytes = request.ContentLength > Limits.DocumentBytes ? null : await DocumentStream.ReadAsync(
                request.Body, Limits.DocumentBytes, count => memory.Resize(memory.Bytes + count), context.RequestAborted);
            if (bytes is null)
                return Answer(DocumentReader.TooLarge.Solve(), StatusCodes.Status413PayloadTooLarge);

            using var turn = await budget.TakeTurnAsync(ApiLimits.JobBytes(bytes.Length), context.RequestAborted);
            var reading = DocumentReader.Read(bytes);
            if (reading.Problem is { } problem && await guard.DeclineAsync(user, problem))
                return Refuse("closed", new Message("variants.declined"), StatusCodes.Status403Forbidden);
            var solution = reading.Solve(PageBudget.Solving with { Cancellation = context.RequestAborted });
            return Answer(solution, solution.Status == Status.Invalid ? StatusCodes.Status422UnprocessableEntity : StatusCodes.Status200OK);
        }
        catch (BusyException busy)
        {
            return TooMany(busy.Reason);
        }
        catch (Exception error) when (error is not (OperationCanceledException or IOException))
        {
            LogFailure(log, error);
            return Refuse("internal-error", new Message("api.internal-error"), StatusCodes.Status500InternalServerError);
        }
    }

    [LoggerMessage(LogLevel.Error, "A document could not be solved.")]
    private static partial void LogFailure(ILogger log, Exception error);
}
