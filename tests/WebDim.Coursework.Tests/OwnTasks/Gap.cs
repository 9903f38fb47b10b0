using SkiaSharp;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Coursework.Marking;
using WebDim.Documents.Figures.Pictures;
using WebDim.Documents.Json;
using WebDim.Documents.Spreadsheets;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Tests.OwnTasks;

/// <summary>A teacher's chain, N = A1 − A2 − A3, and tasks made of it.</summary>
internal static class Gap
{
    public const string Document = """
        { "format": 1, "kind": "chain", "title": "The answer is 1", "closing": { "name": "N" }, "links": [
          { "name": "A1", "size": "61+0.2", "ratio": 1 },
          { "name": "A2", "size": "40-0.1", "ratio": -1 },
          { "name": "A3", "size": "20h11", "ratio": -1 } ] }
        """;

    /// <summary>The nominal and the tolerance, worth 5 points each.</summary>
    public static TaskPlan Plan(string key) => new(key, 10, [new("chain.role.nominal"), new("chain.role.tolerance")]);

    public static Answers Answers(string nominal, string tolerance) =>
        Coursework.Marking.Answers.None.With("closing.nominal", nominal).With("closing.tolerance", tolerance);

    public static TaskDraft Draft(string table, string statement = "Find the gap.", string document = Document)
    {
        var draft = TaskDraft.Empty.WithDocuments([("Gap", DocumentReader.Read(document))]);
        var read = VariantTableReader.Read(new DocumentForm(draft.Content.Documents[0]), TableReader.Read(table));
        return draft with { Content = draft.Content with { Title = new("Gap", ""), Statement = new(statement, ""), Table = read.Value.Table } };
    }

    public static Picture Picture(SKColor colour)
    {
        using var pixels = new SKBitmap(90, 40);
        pixels.Erase(colour);
        return PictureImport.Of(PictureImport.FileOf(pixels, asJpeg: false)).Value;
    }
}
