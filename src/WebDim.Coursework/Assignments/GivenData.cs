using WebDim.Coursework.Marking;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;

namespace WebDim.Coursework.Assignments;

/// <summary>Keeps a fix of a variant's data from costing marks to a student who solved what they were given before it.</summary>
internal static class GivenData
{
    /// <summary>The data that the answers fit best, with their marks against it. Of equals it takes the latest.</summary>
    /// <param name="variantJson">The student's present variant, as it is stored.</param>
    /// <param name="marks">Against that variant.</param>
    public static (string VariantJson, MarkSheet Marks) Best(
        string variantJson, AssignmentTask task, string answersJson, MarkSheet marks)
    {
        var best = (VariantJson: variantJson, Marks: marks);
        foreach (var earlier in Stored.Read<Variant>(variantJson).Earlier?.Reverse() ?? [])
        {
            var against = Marker.Mark(new Paper(earlier, task.ReadAsked()), Answers.FromJson(answersJson));
            if (against.Score > best.Marks.Score)
                best = (Stored.Write(earlier), against);
        }

        return best;
    }
}
