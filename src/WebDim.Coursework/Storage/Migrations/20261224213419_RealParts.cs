using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace WebDim.Coursework.Storage.Migrations
{
    /// <inheritdoc />
    public partial class RealParts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // SQLite has no ALTER COLUMN, and rebuilding a table that others refer to takes several transactions. Neither change
            // touches a stored row, so the table's definition is edited in place, as SQLite's manual allows, and all is one commit.
            migrationBuilder.Sql("""
                PRAGMA writable_schema = ON;
                UPDATE sqlite_schema
                SET sql = replace(
                    replace(sql, '"AssignmentId" TEXT NOT NULL', '"AssignmentId" TEXT NULL'),
                    'CONSTRAINT "FK_Labs_Groups_GroupId"',
                    'CONSTRAINT "FK_Labs_Courses_CourseId" FOREIGN KEY ("CourseId") REFERENCES "Courses" ("Id") ON DELETE CASCADE,
                    CONSTRAINT "FK_Labs_Groups_GroupId"')
                WHERE type = 'table' AND name = 'Labs';
                PRAGMA writable_schema = RESET;
                """);

            migrationBuilder.AddColumn<string>(
                name: "Title",
                table: "Labs",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.CreateTable(
                name: "LabDrawings",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    LabId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Json = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LabDrawings", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LabDrawings_Labs_LabId",
                        column: x => x.LabId,
                        principalTable: "Labs",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "LabSizes",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    LabId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Position = table.Column<int>(type: "INTEGER", nullable: false),
                    Json = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LabSizes", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LabSizes_Labs_LabId",
                        column: x => x.LabId,
                        principalTable: "Labs",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Readings",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    SizeId = table.Column<Guid>(type: "TEXT", nullable: false),
                    SeatId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Key = table.Column<long>(type: "INTEGER", nullable: false),
                    Millionths = table.Column<long>(type: "INTEGER", nullable: false),
                    AtUtc = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Withdrawn = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Readings", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Readings_LabSizes_SizeId",
                        column: x => x.SizeId,
                        principalTable: "LabSizes",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Readings_Seats_SeatId",
                        column: x => x.SeatId,
                        principalTable: "Seats",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_LabDrawings_LabId",
                table: "LabDrawings",
                column: "LabId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_LabSizes_LabId",
                table: "LabSizes",
                column: "LabId");

            migrationBuilder.CreateIndex(
                name: "IX_Readings_SeatId_Key",
                table: "Readings",
                columns: new[] { "SeatId", "Key" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Readings_SizeId_Withdrawn_Millionths",
                table: "Readings",
                columns: new[] { "SizeId", "Withdrawn", "Millionths" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_Labs_Courses_CourseId",
                table: "Labs");

            migrationBuilder.DropTable(
                name: "LabDrawings");

            migrationBuilder.DropTable(
                name: "Readings");

            migrationBuilder.DropTable(
                name: "LabSizes");

            migrationBuilder.DropColumn(
                name: "Title",
                table: "Labs");

            migrationBuilder.AlterColumn<Guid>(
                name: "AssignmentId",
                table: "Labs",
                type: "TEXT",
                nullable: false,
                defaultValue: new Guid("00000000-0000-0000-0000-000000000000"),
                oldClrType: typeof(Guid),
                oldType: "TEXT",
                oldNullable: true);
        }
    }
}
