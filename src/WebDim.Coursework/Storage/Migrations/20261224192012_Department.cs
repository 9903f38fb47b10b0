using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace WebDim.Coursework.Storage.Migrations
{
    /// <inheritdoc />
    public partial class Department : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "Awarded",
                table: "Works",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "AwardedAfter",
                table: "Works",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<DateTime>(
                name: "DraftSavedUtc",
                table: "Works",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Override",
                table: "Works",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "By",
                table: "Submissions",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<Guid>(
                name: "GroupId",
                table: "Submissions",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "AwaitsPoints",
                table: "Standings",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<DateTime>(
                name: "CollectUtc",
                table: "Standings",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "OverrideYields",
                table: "Standings",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<DateTime>(
                name: "ReviewedUtc",
                table: "Standings",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "TaskScoresJson",
                table: "Standings",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "ContentJson",
                table: "OwnTasks",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<bool>(
                name: "SharedWithAll",
                table: "OwnTasks",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "ValuesJson",
                table: "OwnTasks",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<int>(
                name: "EmailSource",
                table: "Enrolments",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "RecordBookSource",
                table: "Enrolments",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<Guid>(
                name: "ScoredGroupId",
                table: "Enrolments",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "Assistant",
                table: "CourseTeachers",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "HandPoints",
                table: "AssignmentTasks",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "CountsHidden",
                table: "Assignments",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "GroupDatesJson",
                table: "Assignments",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<int>(
                name: "Marks",
                table: "Assignments",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "SubmitsDrafts",
                table: "Assignments",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<DateTime>(
                name: "LastSignInUtc",
                table: "AspNetUsers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "OneTimeEndsUtc",
                table: "AspNetUsers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "SealedUtc",
                table: "AspNetUsers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "SignsInElsewhere",
                table: "AspNetUsers",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "WasReset",
                table: "AspNetUsers",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "AssistedGroups",
                columns: table => new
                {
                    CourseId = table.Column<Guid>(type: "TEXT", nullable: false),
                    UserId = table.Column<Guid>(type: "TEXT", nullable: false),
                    GroupId = table.Column<Guid>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AssistedGroups", x => new { x.CourseId, x.UserId, x.GroupId });
                    table.ForeignKey(
                        name: "FK_AssistedGroups_CourseTeachers_CourseId_UserId",
                        columns: x => new { x.CourseId, x.UserId },
                        principalTable: "CourseTeachers",
                        principalColumns: new[] { "CourseId", "UserId" },
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_AssistedGroups_Groups_GroupId",
                        column: x => x.GroupId,
                        principalTable: "Groups",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Attachments",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    AssignmentId = table.Column<Guid>(type: "TEXT", nullable: false),
                    EnrolmentId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Format = table.Column<int>(type: "INTEGER", nullable: false),
                    Bytes = table.Column<int>(type: "INTEGER", nullable: false),
                    Hash = table.Column<string>(type: "TEXT", nullable: false),
                    AddedUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    SeenUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Kept = table.Column<bool>(type: "INTEGER", nullable: false),
                    WithdrawnUtc = table.Column<DateTime>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Attachments", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Attachments_Standings_AssignmentId_EnrolmentId",
                        columns: x => new { x.AssignmentId, x.EnrolmentId },
                        principalTable: "Standings",
                        principalColumns: new[] { "AssignmentId", "EnrolmentId" },
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "AuditEntries",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    Utc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Action = table.Column<string>(type: "TEXT", nullable: false),
                    ActorId = table.Column<Guid>(type: "TEXT", nullable: true),
                    SubjectId = table.Column<Guid>(type: "TEXT", nullable: true),
                    CourseId = table.Column<Guid>(type: "TEXT", nullable: true),
                    Detail = table.Column<string>(type: "TEXT", nullable: false),
                    Address = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AuditEntries", x => x.Id);
                    table.ForeignKey(
                        name: "FK_AuditEntries_AspNetUsers_ActorId",
                        column: x => x.ActorId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_AuditEntries_AspNetUsers_SubjectId",
                        column: x => x.SubjectId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                });

            migrationBuilder.CreateTable(
                name: "GuessCounts",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    Tries = table.Column<int>(type: "INTEGER", nullable: false),
                    LastUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_GuessCounts", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "KnownBrowsers",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    UserId = table.Column<Guid>(type: "TEXT", nullable: false),
                    SeenUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_KnownBrowsers", x => x.Id);
                    table.ForeignKey(
                        name: "FK_KnownBrowsers_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LmsKeys",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false),
                    KeyId = table.Column<string>(type: "TEXT", nullable: false),
                    PrivatePem = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsKeys", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "LmsPlatforms",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Issuer = table.Column<string>(type: "TEXT", nullable: false),
                    ClientId = table.Column<string>(type: "TEXT", nullable: false),
                    Deployments = table.Column<string>(type: "TEXT", nullable: false),
                    LoginUrl = table.Column<string>(type: "TEXT", nullable: false),
                    TokenUrl = table.Column<string>(type: "TEXT", nullable: false),
                    KeysUrl = table.Column<string>(type: "TEXT", nullable: false),
                    TokenAudience = table.Column<string>(type: "TEXT", nullable: false),
                    OtherHosts = table.Column<string>(type: "TEXT", nullable: false),
                    MakesTeachers = table.Column<bool>(type: "INTEGER", nullable: false),
                    Suspended = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsPlatforms", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "LmsRegistrations",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    TokenHash = table.Column<string>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Hosts = table.Column<string>(type: "TEXT", nullable: false),
                    ExpiresUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsRegistrations", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "PasswordIssues",
                columns: table => new
                {
                    UserId = table.Column<Guid>(type: "TEXT", nullable: false),
                    IssuerId = table.Column<Guid>(type: "TEXT", nullable: true),
                    IssuedUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    IsReset = table.Column<bool>(type: "INTEGER", nullable: false),
                    FormerHash = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_PasswordIssues", x => x.UserId);
                    table.ForeignKey(
                        name: "FK_PasswordIssues_AspNetUsers_IssuerId",
                        column: x => x.IssuerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_PasswordIssues_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SecondFactors",
                columns: table => new
                {
                    UserId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Key = table.Column<string>(type: "TEXT", nullable: false),
                    ShownTo = table.Column<Guid>(type: "TEXT", nullable: true),
                    LastStep = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SecondFactors", x => x.UserId);
                    table.ForeignKey(
                        name: "FK_SecondFactors_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Sessions",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    UserId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Stamp = table.Column<string>(type: "TEXT", nullable: false),
                    Method = table.Column<int>(type: "INTEGER", nullable: false),
                    Remembered = table.Column<bool>(type: "INTEGER", nullable: false),
                    StartedUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    SeenUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    EndsUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Address = table.Column<string>(type: "TEXT", nullable: false),
                    Browser = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Sessions", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Sessions_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SignInSources",
                columns: table => new
                {
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    Settings = table.Column<string>(type: "TEXT", nullable: false),
                    Secret = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SignInSources", x => x.Kind);
                });

            migrationBuilder.CreateTable(
                name: "TaskPictures",
                columns: table => new
                {
                    TaskId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Key = table.Column<string>(type: "TEXT", nullable: false),
                    File = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TaskPictures", x => new { x.TaskId, x.Key });
                    table.ForeignKey(
                        name: "FK_TaskPictures_OwnTasks_TaskId",
                        column: x => x.TaskId,
                        principalTable: "OwnTasks",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "TaskShares",
                columns: table => new
                {
                    TaskId = table.Column<Guid>(type: "TEXT", nullable: false),
                    UserId = table.Column<Guid>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TaskShares", x => new { x.TaskId, x.UserId });
                    table.ForeignKey(
                        name: "FK_TaskShares_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_TaskShares_OwnTasks_TaskId",
                        column: x => x.TaskId,
                        principalTable: "OwnTasks",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "UnsentComments",
                columns: table => new
                {
                    AssignmentId = table.Column<Guid>(type: "TEXT", nullable: false),
                    EnrolmentId = table.Column<Guid>(type: "TEXT", nullable: false),
                    AuthorId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Text = table.Column<string>(type: "TEXT", nullable: false),
                    SavedUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_UnsentComments", x => new { x.AssignmentId, x.EnrolmentId, x.AuthorId });
                    table.ForeignKey(
                        name: "FK_UnsentComments_AspNetUsers_AuthorId",
                        column: x => x.AuthorId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_UnsentComments_Assignments_AssignmentId",
                        column: x => x.AssignmentId,
                        principalTable: "Assignments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_UnsentComments_Enrolments_EnrolmentId",
                        column: x => x.EnrolmentId,
                        principalTable: "Enrolments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "AttachmentContents",
                columns: table => new
                {
                    AttachmentId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Data = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AttachmentContents", x => x.AttachmentId);
                    table.ForeignKey(
                        name: "FK_AttachmentContents_Attachments_AttachmentId",
                        column: x => x.AttachmentId,
                        principalTable: "Attachments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LmsAccounts",
                columns: table => new
                {
                    PlatformId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Subject = table.Column<string>(type: "TEXT", nullable: false),
                    UserId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Provisional = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsAccounts", x => new { x.PlatformId, x.Subject });
                    table.ForeignKey(
                        name: "FK_LmsAccounts_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_LmsAccounts_LmsPlatforms_PlatformId",
                        column: x => x.PlatformId,
                        principalTable: "LmsPlatforms",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LmsCourses",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    PlatformId = table.Column<Guid>(type: "TEXT", nullable: false),
                    DeploymentId = table.Column<string>(type: "TEXT", nullable: false),
                    ContextId = table.Column<string>(type: "TEXT", nullable: false),
                    CourseId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Title = table.Column<string>(type: "TEXT", nullable: false),
                    RosterUrl = table.Column<string>(type: "TEXT", nullable: false),
                    LineItemsUrl = table.Column<string>(type: "TEXT", nullable: false),
                    MayMakeColumns = table.Column<bool>(type: "INTEGER", nullable: false),
                    LeaseHolder = table.Column<Guid>(type: "TEXT", nullable: true),
                    LeaseEndsUtc = table.Column<DateTime>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsCourses", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LmsCourses_Courses_CourseId",
                        column: x => x.CourseId,
                        principalTable: "Courses",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_LmsCourses_LmsPlatforms_PlatformId",
                        column: x => x.PlatformId,
                        principalTable: "LmsPlatforms",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LmsLaunches",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    PlatformId = table.Column<Guid>(type: "TEXT", nullable: false),
                    SecretHash = table.Column<string>(type: "TEXT", nullable: false),
                    Nonce = table.Column<string>(type: "TEXT", nullable: true),
                    LaunchJson = table.Column<string>(type: "TEXT", nullable: true),
                    Entered = table.Column<bool>(type: "INTEGER", nullable: false),
                    FrameHash = table.Column<string>(type: "TEXT", nullable: true),
                    ContentToken = table.Column<string>(type: "TEXT", nullable: true),
                    ExpiresUtc = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsLaunches", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LmsLaunches_LmsPlatforms_PlatformId",
                        column: x => x.PlatformId,
                        principalTable: "LmsPlatforms",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "RecoveryCodes",
                columns: table => new
                {
                    UserId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Hash = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RecoveryCodes", x => new { x.UserId, x.Hash });
                    table.ForeignKey(
                        name: "FK_RecoveryCodes_SecondFactors_UserId",
                        column: x => x.UserId,
                        principalTable: "SecondFactors",
                        principalColumn: "UserId",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LmsColumns",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    CourseLinkId = table.Column<Guid>(type: "TEXT", nullable: false),
                    AssignmentId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Url = table.Column<string>(type: "TEXT", nullable: true),
                    SentTo = table.Column<string>(type: "TEXT", nullable: true),
                    FaultKey = table.Column<string>(type: "TEXT", nullable: true),
                    FaultDetail = table.Column<string>(type: "TEXT", nullable: false),
                    MayBeMade = table.Column<bool>(type: "INTEGER", nullable: false),
                    Stopped = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsColumns", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LmsColumns_Assignments_AssignmentId",
                        column: x => x.AssignmentId,
                        principalTable: "Assignments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_LmsColumns_LmsCourses_CourseLinkId",
                        column: x => x.CourseLinkId,
                        principalTable: "LmsCourses",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LmsMembers",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    CourseLinkId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Subject = table.Column<string>(type: "TEXT", nullable: false),
                    EnrolmentId = table.Column<Guid>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsMembers", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LmsMembers_Enrolments_EnrolmentId",
                        column: x => x.EnrolmentId,
                        principalTable: "Enrolments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_LmsMembers_LmsCourses_CourseLinkId",
                        column: x => x.CourseLinkId,
                        principalTable: "LmsCourses",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LmsGrades",
                columns: table => new
                {
                    ColumnId = table.Column<Guid>(type: "TEXT", nullable: false),
                    MemberId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Score = table.Column<int>(type: "INTEGER", nullable: true),
                    Maximum = table.Column<int>(type: "INTEGER", nullable: false),
                    DueUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    StampUtc = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Failures = table.Column<int>(type: "INTEGER", nullable: false),
                    FaultKey = table.Column<string>(type: "TEXT", nullable: true),
                    FaultDetail = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LmsGrades", x => new { x.ColumnId, x.MemberId });
                    table.ForeignKey(
                        name: "FK_LmsGrades_LmsColumns_ColumnId",
                        column: x => x.ColumnId,
                        principalTable: "LmsColumns",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_LmsGrades_LmsMembers_MemberId",
                        column: x => x.MemberId,
                        principalTable: "LmsMembers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Standings_CollectUtc",
                table: "Standings",
                column: "CollectUtc");

            migrationBuilder.CreateIndex(
                name: "IX_AssistedGroups_GroupId",
                table: "AssistedGroups",
                column: "GroupId");

            migrationBuilder.CreateIndex(
                name: "IX_Attachments_AssignmentId_EnrolmentId",
                table: "Attachments",
                columns: new[] { "AssignmentId", "EnrolmentId" });

            migrationBuilder.CreateIndex(
                name: "IX_AuditEntries_ActorId",
                table: "AuditEntries",
                column: "ActorId");

            migrationBuilder.CreateIndex(
                name: "IX_AuditEntries_SubjectId",
                table: "AuditEntries",
                column: "SubjectId");

            migrationBuilder.CreateIndex(
                name: "IX_AuditEntries_Utc",
                table: "AuditEntries",
                column: "Utc");

            migrationBuilder.CreateIndex(
                name: "IX_KnownBrowsers_UserId",
                table: "KnownBrowsers",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_LmsAccounts_UserId_PlatformId",
                table: "LmsAccounts",
                columns: new[] { "UserId", "PlatformId" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_LmsColumns_AssignmentId",
                table: "LmsColumns",
                column: "AssignmentId");

            migrationBuilder.CreateIndex(
                name: "IX_LmsColumns_CourseLinkId",
                table: "LmsColumns",
                column: "CourseLinkId");

            migrationBuilder.CreateIndex(
                name: "IX_LmsCourses_CourseId",
                table: "LmsCourses",
                column: "CourseId");

            migrationBuilder.CreateIndex(
                name: "IX_LmsCourses_PlatformId_DeploymentId_ContextId",
                table: "LmsCourses",
                columns: new[] { "PlatformId", "DeploymentId", "ContextId" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_LmsGrades_DueUtc",
                table: "LmsGrades",
                column: "DueUtc");

            migrationBuilder.CreateIndex(
                name: "IX_LmsGrades_MemberId",
                table: "LmsGrades",
                column: "MemberId");

            migrationBuilder.CreateIndex(
                name: "IX_LmsLaunches_FrameHash",
                table: "LmsLaunches",
                column: "FrameHash");

            migrationBuilder.CreateIndex(
                name: "IX_LmsLaunches_PlatformId",
                table: "LmsLaunches",
                column: "PlatformId");

            migrationBuilder.CreateIndex(
                name: "IX_LmsMembers_CourseLinkId_Subject",
                table: "LmsMembers",
                columns: new[] { "CourseLinkId", "Subject" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_LmsMembers_EnrolmentId",
                table: "LmsMembers",
                column: "EnrolmentId");

            migrationBuilder.CreateIndex(
                name: "IX_LmsPlatforms_Issuer_ClientId",
                table: "LmsPlatforms",
                columns: new[] { "Issuer", "ClientId" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_LmsRegistrations_TokenHash",
                table: "LmsRegistrations",
                column: "TokenHash",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_PasswordIssues_IssuerId",
                table: "PasswordIssues",
                column: "IssuerId");

            migrationBuilder.CreateIndex(
                name: "IX_Sessions_UserId",
                table: "Sessions",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_TaskShares_UserId",
                table: "TaskShares",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_UnsentComments_AuthorId",
                table: "UnsentComments",
                column: "AuthorId");

            migrationBuilder.CreateIndex(
                name: "IX_UnsentComments_EnrolmentId",
                table: "UnsentComments",
                column: "EnrolmentId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "AssistedGroups");

            migrationBuilder.DropTable(
                name: "AttachmentContents");

            migrationBuilder.DropTable(
                name: "AuditEntries");

            migrationBuilder.DropTable(
                name: "GuessCounts");

            migrationBuilder.DropTable(
                name: "KnownBrowsers");

            migrationBuilder.DropTable(
                name: "LmsAccounts");

            migrationBuilder.DropTable(
                name: "LmsGrades");

            migrationBuilder.DropTable(
                name: "LmsKeys");

            migrationBuilder.DropTable(
                name: "LmsLaunches");

            migrationBuilder.DropTable(
                name: "LmsRegistrations");

            migrationBuilder.DropTable(
                name: "PasswordIssues");

            migrationBuilder.DropTable(
                name: "RecoveryCodes");

            migrationBuilder.DropTable(
                name: "Sessions");

            migrationBuilder.DropTable(
                name: "SignInSources");

            migrationBuilder.DropTable(
                name: "TaskPictures");

            migrationBuilder.DropTable(
                name: "TaskShares");

            migrationBuilder.DropTable(
                name: "UnsentComments");

            migrationBuilder.DropTable(
                name: "Attachments");

            migrationBuilder.DropTable(
                name: "LmsColumns");

            migrationBuilder.DropTable(
                name: "LmsMembers");

            migrationBuilder.DropTable(
                name: "SecondFactors");

            migrationBuilder.DropTable(
                name: "LmsCourses");

            migrationBuilder.DropTable(
                name: "LmsPlatforms");

            migrationBuilder.DropIndex(
                name: "IX_Standings_CollectUtc",
                table: "Standings");

            migrationBuilder.DropColumn(
                name: "Awarded",
                table: "Works");

            migrationBuilder.DropColumn(
                name: "AwardedAfter",
                table: "Works");

            migrationBuilder.DropColumn(
                name: "DraftSavedUtc",
                table: "Works");

            migrationBuilder.DropColumn(
                name: "Override",
                table: "Works");

            migrationBuilder.DropColumn(
                name: "By",
                table: "Submissions");

            migrationBuilder.DropColumn(
                name: "GroupId",
                table: "Submissions");

            migrationBuilder.DropColumn(
                name: "AwaitsPoints",
                table: "Standings");

            migrationBuilder.DropColumn(
                name: "CollectUtc",
                table: "Standings");

            migrationBuilder.DropColumn(
                name: "OverrideYields",
                table: "Standings");

            migrationBuilder.DropColumn(
                name: "ReviewedUtc",
                table: "Standings");

            migrationBuilder.DropColumn(
                name: "TaskScoresJson",
                table: "Standings");

            migrationBuilder.DropColumn(
                name: "ContentJson",
                table: "OwnTasks");

            migrationBuilder.DropColumn(
                name: "SharedWithAll",
                table: "OwnTasks");

            migrationBuilder.DropColumn(
                name: "ValuesJson",
                table: "OwnTasks");

            migrationBuilder.DropColumn(
                name: "EmailSource",
                table: "Enrolments");

            migrationBuilder.DropColumn(
                name: "RecordBookSource",
                table: "Enrolments");

            migrationBuilder.DropColumn(
                name: "ScoredGroupId",
                table: "Enrolments");

            migrationBuilder.DropColumn(
                name: "Assistant",
                table: "CourseTeachers");

            migrationBuilder.DropColumn(
                name: "HandPoints",
                table: "AssignmentTasks");

            migrationBuilder.DropColumn(
                name: "CountsHidden",
                table: "Assignments");

            migrationBuilder.DropColumn(
                name: "GroupDatesJson",
                table: "Assignments");

            migrationBuilder.DropColumn(
                name: "Marks",
                table: "Assignments");

            migrationBuilder.DropColumn(
                name: "SubmitsDrafts",
                table: "Assignments");

            migrationBuilder.DropColumn(
                name: "LastSignInUtc",
                table: "AspNetUsers");

            migrationBuilder.DropColumn(
                name: "OneTimeEndsUtc",
                table: "AspNetUsers");

            migrationBuilder.DropColumn(
                name: "SealedUtc",
                table: "AspNetUsers");

            migrationBuilder.DropColumn(
                name: "SignsInElsewhere",
                table: "AspNetUsers");

            migrationBuilder.DropColumn(
                name: "WasReset",
                table: "AspNetUsers");
        }
    }
}
