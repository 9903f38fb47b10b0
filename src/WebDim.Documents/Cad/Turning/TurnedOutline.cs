using WebDim.Domain;
using WebDim.Domain.Sizes;
using static WebDim.Documents.Cad.StatedSizes;

namespace WebDim.Documents.Cad.Turning;

/// <summary>A line of a turned part's half section, from left to right: a cylinder or a cone. Lengths are in millimetres.</summary>
internal sealed record OutlinePiece(decimal Left, decimal LeftRadius, decimal Right, decimal RightRadius, bool IsHole)
{
    public decimal Length => Right - Left;

    public bool IsCylinder => Math.Abs(LeftRadius - RightRadius) <= Near / 2;

    /// <summary>To the axis, in degrees.</summary>
    public decimal Angle => Decimals.FromDouble(
        Math.Round(double.RadiansToDegrees(Math.Atan2((double)Math.Abs(RightRadius - LeftRadius), (double)Length)), 1));

    public decimal RadiusAt(decimal place) => (LeftRadius + ((place - Left) / Length * (RightRadius - LeftRadius))).Rounded(4);

    /// <summary>The part of it between two places.</summary>
    public OutlinePiece Between(decimal left, decimal right) => new(left, RadiusAt(left), right, RadiusAt(right), IsHole);
}

/// <summary>A turned part's outside and its bores, each as pieces from left to right that do not overlap.</summary>
internal sealed class TurnedOutline
{
    private TurnedOutline(List<OutlinePiece> outside, List<OutlinePiece> bores, int hidden)
    {
        Outside = outside;
        Bores = bores;
        HiddenCount = hidden;
    }

    public IReadOnlyList<OutlinePiece> Outside { get; }

    public IReadOnlyList<OutlinePiece> Bores { get; }

    /// <summary>How many pieces are on neither: the walls of a recess in a face, or the roots of teeth.</summary>
    public int HiddenCount { get; }

    /// <summary>Whether the outside runs without a break from its first piece to its last.</summary>
    public bool IsUnbroken => Outside.Count > 0 && Outside.Zip(Outside.Skip(1)).All(pair => pair.First.Right == pair.Second.Left);

    /// <param name="pieces">In any order; they may repeat and overlap.</param>
    /// <param name="curves">
    /// The chords of fillets and other curves, whose side is not known. A fillet goes to the cylinder that it rounds off,
    /// and any other curve becomes a cone.
    /// </param>
    public static TurnedOutline Of(IEnumerable<OutlinePiece> pieces, IEnumerable<OutlinePiece> curves)
    {
        List<OutlinePiece> straight = [.. pieces.Where(piece => piece.Length > Near).Distinct()];
        List<OutlinePiece> chords = [.. curves.Where(curve => curve.Length > Near).Distinct()];
        if (straight.Count + chords.Count > CadLimits.OutlinePieces)
            throw new CadException(new Message("cad.too-many-surfaces", CadLimits.OutlinePieces), "too-large");
        List<OutlinePiece> all = [.. straight, .. chords.Select(chord => Straightened(chord, straight))];

        List<OutlinePiece> outside = [];
        List<OutlinePiece> bores = [];
        HashSet<OutlinePiece> seen = [];
        void Show(List<OutlinePiece> side, OutlinePiece piece, decimal left, decimal right)
        {
            seen.Add(piece);
            Extend(side, piece.Between(left, right));
        }

        var places = Places(all);
        foreach (var (left, right) in places.Zip(places.Skip(1)))
        {
            var middle = (left + right) / 2;
            var across =
                all.Where(piece => piece.Left < middle && middle < piece.Right).OrderBy(piece => piece.RadiusAt(middle)).ToList();
            if (across is [.., { IsHole: false } widest])
                Show(outside, widest, left, right);
            if (across is [{ IsHole: true } narrowest, ..])
                Show(bores, narrowest, left, right);
        }

        bool IsShown(OutlinePiece piece) =>
            seen.Contains(piece) || (piece.IsHole ? bores : outside).Exists(shown => Covers(shown, piece));
        return new TurnedOutline(outside, bores, straight.Count(piece => !IsShown(piece)));
    }

    /// <summary>The ends of the pieces, with those that are nearly one taken as one.</summary>
    private static List<decimal> Places(List<OutlinePiece> pieces)
    {
        List<decimal> places = [];
        foreach (var place in pieces.SelectMany(piece => new[] { piece.Left, piece.Right }).Order())
        {
            if (places.Count == 0 || place - places[^1] > Near)
                places.Add(place);
        }

        return places;
    }

    private static OutlinePiece Straightened(OutlinePiece chord, List<OutlinePiece> straight)
    {
        bool EndsAtIt(OutlinePiece piece) => Meet(piece.Right, chord.Left) && Meet(piece.RightRadius, chord.LeftRadius);
        bool StartsAtIt(OutlinePiece piece) => Meet(piece.Left, chord.Right) && Meet(piece.LeftRadius, chord.RightRadius);

        var neighbours = straight.FindAll(piece => EndsAtIt(piece) || StartsAtIt(piece));
        if (neighbours.Where(piece => piece.IsCylinder).MaxBy(piece => piece.Length) is { } rounded && IsFillet(chord, rounded))
            return rounded with { Left = chord.Left, Right = chord.Right };
        return chord with { IsHole = neighbours.Count > 0 ? neighbours[0].IsHole : IsInside(chord, straight) };
    }

    /// <summary>A fillet is small beside its cylinder; a ball or a dome is not.</summary>
    private static bool IsFillet(OutlinePiece chord, OutlinePiece cylinder) => chord.Length <= cylinder.LeftRadius * 0.75m;

    private static bool IsInside(OutlinePiece chord, List<OutlinePiece> straight) =>
        straight.Exists(piece => !piece.IsHole && piece.Left < chord.Right - Near && chord.Left + Near < piece.Right);

    private static void Extend(List<OutlinePiece> side, OutlinePiece next)
    {
        var joined = side.Count > 0 && side[^1].Right == next.Left
            ? side[^1] with { Right = next.Right, RightRadius = next.RightRadius }
            : null;
        if (joined is not null && Covers(joined, side[^1]) && Covers(joined, next))
            side[^1] = joined;
        else
            side.Add(next);
    }

    /// <summary>Whether one piece lies along another.</summary>
    private static bool Covers(OutlinePiece whole, OutlinePiece part) =>
        whole.Left <= part.Left + Near && part.Right <= whole.Right + Near
        && Meet(whole.RadiusAt(part.Left), part.LeftRadius) && Meet(whole.RadiusAt(part.Right), part.RightRadius);

    private static bool Meet(decimal one, decimal other) => Math.Abs(one - other) <= Near;
}
