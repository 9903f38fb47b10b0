using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.Lms;

/// <summary>Whose account, which course and what work a launch leads to.</summary>
public sealed class ArrivalTests : LmsTest
{
    private static readonly CurrentUser Nobody = CurrentUser.Anonymous;

    [Fact]
    public async Task A_learner_gets_an_account_and_a_place_and_comes_to_the_same_ones_again()
    {
        await BindAsync();
        var assignment = await Room.SetAsync();
        var activity = await AddActivityAsync(assignment);

        var (first, step) = await EnterAsync(Learner, activity);
        var (second, _) = await EnterAsync(Learner with { Family = "Renamed", Email = "new@example.edu" }, activity);

        Assert.Equal(new Arrived(Room.Course.Id, assignment, Teaches: false), step);
        Assert.Equal((first.Id, Role.Student), (second.Id, second.Role));
        var listed = await Get<StudentService>().ListAsync(Room.Teacher, Room.Course.Id);
        Assert.Equal(
            [("One Learner", "2201"), ("Student 01", "101")], listed.Select(one => (one.Details.Name, one.Details.RecordBook)));
    }

    [Fact]
    public async Task An_email_or_a_record_book_opens_no_account_but_signing_in_links_it()
    {
        await BindAsync();
        await using var db = Open();
        await db.Users.Where(user => user.Id == Student.User.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(user => user.Email, Learner.Email));

        Assert.NotEqual(Student.User.Id, (await EnterAsync(Learner, CoursePage)).User.Id);

        var listed = new PlatformUser("5", "Student", "01", "101");
        var pass = await LaunchAsync(listed, CoursePage);
        Assert.Equal("lms.already-listed", Assert.IsType<ChooseAccount>(await Arrivals.NextAsync(Student.User, pass)).Obstacle);
        Assert.Equal("lms.already-listed", await RefusalAsync(() => Newcomers.CreateAsync(pass)));
        await Assert.ThrowsAsync<DeniedException>(() => Newcomers.LinkAsync(Nobody, pass));
        await Newcomers.LinkAsync(Student.User, pass);
        Assert.Equal(Student.User.Id, (await EnterAsync(listed, CoursePage)).User.Id);

        var classmate = await LaunchAsync(new("6", "Learner", "Two"), CoursePage);
        Assert.Equal("lms.account-taken", await RefusalAsync(() => Newcomers.LinkAsync(Student.User, classmate)));
        await Get<AccountLinkService>().UnlinkAsync(Student.User, Platform.Id);
        Assert.IsType<ChooseAccount>(await Arrivals.NextAsync(Nobody, await LaunchAsync(listed, CoursePage)));
    }

    [Fact]
    public async Task The_same_subject_at_another_platform_is_another_person()
    {
        var (first, _) = await EnterAsync(Instructor, CoursePage);
        await Get<PlatformService>().SaveAsync(Administrator, Platform with { ClientId = "earlier" });
        await Get<PlatformService>().SaveAsync(Administrator, Moodle.Details());

        Assert.NotEqual(first.Id, (await EnterAsync(Instructor, CoursePage)).User.Id);
    }

    [Fact]
    public async Task A_launch_never_starts_an_administrators_session()
    {
        var (made, _) = await EnterAsync(new("2", "Site", "Admin", Teaches: true), CoursePage, claims =>
            claims[TestPlatform.Claim + "roles"]!.AsArray()
                .Add("http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator"));
        await Newcomers.LinkAsync(Administrator, await LaunchAsync(Instructor, CoursePage));
        var pass = await LaunchAsync(Instructor, CoursePage);

        Assert.Equal(Role.Teacher, made.Role);
        Assert.IsType<SignInFirst>(await Arrivals.NextAsync(Nobody, pass));
        Assert.IsType<SignInFirst>(await Arrivals.NextAsync(Room.Teacher, pass));
        Assert.IsType<ChooseCourse>(await Arrivals.NextAsync(Administrator, pass));
    }

    [Fact]
    public async Task A_launch_starts_one_session_so_going_back_after_signing_out_starts_no_other()
    {
        var pass = await LaunchAsync(Instructor, CoursePage);
        await Newcomers.CreateAsync(pass);

        Assert.IsType<StartSession>(await Arrivals.NextAsync(Student.User, pass));
        Assert.Equal("lms.launch.spent", await RefusalAsync(() => Arrivals.NextAsync(Nobody, pass)));
    }

    [Fact]
    public async Task An_instructor_binds_only_a_course_that_they_teach_or_a_new_one()
    {
        var (teacher, step) = await EnterAsync(Instructor, CoursePage);
        var pass = await LaunchAsync(Instructor, CoursePage);

        Assert.Empty(Assert.IsType<ChooseCourse>(step).Courses);
        await Assert.ThrowsAsync<DeniedException>(() => Arrivals.BindAsync(teacher, pass, Room.Course.Id));
        await Assert.ThrowsAsync<DeniedException>(() => Arrivals.BindAsync(Room.Teacher, pass, Room.Course.Id));
        await Arrivals.BindAsync(teacher, pass, null, "Asia/Omsk");

        var course = await Get<CourseService>().GetAsync(
            teacher, Assert.IsType<Arrived>(await Arrivals.NextAsync(teacher, pass)).CourseId);
        Assert.Equal(("Machine technology", "Asia/Omsk"), (course.Title, course.TimeZoneId));
        Assert.Equal("lms.launch.not-teacher", await RefusalAsync(() => EnterAsync(Instructor with { Id = "9" }, CoursePage)));
    }

