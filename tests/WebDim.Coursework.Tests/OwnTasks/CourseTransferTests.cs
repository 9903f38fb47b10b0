using System.Reflection;
using System.Text;
using Microsoft.EntityFrameworkCore;
using SkiaSharp;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Coursework.People;
using WebDim.Coursework.ReadyCourses.Transfer;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.OwnTasks;

public sealed class CourseTransferTests : OwnTaskTest
{
    private const string Chain = """{\"format\":1,\"kind\":\"chain\",\"closing\":{\"name\":\"N\"},\"links\":["""
        + """{\"name\":\"A1\",\"size\":\"9+0.1\",\"ratio\":1},{\"name\":\"A2\",\"size\":\"5-0.1\",\"ratio\":-1}]}""";

    /// <summary>A course as release 0.2.0 writes it. Every later release must import it.</summary>
    private const string FirstFormat = $$$"""
        {
          "format": 1, "kind": "course", "title": "Tolerances", "timeZone": "Europe/Berlin",
          "solverClosed": true, "groups": ["ME-21"],
          "assignments": [{
            "plan": {
              "title": "Gap", "instructions": "", "mode": "assessed", "variants": "record-book",
              "opens": null, "due": "2030-03-24T02:30:00",
              "latePercent": 50, "attempts": null, "submitsDrafts": true, "marks": "when-over",
              "countsHidden": false, "hints": false,
              "published": true, "version": 0,
              "tasks": [
                {
                  "key": "chain-table", "points": 10, "asked": [{ "role": "chain.role.nominal", "weight": 1, "within": null }],
                  "id": null, "handPoints": 2
                },
                { "key": "own-1", "points": 5 }
              ]
            },
            "defenceRequired": false, "schedule": [{ "group": "ME-21", "opens": null, "due": "2030-04-01T18:00:00" }]
          }],
          "tasks": [{
            "key": "own-1", "images": [],
            "content": {
              "title": { "english": "Play", "russian": "" }, "statement": { "english": "A1 = {{A1}}", "russian": "" },
              "isPlainText": false,
              "documents": ["{{{Chain}}}"],
              "documentPictures": [null],
              "table": { "headings": ["A1"], "rows": [{ "cells": ["12"], "line": 2 }], "remarks": [] },
              "ranges": [], "level": null, "pictures": [], "switched": []
            }
          }]
        }
        """;

    /// <summary>What belongs to one row, one year or one class, and so is not the same in a copy.</summary>
    private static readonly string[] LeftOut =
    [
        "Assignment.Id", "Assignment.CourseId", "Assignment.Version", "Assignment.AnswersReleased", "Assignment.CountsHidden",
        "Assignment.DefenceCode", "Assignment.DefenceMinutes", "AssignmentTask.Id", "AssignmentTask.AssignmentId",

        // It names groups by their ids. The test of the dates shows that it is carried.
        "Assignment.GroupDatesJson",
    ];

    private CourseTransfer Transfer => Get<CourseTransfer>();

    private CopyOptions Same => new("Next year", Room.Course.TimeZoneId, 0);

    /// <summary>A new column fails this until it has a value of its own here and is carried, or is listed as left out.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Every_column_of_an_assignment_and_its_tasks_is_carried_or_listed_as_left_out(bool byFile)
    {
        await Room.SetAsync();
        var id = await Room.SetAsync(new AssignmentPlan
        {
            Title = "All set",
            Instructions = "By hand.",
            Mode = AssignmentMode.Practice,
            Variants = VariantRule.Unique,
            Opens = new DateTime(2030, 9, 1, 8, 0, 0),
            Due = new DateTime(2030, 10, 1, 18, 0, 0),
            LatePercent = 35,
            Attempts = 7,
            Marks = MarksRule.Withheld,
            Hints = true,
            Tasks = [Classroom.Chain, new("chain-table", 12, [new("chain.role.nominal", 2, 0.01m)]) { HandPoints = 3 }],
        });
        await Get<DefenceRoundService>().RequireAsync(Room.Teacher, id, required: true);

        var course = byFile
            ? await ImportAsync(await Transfer.ExportAsync(Room.Teacher, Room.Course.Id), Room.Teacher)
            : await CopyAsync(Same);

        var original = await Assignments.GetAsync(Room.Teacher, id);
        var copy = (await AssignmentsOfAsync(course))[1];
        AssertCarried(original, copy);
        AssertCarried(original.Tasks[1], copy.Tasks[1]);
    }

