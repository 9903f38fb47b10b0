using System.IO.Compression;
using System.Text.RegularExpressions;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Exports;
using WebDim.Coursework.People;
using WebDim.Coursework.Works;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Domain.Chains;

namespace WebDim.Coursework.Tests.Works;

public sealed class ClosedVariantTests : ClassroomTest
{
    /// <summary>Variant 1 of the table of chains, in another order and as limits, with other names and no regard to directions.</summary>
    private static readonly ChainProblem Retyped = Chain("3.8...3.9", "20,1±0,1", "4.8...5.1", "10±0.1", "13.9...14");

    private VariantGuard Guard => Get<VariantGuard>();

    [Fact]
    public async Task A_dealt_variant_is_declined_to_a_guest_while_the_solver_is_closed_and_the_teacher_sees_the_count()
    {
        var assignment = await Room.SetAsync();
        await Room.ChangeAsync(settings => settings with { SolverClosed = true });
        Assert.False(await Guard.DeclineAsync(CurrentUser.Anonymous, Retyped));
        await Room.WorkAsync(Student, assignment);

        Assert.True(await Guard.DeclineAsync(CurrentUser.Anonymous, Retyped));
        Assert.True(await Guard.DeclineAsync(await Room.AddAccountAsync("Student 09"), Retyped));
        Assert.False(await Guard.DeclineAsync(CurrentUser.Anonymous, Chain("14-0.1", "10±0.1", "30+0.2", "7-0.1")));
        Assert.False(await Guard.DeclineAsync(Room.Teacher, Retyped));
        Assert.Equal(2, (await Get<CourseService>().GetAsync(Room.Teacher, Room.Course.Id)).VariantsDeclined);

        await Room.ChangeAsync(settings => settings with { SolverClosed = false });
        Assert.False(await Guard.DeclineAsync(CurrentUser.Anonymous, Retyped));
    }

    [Fact]
    public async Task Open_pages_that_ask_together_each_hear_what_is_closed_to_their_own_user_by_then()
    {
        async Task<bool[]> AskTogetherAsync() => await Task.WhenAll(
            new[] { Student.User, Room.Teacher, CurrentUser.Anonymous, Room.Teacher with { Stamp = "ended" } }
                .Select(async user => (await Guard.ClosedToSoonAsync(user)).Holds(Retyped)));

        await Room.WorkAsync(Student, await Room.SetAsync());
        Assert.DoesNotContain(true, await AskTogetherAsync());

        await Room.ChangeAsync(settings => settings with { SolverClosed = true });
        var closed = await AskTogetherAsync();
        Assert.Equal([true, false, true, true], closed);
    }

    [Fact]
    public async Task A_teacher_prints_the_variants_that_they_name_with_their_key()
    {
        var scope = new ExportScope(Room.Course.Id, null, await Room.SetAsync());
        using var file = new MemoryStream();
        Task Print(string numbers) => Get<ExportService>().WriteVariantsAsync(
            Room.Teacher, scope, new ArchiveRequest(ReportFormat.Docx, Language.English) { Variants = numbers }, file);

        foreach (var bad in new[] { "5-2", "0", "one", "1-999" })
            Assert.Equal("variants.bad-numbers", await RefusalAsync(() => Print(bad)));
        await Print("17, 3 - 4");

        using var archive = new ZipArchive(file);
        Assert.Equal(2, archive.Entries.Count);
        Assert.All(archive.Entries, entry =>
        {
            using var document = new ZipArchive(entry.Open());
            using var text = new StreamReader(document.GetEntry("word/document.xml")!.Open());
            var numbers = Regex.Matches(text.ReadToEnd(), @"Variant\s([0-9]+)").Select(match => match.Groups[1].Value).Distinct();
            Assert.Equal(["3", "4", "17"], numbers);
        });
    }

    private static ChainProblem Chain(params string[] sizes) => new()
    {
        Closing = new ClosingLink { Name = "Gap" },
        Links = [.. sizes.Select((size, place) => new ChainLink { Name = $"X{place}", Size = size, Ratio = 1m })],
    };
}
