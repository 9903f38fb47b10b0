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
            var shown = Math.Min(count, section.Steps.Count);
            for (var start = 0; start < Math.Max(1, shown); start += MostSteps)
            {
                var piece = new SectionPiece(section, start, Math.Min(MostSteps, shown - start));
                if (portions.Count == 0 || piece.Count > room)
                {
                    portions.Add([]);
                    room = MostSteps;
                }

                portions[^1].Add(piece);
                room -= piece.Count;
            }

            count -= section.Steps.Count;
        }

        return portions.ConvertAll(pieces => new WorkingPortion(pieces));
    }
}

/// <summary>A run of a section's steps.</summary>
internal sealed record SectionPiece(Section Section, int Start, int Count)
{
    /// <summary>Whether it starts its section, and so carries the heading.</summary>
    public bool IsFirst => Start == 0;

    public IEnumerable<Step> Steps => Section.Steps.Skip(Start).Take(Count);
}