    [Fact]
    public async Task A_copy_has_the_groups_and_every_date_moved_and_no_students_work_or_extensions()
    {
        var group = await Room.AddGroupAsync("ME-21");
        var id = await Room.SetAsync(
            Classroom.Plan with { Opens = new DateTime(2030, 9, 1, 8, 0, 0), Due = new DateTime(2030, 10, 1, 18, 0, 0) });
        await Room.SubmitAsync(Student, id, Classroom.Right);
        await using var db = Open();
        var extended = new Dates(
            null, new DateTime(2030, 10, 8, 13, 0, 0, DateTimeKind.Utc), new DateTime(2030, 11, 1, 0, 0, 0, DateTimeKind.Utc));
        (await db.Assignments.SingleAsync()).SetOwnDates(group, extended);
        await db.SaveChangesAsync();
        var outline = await Transfer.OutlineAsync(Room.Teacher, Room.Course.Id);

        var course = await CopyAsync(Same with { ShiftDays = outline.UsualShift(Clock.GetUtcNow().UtcDateTime, leastYears: 1) });

        var copy = Assert.Single(await AssignmentsOfAsync(course));
        var plan = AssignmentPlan.Of(copy);
        Assert.Equal((new DateTime(2031, 8, 31, 8, 0, 0), new DateTime(2031, 9, 30, 18, 0, 0)), (plan.Opens, plan.Due));
        var own = Assert.Single(copy.Course.Groups, other => other.Name == "ME-21" && other.Id != group);
        Assert.Equal(new Dates(null, new DateTime(2031, 10, 7, 13, 0, 0, DateTimeKind.Utc)), copy.OwnDatesOf(own.Id));
        Assert.NotEqual(Room.Course.JoinCode, copy.Course.JoinCode);
        Assert.Empty(await Get<StudentService>().ListAsync(Room.Teacher, course));
        Assert.Equal(1, await db.Works.CountAsync());
        Assert.False(Assert.Single(await AssignmentsOfAsync(await CopyAsync(Same with { WithGroups = false }))).HasGroupDates);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Another_teacher_gets_the_own_tasks_with_their_pictures_once(bool byFile)
    {
        var key = await SaveAsync(Gap.Draft("A1\n70\n80", "Of {{A1}}").WithPicture(Gap.Picture(SKColors.Red)));
        await SetAsync(key);
        await SetAsync(key);
        var colleague = await Room.AddCoTeacherAsync();
        var file = await Transfer.ExportAsync(Room.Teacher, Room.Course.Id);

        foreach (var _ in Enumerable.Range(0, 2))
            await (byFile ? ImportAsync(file, colleague) : Transfer.CopyAsync(colleague, Room.Course.Id, Same));

        var original = (await Tasks.GetAsync(Room.Teacher, key)).Variant(2);
        var theirs = Assert.Single(await Tasks.ListAsync(colleague), task => task.OwnId is not null);
        Assert.Equal(colleague.Id, theirs.OwnerId);
        Assert.Equal(original.Document, theirs.Variant(2).Document);
        Assert.Equal("80+0.2", theirs.Variant(2).Layout!.Values["A1"]);
        Assert.Equal((await Tasks.PicturesAsync(Room.Teacher, IdOf(key))).Images,
            (await Tasks.PicturesAsync(colleague, theirs.OwnId!.Value)).Images);
    }

    [Fact]
    public async Task A_file_of_the_first_format_is_imported_and_a_time_that_the_clocks_skip_moves_on_an_hour()
    {
        var content = CourseFile.Read(
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(FirstFormat.ReplaceLineEndings("\r\n"))]).Value;

        var course = await Transfer.ImportAsync(Room.Teacher, content, new CopyOptions(content.Title, content.TimeZone, 7));

        var assignment = Assert.Single(await AssignmentsOfAsync(course));
        Assert.Equal(new DateTime(2030, 3, 31, 1, 30, 0, DateTimeKind.Utc), assignment.DueUtc);
        Assert.Equal((true, null, 15), (assignment.Course.SolverClosed, assignment.Attempts, assignment.Points));
        Assert.Contains("12+0.1", (await Tasks.GetAsync(Room.Teacher, assignment.Tasks[1].TaskKey)).Variant(1).Document,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"format\": 1,", "\"format\": 2,", "format 2")]
    [InlineData("\"kind\": \"course\"", "\"kind\": \"chain\"", "a document, not a course")]
    [InlineData("\"groups\": [", "\"groups\": [[", "damaged")]
    [InlineData("\"groups\": [", "\"groups\": [null, ", "“groups[0]”")]
    [InlineData("\"hints\": false", "\"tips\": false", "“assignments[0].plan.tips”")]
    [InlineData("\"hints\": false", "\"hints\": false, \"hints\": true", "twice")]
    [InlineData("\"when-over\"", "7", "“assignments[0].plan.marks”")]
    [InlineData("\"timeZone\": \"Europe/Berlin\",", "", "lacks")]
    [InlineData("2030-04-01", "9999-12-31", "9999")]
    [InlineData("\"chain-table\"", "\"future-task\"", "Assignment 1, “Gap”: This server’s bank has no task “future-task”")]
    [InlineData("chain.role.nominal", "chain.role.future", "no step “chain.role.future”")]
    [InlineData("\"points\": 5", "\"points\": -5", "Assignment 1, “Gap”")]
    [InlineData("\"group\": \"ME-21\"", "\"group\": \"ME-99\"", "the group “ME-99”")]
    [InlineData("[\"12\"]", "[\"twelve\"]", "The task “Play”: Variant 1 (row 2), column A1")]
    [InlineData("[\"12\"]", "[]", "does not fit its headings")]
    [InlineData("\"level\": null", "\"level\": \"chain-table\"", "The task “Play”: Variant 1")]
    [InlineData("\"images\": []", "\"images\": [\"https://example.org/x.png\"]", "The task “Play”")]
    [InlineData("\"pictures\": []", "\"pictures\": [{ \"name\": \"picture-1\", \"key\": \"0\" }]", "pictures is missing")]
    public async Task A_bad_file_is_refused_with_its_cause_and_nothing_is_made(string part, string spoiled, string cause)
    {
        var file = Encoding.UTF8.GetBytes(FirstFormat.Replace(part, spoiled, StringComparison.Ordinal));

        var refused = await Assert.ThrowsAsync<RefusedException>(() => ImportAsync(file, Room.Teacher));

        Assert.Contains(cause, Language.English[refused.Reason], StringComparison.Ordinal);
        await using var db = Open();
        Assert.Equal((1, 0), (await db.Courses.CountAsync(), await db.OwnTasks.CountAsync()));
    }

