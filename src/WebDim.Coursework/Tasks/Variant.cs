using System.Collections.Immutable;
using System.Text.Json.Serialization;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Documents.Json;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks;

/// <summary>One student's copy of a task. It holds all that marking needs, so it is stored as it is.</summary>
/// <param name="Task">A bank task's id, or any other text for a teacher's own task.</param>
/// <param name="Document">The problem as JSON. It may hold answers, such as a chain's signs, so it never goes to a student's
/// browser.</param>
public sealed record Variant(string Task, int Number, Bilingual Title, Bilingual Statement, string Document)
{
    /// <summary>Null for a statement in plain text, with the usual figures and tables.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public StatementLayout? Layout { get; init; }

    /// <summary>
    /// What the student had before the teacher fixed the data, the oldest first. Answers to it still earn their marks.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ImmutableList<Variant>? Earlier { get; init; }

    /// <summary>Null where its blank and its setups are given as its document has them.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public HandbookUse? Handbook { get; init; }

    public static Variant Of(string task, int number, Bilingual title, Bilingual statement, Problem problem) =>
        new(task, number, title, statement, DocumentWriter.Write(problem));
}

/// <summary>
/// Marks a variant of a housing or of runouts whose data come from the handbook: the student looks them up,
/// or chooses the blank that decides them.
/// </summary>
/// <param name="Casting">How the key's housing is cast; null for a turned part.</param>
public sealed record HandbookUse(CastingMethod? Casting);

/// <summary>
/// What goes with a statement in Markdown. Pictures are named by their keys, and are stored once, with the task.
/// </summary>
public sealed record StatementLayout
{
    /// <summary>The teacher's task that keeps the pictures.</summary>
    public Guid TaskId { get; init; }

    /// <summary>What stands for each <c>{{name}}</c> of the statement.</summary>
    public IReadOnlyDictionary<string, string> Values { get; init; } = ImmutableDictionary<string, string>.Empty;

    public ImmutableList<StatementPicture> Pictures { get; init; } = [];

    /// <summary>The document's own picture, with its key in place of the image.</summary>
    public Picture? DocumentPicture { get; init; }

    /// <summary>The keys of the usual figures and tables that the teacher hides, and of the others that they show.</summary>
    public ImmutableList<string> Switched { get; init; } = [];
}

/// <param name="Name">What the statement calls it, as in <c>![The unit](picture-1)</c>.</param>
public sealed record StatementPicture(string Name, string Key);

/// <summary>A stored text in both languages. Where one is empty, the other stands in.</summary>
public sealed record Bilingual(string English, string Russian)
{
    public static Bilingual Of(Message message) => new(Language.English[message], Language.Russian[message]);

    /// <summary>As written in that language, with no stand-in.</summary>
    public string Own(Language language) => language == Language.Russian ? Russian : English;

    public Bilingual With(Language language, string? text) =>
        language == Language.Russian ? this with { Russian = text ?? "" } : this with { English = text ?? "" };

    public string In(Language language) =>
        string.IsNullOrWhiteSpace(English) || (language == Language.Russian && !string.IsNullOrWhiteSpace(Russian))
            ? Russian
            : English;
}
