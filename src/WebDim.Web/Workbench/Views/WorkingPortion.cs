using WebDim.Domain.Solutions;

namespace WebDim.Web.Workbench.Views;

/// <summary>About a screenful of the working, which is drawn or left out as one.</summary>
internal sealed record WorkingPortion(IReadOnlyList<SectionPiece> Pieces)
{
    private const int MostSteps = 30;

    /// <summary>The first <paramref name="count"/> steps, in order. Only a section longer than a portion is divided.</summary>
    public static List<WorkingPortion> Of(IEnumerable<Section> sections, int count)
    {
        List<List<SectionPiece>> portions = [];
        var room = 0;
        foreach (var section in sections.TakeWhile(_ => count > 0))
        {
            foreach (var (index, steps) in section.Steps.Take(count).Chunk(MostSteps).DefaultIfEmpty([]).Index())
            {
                if (portions.Count == 0 || steps.Length > room)
                {
                    portions.Add([]);
                    room = MostSteps;
                }

                portions[^1].Add(new SectionPiece(section, steps, IsFirst: index == 0));
                room -= steps.Length;
            }

            count -= section.Steps.Count;
        }

        return portions.ConvertAll(pieces => new WorkingPortion(pieces));
    }
}

/// <param name="IsFirst">Whether it starts its section, and so carries the heading.</param>
internal sealed record SectionPiece(Section Section, IReadOnlyList<Step> Steps, bool IsFirst);
