using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.WebUtilities;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Lms.Grades;

/// <summary>The calls of LTI's assignment and grade services.</summary>
internal sealed class GradebookClient(ServiceClient client)
{
    /// <summary>The addresses of the platform's columns for an assignment.</summary>
    public async Task<List<string>> FindColumnsAsync(CourseLink link, Guid assignmentId, CancellationToken stopping)
    {
        if (link.LineItemsUrl.Length == 0)
            throw new PlatformException("lms.fault.no-service", link.Platform.Name);
        var request = new PlatformRequest(
            QueryHelpers.AddQueryString(link.LineItemsUrl, "resource_id", $"{assignmentId}"), Lti.LineItemsType);
        var items = await client.ListAsync(
            link.Platform, link.MayMakeColumns ? Lti.LineItemScope : Lti.LineItemReadScope, request, null, stopping);

        // A platform may ignore the filter.
        return items.FindAll(item => item.Text("resourceId") == $"{assignmentId}")
            .ConvertAll(item => Address(link, item.Text("id")));
    }

    public async Task<string> MakeColumnAsync(CourseLink link, Assignment assignment, CancellationToken stopping)
    {
        if (!link.MayMakeColumns)
            throw new PlatformException("lms.fault.no-columns", link.Platform.Name);
        var item = Columns.Describe(assignment.Id, assignment.Title, assignment.Points).ToJsonString();
        var made = await client.CallAsync(
            link.Platform, Lti.LineItemScope, new(link.LineItemsUrl, Lti.LineItemType, item), stopping);
        return Address(link, made.Json.Text("id"));
    }

    public async Task PostAsync(CourseLink link, QueuedGrade grade, CancellationToken stopping)
    {
        // Moodle drops a score that is not "FullyGraded".
        var score = new JsonObject
        {
            ["userId"] = grade.Member.Subject,
            ["timestamp"] = grade.StampUtc!.Value.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'+00:00'", CultureInfo.InvariantCulture),
            ["activityProgress"] = grade.Score is null ? "Initialized" : "Completed",
            ["gradingProgress"] = grade.Score is null ? "NotReady" : "FullyGraded",
        };
        if (grade.Score is { } hundredths)
        {
            score["scoreGiven"] = Scoring.Points(hundredths);
            score["scoreMaximum"] = grade.Maximum;
        }

        // A column's address may have a query, which stays at the end.
        var column = link.Platform.Hosts().Require(grade.Column.Url!);
        var address = $"{column.GetLeftPart(UriPartial.Path).TrimEnd('/')}/scores{column.Query}";
        await client.CallAsync(link.Platform, Lti.ScoreScope, new(address, Lti.ScoreType, score.ToJsonString()), stopping);
    }

    private static string Address(CourseLink link, string id) => link.Platform.Hosts().Require(id).OriginalString;
}
