using WebDim.Documents.Texts;
using WebDim.Documents.Theory;
using WebDim.Domain;

namespace WebDim.Coursework.Marking;

/// <summary>The words that frame a paper's note. They go by its theory, so a teacher's own tasks have them too.</summary>
public static class NoteTexts
{
    public static Message Aim(Paper paper) => Of(paper, "aim") ?? new Message("note.aim");

    /// <summary>The rules that the calculation rests on; null for a paper with no theory.</summary>
    public static Message? Basis(Paper paper) => Of(paper, "basis");

    /// <summary>What the student's conclusions should speak of.</summary>
    public static Message Prompt(Paper paper) => Of(paper, "prompt") ?? new Message("note.prompt");

    private static Message? Of(Paper paper, string part)
    {
        var key = $"note.{TheoryTopic.For(paper.Topic)?.Name}.{part}";
        return Catalogue.Has(key) ? new Message(key) : null;
    }
}