    [Fact]
    public async Task An_assistant_whom_the_platform_sends_as_a_learner_is_not_enrolled()
    {
        await BindAsync();
        var assistant = await Room.AddAccountAsync("Assistant", Role.Teacher);
        var group = await Room.AddGroupAsync("ME-21");
        await Get<CourseService>().AddAssistantAsync(Room.Teacher, Room.Course.Id, Classroom.UserNameOf(assistant), [group]);
        await Newcomers.LinkAsync(assistant, await LaunchAsync(Learner, CoursePage));

        Assert.Equal(new Arrived(Room.Course.Id, null, Teaches: true), (await EnterAsync(Learner, CoursePage)).Step);
        Assert.Single(await Get<StudentService>().ListAsync(Room.Teacher, Room.Course.Id));
    }

    [Fact]
    public async Task The_administrators_reset_of_a_password_ends_the_way_in_by_a_launch()
    {
        await BindAsync();
        var (user, _) = await EnterAsync(Learner, CoursePage);

        await Get<AdminService>().ResetPasswordAsync(Administrator, user.Id);

        Assert.Equal("lms.already-listed", await RefusalAsync(() => EnterAsync(Learner, CoursePage)));
    }

    [Fact]
    public async Task Those_who_may_not_come_in_are_told_why()
    {
        Assert.Equal("lms.launch.unbound", await RefusalAsync(() => EnterAsync(Learner, CoursePage)));
        await BindAsync();
        var elsewhere = new JsonArray("http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor");
        Assert.Equal(
            "lms.launch.role", await RefusalAsync(
                () => EnterAsync(Learner, CoursePage, claims => claims[TestPlatform.Claim + "roles"] = elsewhere)));
        Assert.Equal(
            "lms.launch.role", await RefusalAsync(async () => await Newcomers.CreateAsync(await LaunchAsync(Learner, null))));

        var foreign = await (await Classroom.OpenAsync(Get<IServiceProvider>())).SetAsync();
        var copied = new PlatformActivity("Copied", new() { ["webdim_assignment"] = $"{foreign}" }, null);
        Assert.Equal("lms.launch.no-assignment", await RefusalAsync(() => EnterAsync(Learner, copied)));

        var student = await StudentOfAsync((await EnterAsync(Learner, CoursePage)).User);
        await Get<StudentService>().SetRemovedAsync(Room.Teacher, student.Id, true);
        Assert.Equal("course.you-were-removed", await RefusalAsync(() => EnterAsync(Learner, CoursePage)));
        await Get<AdminService>().SetBlockedAsync(Administrator, student.User.Id, true);
        Assert.Equal("lms.launch.blocked", await RefusalAsync(() => EnterAsync(Learner, CoursePage)));

        await Get<PlatformService>().SaveAsync(Administrator, Platform with { MakesTeachers = false });
        Assert.Equal("lms.needs-invitation", await RefusalAsync(() => EnterAsync(Instructor with { Id = "9" }, CoursePage)));
    }

    [Fact]
    public async Task A_labs_activity_leads_into_the_lab_while_it_is_open()
    {
        await BindAsync();
        var assignment = await Room.SetAsync();
        var activity = await AddActivityAsync(assignment, toLab: true);
        Assert.IsType<AwaitLab>((await EnterAsync(Learner, activity)).Step);

        var lab = await Get<LabService>().OpenAsync(Room.Teacher, assignment, new LabPlan());

        Assert.Equal(lab.Code, Assert.IsType<Arrived>((await EnterAsync(Learner, activity)).Step).LabCode);
    }

    [Fact]
    public async Task A_choice_of_content_waits_for_its_frame_which_collects_it_once()
    {
        await BindAsync();
        var contents = Get<ContentService>();
        var assessed = await Room.SetAsync();
        var practice = await Room.SetAsync(Classroom.Plan with { Title = "Practice", Mode = AssignmentMode.Practice });
        var foreign = await (await Classroom.OpenAsync(Get<IServiceProvider>())).SetAsync();
        var pass = await LaunchAsync(Instructor, null, frameKey: "frame");

        await Assert.ThrowsAsync<DeniedException>(() => contents.AnswerAsync(Room.Teacher, pass, [new(foreign)]));
        Assert.False(await contents.IsReadyAsync("frame"));
        Assert.Null(await contents.AnswerAsync(Room.Teacher, pass, [new(assessed), new(practice), new(null)]));
        Assert.True(await contents.IsReadyAsync("frame"));
        await Assert.ThrowsAsync<DeniedException>(() => contents.CollectAsync("another"));
        var added = await Moodle.TakeContentAsync((await contents.CollectAsync("frame")).Token);

        Assert.Equal(
            [("Gap", 10), ("Practice", null), ("Tolerances", null)],
            added.Select(activity => (activity.Title, activity.Column?.Maximum)));
        await Assert.ThrowsAsync<DeniedException>(() => contents.CollectAsync("frame"));
    }
}
