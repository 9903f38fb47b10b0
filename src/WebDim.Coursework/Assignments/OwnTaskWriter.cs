using System.Text.RegularExpressions;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Domain;

namespace WebDim.Coursework.Assignments;

/// <summary>Checks a task's content, from the editor or from a file, and writes it with its variants into an own task.</summary>
internal static partial class OwnTaskWriter
{
    /// <summary>In characters, of all the variants' documents together.</summary>
    private const int LargestTask = 16 * 1024 * 1024;

    /// <param name="check">It may already know the variants.</param>
    /// <exception cref="RefusedException">Something stops the task from being set; the task is then unchanged.</exception>
    public static void Write(OwnTask task, TaskContent given, TaskCheck check)
    {
        var content = Tidied(given);
        if (TaskCheck.Columns(content) is [var column, ..])
            throw new RefusedException(column.Cause);

        List<Variant> variants = [];
        foreach (var row in check.Variants(content))
        {
            if (row.Faults is [var fault, ..])
                throw new RefusedException(TaskCheck.Placed(content, row.Number, fault));
            if (TaskCheck.StatementFaults(row.Variant!) is [var unshown, ..])
                throw new RefusedException(unshown);
            variants.Add(row.Variant!);
        }

        var isPlainList = content is { IsPlainText: true, Table: null, Level: null };
        task.Kind = Kind.Of(DocumentReader.Read(variants[0].Document).Problem!).Name;
        task.TitleJson = Stored.Write(content.Title);
        task.StatementJson = Stored.Write(content.Statement);
        task.DocumentsJson = Stored.Write(variants.ConvertAll(variant => variant.Document));
        task.ValuesJson = content.IsPlainText ? "" : Stored.Write(variants.ConvertAll(variant => variant.Layout!.Values));
        task.ContentJson = isPlainList ? "" : Stored.Write(content);
    }

    private static TaskContent Tidied(TaskContent content)
    {
        var title = new Bilingual(
            Typed.Line(content.Title.English, AssignmentPlan.TitleLength),
            Typed.Line(content.Title.Russian, AssignmentPlan.TitleLength));
        var statement = new Bilingual(
            Typed.Text(content.Statement.English, TaskContent.StatementLength),
            Typed.Text(content.Statement.Russian, TaskContent.StatementLength));
        if (title is ("", "") || statement is ("", ""))
            throw new RefusedException("catalogue.texts-needed");
        if (content.CountVariants() is 0 or > TaskCatalogue.MostVariants)
            throw new RefusedException("catalogue.variant-count", TaskCatalogue.MostVariants);
        if ((long)content.CountVariants() * content.Documents.Max(document => document.Length) > LargestTask)
            throw new RefusedException("catalogue.too-large", LargestTask >> 20);
        var areNamed = content.Pictures.TrueForAll(picture => PictureName().IsMatch(picture.Name));
        if (content.Pictures.Count > TaskContent.MostPictures || !areNamed)
            throw new RefusedException("statement.picture-count", TaskContent.MostPictures);
        if (content.Level is not null && BankTask.Named(content.Level) is null)
            throw new RefusedException("catalogue.no-such-level", content.Level);
        if (content.Table is { } table && !IsWhole(table))
            throw new RefusedException("variant-table.ragged");

        var problems = content.Documents.Select((document, index) => DocumentReader.Read(document) switch
        {
            { Problem: { } problem } => problem,
            var reading => throw new RefusedException(
                "variant-table.at-row", new Message("marking.variant", index + 1), reading.Faults[0].Message),
        }).ToList();
        if (problems.FindIndex(problem => problem.GetType() != problems[0].GetType()) is >= 0 and var odd)
            throw new RefusedException("catalogue.mixed-kinds", new Message("marking.variant", odd + 1));
        return content with { Title = title, Statement = statement, Documents = [.. problems.Select(DocumentWriter.Write)] };
    }

    private static bool IsWhole(VariantTable table) => table.Headings.Count <= VariantTable.MostColumns
        && table.Rows.Select(row => row.Cells).Append(table.Headings)
            .All(cells =>
                cells.Count == table.Headings.Count && cells.TrueForAll(cell => cell.Length <= VariantTable.CellLength));

    [GeneratedRegex("^picture-[0-9]{1,2}$")]
    private static partial Regex PictureName();
}
