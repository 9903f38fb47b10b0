using Microsoft.AspNetCore.Antiforgery;
using WebDim.Coursework;
using WebDim.Coursework.Exports.Personal;
using WebDim.Coursework.People;

namespace WebDim.Web.Accounts;

/// <summary>The profile's "Download my data".</summary>
internal static class PersonalDataEndpoint
{
    public static void MapPersonalData(this WebApplication app) =>
        app.MapPost("/account/data", DownloadAsync).RequireAuthorization();

    private static async Task<IResult> DownloadAsync(HttpContext context, IAntiforgery antiforgery, PersonalDataService data)
    {
        if (!await antiforgery.IsRequestValidAsync(context))
            return Results.BadRequest();

        // With its attachments the archive can be too large for memory.
        var file = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, bufferSize: 4096, FileOptions.DeleteOnClose);
        context.Response.RegisterForDisposeAsync(file);
        try
        {
            await data.WriteAsync(CurrentUser.Of(context.User), file);
        }
        catch (DeniedException)
        {
            return Results.StatusCode(StatusCodes.Status403Forbidden);
        }

        file.Position = 0;
        return Results.File(file, "application/zip", "webdim-my-data.zip");
    }
}
