using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Tasks;

/// <summary>Papers of the tasks that start from a drawing, and students who work them.</summary>
internal static class DesignPapers
{
    public static Paper Dealt(string id, int number) => new(BankTask.Named(id)!.Variant(number), Asked.UsualFor(BankTask.Named(id)!));

    /// <summary>A student who hands in this design, and then makes no slip.</summary>
    public static Answers WorkedFrom(this Paper paper, Problem design)
    {
        var own = paper.For(paper.Design!.Into(Answers.None, design));
        return paper.Design.Into(AnswerKey.Right(own, Language.English), design);
    }

    /// <summary>The steps that earn nothing for such a student.</summary>
    public static List<string> Lost(this Paper paper, Problem design) =>
        [.. Marker.Mark(paper, paper.WorkedFrom(design)).Marks.Where(mark => !mark.Earned).Select(mark => mark.Step)];

    /// <summary>The text keys of what is wrong with a design.</summary>
    public static List<string> Faults(this Paper paper, Problem design) =>
        [.. paper.For(paper.Design!.Into(Answers.None, design)).Design!.Checks.SelectMany(check => check.Faults).Select(fault => fault.Key)];
}
