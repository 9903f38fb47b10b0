using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace WebDim.Coursework.Storage.PostgresMigrations
{
    /// <inheritdoc />
    public partial class LabReplies : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "FromStudent",
                table: "LabMessages",
                type: "boolean",
                nullable: false,
                defaultValue: false);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "FromStudent",
                table: "LabMessages");
        }
    }
}
