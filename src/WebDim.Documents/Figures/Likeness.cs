namespace WebDim.Documents.Figures;

/// <summary>Whether shapes are drawn alike. A record's own equality does not look inside its lists.</summary>
internal static class Likeness
{
    public static bool Holds(Shape one, Shape other) => ReferenceEquals(one, other) || (one, other) switch
    {
        (Group left, Group right) =>
            left.Subject == right.Subject && left.Dimension == right.Dimension && Holds(left.Shapes, right.Shapes),
        (Outline left, Outline right) => Holds(left, right),
        _ => one == other,
    };

    public static bool Holds(IReadOnlyList<Shape> ones, IReadOnlyList<Shape> others)
    {
        var isAlike = ones.Count == others.Count;
        for (var i = 0; isAlike && i < ones.Count; i++)
            isAlike = Holds(ones[i], others[i]);
        return isAlike;
    }

    private static bool Holds(Outline one, Outline other)
    {
        var isAlike = one.Points.Count == other.Points.Count && one.Closed == other.Closed && one.IsHatching == other.IsHatching
            && one.Pen == other.Pen && one.Fill == other.Fill && one.Dimension == other.Dimension;
        for (var i = 0; isAlike && i < one.Points.Count; i++)
            isAlike = one.Points[i] == other.Points[i];
        return isAlike;
    }
}
