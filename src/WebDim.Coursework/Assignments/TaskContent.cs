using System.Collections.Immutable;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Json;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Assignments;

/// <summary>All that a teacher writes of a task. Its variants are one document and a table, or a document each.</summary>
public sealed record TaskContent
{
    /// <summary>In either language. In Cyrillic it still fits one message of a page's connection.</summary>
    public const int StatementLength = 8000;

    public const int MostPictures = 6;

    public Bilingual Title { get; init; } = new("", "");

    public Bilingual Statement { get; init; } = new("", "");

    /// <summary>The statement is not Markdown, and goes with the usual figures, as in the tasks of release 0.1.0.</summary>
    public bool IsPlainText { get; init; }

    /// <summary>As JSON, without their titles and pictures.</summary>
    public ImmutableList<string> Documents { get; init; } = [];

    /// <summary>For each document, its picture with the key in place of the image.</summary>
    public ImmutableList<Picture?> DocumentPictures { get; init; } = [];

    /// <summary>It counts only while there is one document, so that ticking a second by mistake loses no table.</summary>
    public VariantTable? Table { get => Documents.Count == 1 ? field : null; init; }

    /// <summary>What the table was last drawn from.</summary>
    public ImmutableList<SizeRange> Ranges { get; init; } = [];

    /// <summary>The id of the bank task whose level is set on the document; null sets the document as it is.</summary>
    public string? Level { get; init; }

    public ImmutableList<StatementPicture> Pictures { get; init; } = [];

    /// <inheritdoc cref="StatementLayout.Switched"/>
    public ImmutableList<string> Switched { get; init; } = [];

    public int CountVariants() => Table?.Rows.Count ?? Documents.Count;

    /// <summary>Null for a statement in plain text.</summary>
    /// <param name="number">The variant's, from 1.</param>
    internal StatementLayout? Layout(int number, IReadOnlyDictionary<string, string> values) => IsPlainText ? null : new()
    {
        Values = values,
        Pictures = Pictures,
        DocumentPicture = DocumentPictures.ElementAtOrDefault(Table is null ? number - 1 : 0),
        Switched = Switched,
    };

    internal IEnumerable<string> PictureKeys() =>
        Pictures.Select(picture => picture.Key).Concat(DocumentPictures.OfType<Picture>().Select(picture => picture.Image))
            .Distinct();
}

/// <summary>A task while it is edited, with the images that its pictures' keys stand for.</summary>
public sealed record TaskDraft(TaskContent Content, TaskPictures Pictures)
{
    public static TaskDraft Empty { get; } = new(new TaskContent(), TaskPictures.None);

    /// <summary>
    /// Made of other documents. The table, the level and the statement stay where they still can. A document's title is left out:
    /// it is the teacher's own note, and may hint at the answer.
    /// </summary>
    /// <exception cref="RefusedException">One cannot be read, or they are of different kinds.</exception>
    public TaskDraft WithDocuments(IReadOnlyList<(string Name, Reading Reading)> documents)
    {
        var problems = documents.Select(document =>
            document.Reading.Problem
                ?? throw new RefusedException("catalogue.unfit", document.Name, document.Reading.Faults[0].Message)).ToList();
        if (problems.FindIndex(problem => problem.GetType() != problems[0].GetType()) is >= 0 and var odd)
            throw new RefusedException("catalogue.mixed-kinds", documents[odd].Name);

        var own = problems.ConvertAll(problem => problem.Picture);
        var content = Content with
        {
            Documents = [.. problems.Select(problem => DocumentWriter.Write(problem with { Title = null, Picture = null }))],
            DocumentPictures =
                [.. own.Select(picture => picture is null ? null : picture with { Image = TaskPictures.KeyOf(picture) })],
            Level = problems is [] || OwnPart.LevelsFor(problems[0]).Any(level => level.Task == Content.Level)
                ? Content.Level
                : null,
        };
        return new(content, own.OfType<Picture>().Aggregate(Pictures, (all, picture) => all.With(picture)));
    }

    /// <summary>The document as the teacher gave it, with its picture.</summary>
    public Problem Document(int index)
    {
        var problem = DocumentReader.Read(Content.Documents[index]).Problem!;
        return problem with { Picture = Pictures.Filled(Content.DocumentPictures.ElementAtOrDefault(index)) ?? problem.Picture };
    }

    public TaskDraft WithPicture(Picture picture)
    {
        var names = Enumerable.Range(1, Content.Pictures.Count + 1).Select(number => $"picture-{number}");
        var added =
            new StatementPicture(names.Except(Content.Pictures.Select(other => other.Name)).First(), TaskPictures.KeyOf(picture));
        return new(Content with { Pictures = Content.Pictures.Add(added) }, Pictures.With(picture));
    }
}