    [Fact]
    public async Task A_file_cannot_name_a_task_that_it_does_not_hold()
    {
        var key = await SaveAsync(Gap.Draft("A1\n70"), teacher: await Room.AddAccountAsync("Teacher 02", Role.Teacher));
        var file = Encoding.UTF8.GetBytes(FirstFormat.Replace("chain-table", key, StringComparison.Ordinal));

        Assert.Equal("transfer.in-assignment", await RefusalAsync(() => ImportAsync(file, Room.Teacher)));
    }

    private void AssertCarried<T>(T original, T copy)
    {
        using var db = Open();
        var columns = db.Model.FindEntityType(typeof(T))!.GetProperties().Select(column => column.PropertyInfo)
            .OfType<PropertyInfo>();
        var blank = Activator.CreateInstance<T>();
        Assert.All(columns.Where(column => !LeftOut.Contains($"{typeof(T).Name}.{column.Name}")), column =>
        {
            Assert.NotEqual((column.Name, column.GetValue(blank)), (column.Name, column.GetValue(original)));
            Assert.Equal((column.Name, column.GetValue(original)), (column.Name, column.GetValue(copy)));
        });
    }

    private Task<Guid> CopyAsync(CopyOptions options) => Transfer.CopyAsync(Room.Teacher, Room.Course.Id, options);

    private Task<Guid> ImportAsync(byte[] file, CurrentUser teacher)
    {
        var read = CourseFile.Read(file);
        return read.Success ? Transfer.ImportAsync(teacher, read.Value, Same) : throw new RefusedException(read.Error);
    }

    private async Task<List<Assignment>> AssignmentsOfAsync(Guid course)
    {
        await using var db = Open();
        return await db.Assignments.Where(assignment => assignment.CourseId == course).OrderBy(assignment => assignment.Position)
            .Include(assignment => assignment.Course.Groups)
            .Include(assignment => assignment.Tasks.OrderBy(task => task.Position))
            .AsSingleQuery().ToListAsync();
    }
}
