using System.Net;
using WebDim.Coursework.People;
using WebDim.Coursework.Works.Attachments;

namespace WebDim.Web.Tests.Courses;

public sealed class AttachmentRouteTests(TestApp app) : IClassFixture<TestApp>
{
    private static readonly byte[] Pdf = "%PDF-1.7\n<script>alert(1)</script>\nstartxref\n9\n%%EOF"u8.ToArray();

    [Fact]
    public async Task A_file_goes_to_its_student_and_teacher_as_a_download_whose_name_stays_text()
    {
        var room = await Classroom.OpenAsync(app.Get<IServiceProvider>());
        var owner = await room.EnrolAsync();
        var classmate = await room.EnrolAsync();
        var id = await app.Get<AttachmentService>()
            .AddAsync(owner.User, await room.SetAsync(), "Лист\"; a=b\r\nSet-Cookie: c.html", Pdf);

        foreach (var reader in new[] { owner.User, room.Teacher })
        {
            using var response = await GetAsync(reader, id);
            var disposition = response.Content.Headers.ContentDisposition!;
            Assert.Equal(Pdf, await response.Content.ReadAsByteArrayAsync());
            Assert.Equal("application/pdf", response.Content.Headers.ContentType!.MediaType);
            Assert.Equal(("attachment", "Лист\"; a=b Set-Cookie: c.pdf"), (disposition.DispositionType, disposition.FileNameStar));
            Assert.Equal(["nosniff"], response.Headers.GetValues("X-Content-Type-Options"));
            Assert.True(response.Headers.CacheControl!.NoStore);
        }

        var stranger = await room.AddAccountAsync("Teacher 02", Role.Teacher);
        Assert.Equal(HttpStatusCode.NotFound, (await GetAsync(classmate.User, id)).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await GetAsync(stranger, id)).StatusCode);
        using var visitor = app.NewClient();
        Assert.NotEqual(HttpStatusCode.OK, (await visitor.GetAsync($"attachments/{id}")).StatusCode);
    }

    private async Task<HttpResponseMessage> GetAsync(CurrentUser user, Guid id)
    {
        using var client = app.NewClient();
        await client.SignInAsync(Classroom.UserNameOf(user));
        return await client.GetAsync($"attachments/{id}");
    }
}
