using Microsoft.Net.Http.Headers;
using WebDim.Coursework;
using WebDim.Coursework.People;
using WebDim.Coursework.Works.Attachments;

namespace WebDim.Web.Courses.Attachments;

/// <summary>Serves a student's attachment. The service decides who may have it; to all others it does not exist.</summary>
internal static class AttachmentRoute
{
    public static string Url(Attachment file) => $"attachments/{file.Id}";

    public static void MapAttachments(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/attachments/{id:guid}", ServeAsync).RequireAuthorization().ExcludeFromDescription();

    private static async Task<IResult> ServeAsync(Guid id, HttpContext context, AttachmentService attachments)
    {
        try
        {
            var (file, content) = await attachments.OpenAsync(CurrentUser.Of(context.User), id);

            // A photo was encoded here. A PDF is the student's own bytes, so the browser never opens it as a page of this site.
            var disposition = new ContentDispositionHeaderValue(file.Format == AttachmentFormat.Pdf ? "attachment" : "inline");
            disposition.SetHttpFileName(file.FileName);
            var headers = context.Response.Headers;
            headers.ContentDisposition = disposition.ToString();
            headers.CacheControl = "private, no-store";
            headers["Cross-Origin-Resource-Policy"] = "same-origin";
            return Results.Bytes(content, file.MediaType);
        }
        catch (RefusedException)
        {
            return Results.NotFound();
        }
    }
}
