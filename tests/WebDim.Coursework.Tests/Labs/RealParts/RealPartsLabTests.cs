using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Exports.Personal;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Labs.RealParts;
using WebDim.Coursework.People;
using WebDim.Coursework.Tests.Storage;
using WebDim.Coursework.Works;
using WebDim.Documents.Json;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Labs.RealParts;

/// <summary>Beside the lab on an assignment, one with none is open on a shaft 30h11, and two students are in it.</summary>
public sealed class RealPartsLabTests : LabTest
{
    private static readonly PartSize Shaft = PartSize.Parse("Shaft", "30h11").Value;

    private Lab measuring = null!;
    private Guid sizeId;
    private long lastKey;

    private RealPartsService Parts => Get<RealPartsService>();

    private ReadingService Readings => Get<ReadingService>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        var plan = new PartsPlan("Shafts", DocumentReader.Read(Campus.Document).Problem, [Shaft]);
        measuring = await Parts.OpenAsync(Teacher, Class.CourseId, new LabPlan(20), plan);
        await EnterAsync(First, measuring);
        await EnterAsync(Second, measuring);
        sizeId = (await Readings.PartsAsync(First.User, measuring.Id)).Sizes[0].Id;
    }

    [Fact]
    public async Task A_lab_with_no_assignment_is_listed_has_a_board_closes_on_time_and_counts_as_attended()
    {
        Assert.Contains(new OpenLab(measuring.Code, "Shafts", false), await Get<EntryService>().OpenLabsAsync(Absentee.User));
        Assert.Equal(2, (await Labs.ListAsync(Teacher, Class.CourseId)).Labs.Single(held => held.Title == "Shafts").Entered);
        await AssertRefusedAsync(
            "real-parts.already-open",
            () => Parts.OpenAsync(Teacher, Class.CourseId, new LabPlan(), new PartsPlan("", null, [Shaft])));

        await PassAsync(20, 3);

        var board = await Get<BoardService>().GetAsync(Teacher, measuring.Id);
        Assert.Equal(("Shafts", 2, true), (board.Title, board.Entered, board.Lab.ClosedUtc is not null));
        Assert.Equal(2, (await GradebookAsync()).Rows.Single(row => row.Name == First.User.Name).Attendance?.Attended);
    }

    [Fact]
    public async Task A_bad_reading_is_named_and_costs_no_other_and_one_sent_twice_counts_once()
    {
        TypedReading[] sent =
            [new(1, sizeId, "29,95"), new(2, sizeId, "29.9529.96"), new(3, sizeId, "29,95"), new(4, Guid.NewGuid(), "1")];
        await Readings.AddAsync(First.User, measuring.Id, sent);

        var again = await Readings.AddAsync(
            First.User, measuring.Id, [.. sent, new(5, sizeId, "+029.97mm"), new(5, sizeId, "+029.97mm")]);

        Assert.Equal([29.97m, 29.95m, 29.95m], again.Own.Select(reading => reading.Value));
        Assert.Equal(
            [(2L, "real-parts.unreadable"), (4L, "real-parts.size-gone")],
            again.Refused.Select(refused => (refused.Typed.Key, refused.Reason.Key)));
    }

    [Fact]
    public async Task Readings_that_come_together_each_go_to_their_own_student_and_a_stranger_spoils_none()
    {
        TypedReading[] resent = [new(7, sizeId, "29.91")];
        Task<ReadingReceipt> AddAsync(Member student) => Readings.AddAsync(student.User, measuring.Id, resent);
        await SendAsync(First, "29.9");

        var stranger = AddAsync(Absentee);
        var receipts = await Task.WhenAll(AddAsync(First), AddAsync(First), AddAsync(Second));

        await Assert.ThrowsAsync<DeniedException>(() => stranger);
        Assert.Equal([2, 2, 1], receipts.Select(receipt => receipt.Own.Count));
        Assert.Equal(3, (await Parts.ListAsync(Teacher, measuring.Id, sizeId)).Count);
    }

    [Fact]
    public async Task Everybody_is_handed_the_same_pool_and_the_teacher_sees_whose_the_outlier_is()
    {
        await SendAsync(First, "29.91", "29.92", "29.93", "29.94");
        var students = Channel.CreateUnbounded<Pool>();
        var teachers = Channel.CreateUnbounded<Pool>();
        using var student = await Get<PoolService>()
            .FollowAsync(First.User, measuring.Id, sizeId, pool => students.Writer.TryWrite(pool));
        using var teacher = await Get<PoolService>()
            .FollowAsync(Teacher, measuring.Id, sizeId, pool => teachers.Writer.TryWrite(pool));
        await PoolOfAsync(teachers, 4);

        await SendAsync(Second, "29.95", "31");

        var pool = await PoolOfAsync(teachers, 6);
        Assert.Same(pool, await PoolOfAsync(students, 6));
        var outlier = Assert.Single(await Parts.ListAsync(Teacher, measuring.Id, sizeId, pool.Fences));
        Assert.Equal((Second.User.Name, 31), (outlier.Student, outlier.Value));
    }

    [Fact]
    public async Task A_size_of_another_lab_can_be_neither_followed_nor_listed_nor_sent_to()
    {
        await SendAsync(First, "29.95");

        await AssertRefusedAsync(
            "real-parts.size-gone", () => Get<PoolService>().FollowAsync(First.User, Lab.Id, sizeId, _ => { }));
        Assert.Empty(await Parts.ListAsync(Teacher, Lab.Id, sizeId));
        Assert.Single((await Readings.AddAsync(First.User, Lab.Id, [new(9, sizeId, "30")])).Refused);
    }

    [Fact]
    public async Task A_student_takes_back_only_their_own_slip_and_the_spreadsheet_keeps_it_apart()
    {
        var slip = (await SendAsync(First, "29.9", "2.99")).Own[0];
        await AssertRefusedAsync("real-parts.not-yours", () => Readings.WithdrawAsync(Second.User, measuring.Id, slip.Id));

        await Readings.WithdrawAsync(First.User, measuring.Id, slip.Id);
        await SendAsync(First, "30.1");

        var sheets = await Parts.SheetsAsync(Teacher, measuring.Id, Language.English);
        Assert.Equal<object?>([29.9m, null, 30.1m], sheets[0].Rows.Select(row => row[1]));
        Assert.Equal<object?>([null, 2.99m, null], sheets[0].Rows.Select(row => row[^1]));
        Assert.Equal<object?>([null, null, "yes"], sheets[0].Rows.Select(row => row[^2]));
        Assert.Equal<object?>(
            ["Shaft", "All", "mm", 29.87m, 30m, 29.87m, 30m, 2m, 30m, 0.141421m], sheets[1].Rows.Single().Take(10));
    }

    [Fact]
    public async Task A_pause_and_the_end_stop_readings_and_extra_time_does_not()
    {
        var own = (await SendAsync(First, "29.9")).Own[0];
        await Labs.PauseAsync(Teacher, measuring.Id);
        Assert.Equal("real-parts.paused", (await SendAsync(First, "29.91")).Refused.Single().Reason.Key);
        await AssertRefusedAsync("real-parts.paused", () => Readings.WithdrawAsync(First.User, measuring.Id, own.Id));
        await Labs.ResumeAsync(Teacher, measuring.Id);
        await Labs.ExtendAsync(Teacher, measuring.Id, 5, Second.EnrolmentId);

        await PassAsync(21);

        Assert.Equal("real-parts.over", (await SendAsync(First, "29.92")).Refused.Single().Reason.Key);
        Assert.Empty((await SendAsync(Second, "29.93")).Refused);
        Assert.Equal([29.93m, 29.9m], (await Parts.ListAsync(Teacher, measuring.Id, sizeId)).Select(reading => reading.Value));
    }

    [Fact]
    public async Task A_student_sends_500_readings_at_most()
    {
        var receipt = await SendAsync(First, [.. Enumerable.Repeat("29.9", 501)]);

        Assert.Equal((500, "real-parts.too-many-readings"), (receipt.Own.Count, receipt.Refused.Single().Reason.Key));
        Assert.Empty((await SendAsync(Second, "29.9")).Refused);
    }

    [Fact]
    public async Task Limits_can_be_corrected_under_the_readings_but_a_measured_size_cannot_go()
    {
        await SendAsync(First, "29.8");
        var bore = PartSize.Parse("Bore", "12H9").Value;
        await AssertRefusedAsync(
            "real-parts.size-has-readings", () => Parts.SetAsync(Teacher, measuring.Id, new("", null, [bore])));
        await AssertRefusedAsync(
            "real-parts.same-name", () => Parts.SetAsync(Teacher, measuring.Id, new("", null, [Shaft, Shaft])));
        Assert.NotNull((await Readings.PartsAsync(First.User, measuring.Id)).Drawing);

        await Parts.SetAsync(Teacher, measuring.Id, new("", null, [bore, PartSize.Parse("Shaft", "30h12").Value]));

        var taught = await Parts.GetAsync(Teacher, measuring.Id);
        Assert.Equal(("Bore, Shaft", null), (taught.Title, taught.Parts.Drawing));
        Assert.Equal((sizeId, 29.79m), (taught.Parts.Sizes[1].Id, taught.Parts.Sizes[1].Limits.Min));
        Assert.Single(await Parts.ListAsync(Teacher, measuring.Id, sizeId));
    }

    [Fact]
    public async Task One_who_measures_is_not_stuck()
    {
        await using var first = await Get<Presence>().AttendAsync(First.User, measuring.Id);
        await using var second = await Get<Presence>().AttendAsync(Second.User, measuring.Id);
        await PassAsync(6);

        await SendAsync(First, "29.9");

        var board = await Get<BoardService>().GetAsync(Teacher, measuring.Id);
        Assert.Equal([SeatState.Working, SeatState.Stuck, SeatState.Absent], board.Rows.Select(row => row.State));
    }

    [Fact]
    public async Task A_backup_brings_the_readings_back_and_later_ones_follow_them()
    {
        await SendAsync(First, "29.9");
        var before = await Contents.OfAsync(Database);
        var backup = Path.Combine(Database.Folder, "readings.sqlite");
        await Database.BackUpAsync(backup);
        await SendAsync(First, "29.91");

        await Database.RestoreAsync(backup);

        Assert.Equal(before, await Contents.OfAsync(Database));
        Assert.Equal([29.92m, 29.9m], (await SendAsync(First, "29.92")).Own.Select(reading => reading.Value));
    }

    [Fact]
    public async Task A_students_readings_are_in_their_download_and_go_when_they_are_erased()
    {
        await SendAsync(First, "29.91");
        await SendAsync(Second, "29.92");
        using var output = new MemoryStream();
        await Get<PersonalDataService>().WriteAsync(First.User, output);

        await Get<ErasureService>().ErasePersonAsync(await AddUserAsync("chief", Role.Administrator), First.User.Id);

        using var zip = new ZipArchive(output);
        var reading = JsonNode.Parse(zip.GetEntry("courses.json")!.Open())!["taken"]![0]!["readings"]!.AsArray().Single()!;
        Assert.Equal(("Shaft", 29.91m), ((string?)reading["size"], (decimal?)reading["value"]));
        Assert.Equal(29.92m, Assert.Single(await Parts.ListAsync(Teacher, measuring.Id, sizeId)).Value);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Nothing_is_left_of_a_course_that_is_deleted_or_erased(bool erased)
    {
        await SendAsync(First, "29.91");
        Clock.Advance(TimeSpan.FromDays(ErasureService.QuietDays + 1));

        await (erased
            ? Get<ErasureService>().EraseCourseAsync(await AddUserAsync("chief", Role.Administrator), Class.CourseId)
            : Get<CourseService>().DeleteAsync(Teacher, Class.CourseId));

        await using var db = Open();
        Assert.False(await db.Labs.AnyAsync() || await db.Set<LabDrawing>().AnyAsync() || await db.Set<LabSize>().AnyAsync());
        Assert.False(await db.Set<PartReading>().AnyAsync());
    }

    private static async Task<Pool> PoolOfAsync(Channel<Pool> pools, int count)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        return await pools.Reader.ReadAllAsync(patience.Token).FirstAsync(pool => pool.All.Count == count);
    }

    private Task<ReadingReceipt> SendAsync(Member student, params string[] texts) =>
        Readings.AddAsync(student.User, measuring.Id, [.. texts.Select(text => new TypedReading(++lastKey, sizeId, text))]);
}
