using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>How a student took their readings, for the teacher and the report.</summary>
internal static class TechniqueLog
{
    /// <summary>More readings than this with one remark are counted, not named.</summary>
    private const int MostNamed = 6;

    /// <summary>One table, with a row for each remark; none if there is nothing to remark.</summary>
    public static IEnumerable<Table> Of(Paper paper, Answers answers)
    {
        List<TableRow> rows =
        [
            .. from question in paper.Questions
               from note in answers[question.Step.Id]?.Technique ?? []
               group question.Step.Title by note into readings
               select new TableRow([new Message(readings.Key), Named([.. readings])]),
        ];
        Message[] columns = [new("bench.column.remark"), new("bench.role.reading")];
        return rows.Count == 0 ? [] : [new Table("technique", new Message("bench.table.technique"), columns, rows)];
    }

    private static Message Named(List<Message> readings) =>
        readings.Count > MostNamed
            ? new Message("bench.readings-count", readings.Count)
            : new Message("bench.readings-named", readings);
}
