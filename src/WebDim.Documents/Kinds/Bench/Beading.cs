using WebDim.Documents.Figures;
using WebDim.Documents.Texts;

namespace WebDim.Documents.Bench;

/// <summary>One of a student's own parts on a chart.</summary>
internal readonly record struct Bead(double X, int Number, Ink Ink);

internal static class Beading
{
    private const double Radius = 9;
    private const double Pitch = (2 * Radius) + 1;

    /// <summary>Draws numbered beads above a line, each on the lowest level where it touches no other.</summary>
    /// <returns>The top of the pile, which is at least one level high.</returns>
    public static double Beads(this Scene scene, IEnumerable<Bead> beads, double foot, Language language)
    {
        List<double> lastOfLevels = [double.NegativeInfinity];
        foreach (var bead in beads.OrderBy(bead => bead.X))
        {
            if (lastOfLevels.TrueForAll(last => bead.X - last < Pitch))
                lastOfLevels.Add(double.NegativeInfinity);
            var level = lastOfLevels.FindIndex(last => bead.X - last >= Pitch);
            lastOfLevels[level] = bead.X;
            var centre = new Point(bead.X, foot - Radius - 3 - (level * Pitch));
            scene.Dot(centre, bead.Ink, Radius);
            scene.Text(centre + (0, 4.5), language.Number(bead.Number), new Lettering(13, Ink.Paper, Bold: true));
        }

        return foot - 3 - (lastOfLevels.Count * Pitch);
    }
}
