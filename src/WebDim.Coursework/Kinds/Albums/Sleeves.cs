using WebDim.Coursework.Tasks;
using WebDim.Domain.Plans;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Kinds.Albums;

/// <summary>Hollow turned parts, from a long bushing to a flat flange.</summary>
internal static class Sleeves
{
    /// <summary>A collar at its end or along it, and a bore that may be counterbored.</summary>
    public static PlanProblem Bushing(Dice dice)
    {
        var hole = 5 * dice.Between(6, 11);
        var seat = new AlbumStep(5 * dice.Between(8, 12), hole + dice.Pick(16, 20), dice.Pick("h7", "f7", "k6"));
        var collar = new AlbumStep(2 * dice.Between(5, 8), seat.Diameter + dice.Pick(14, 20));
        List<AlbumStep> outline = dice.Chance()
            ? [collar, seat]
            : [new(dice.Pick(14, 18), seat.Diameter - 4, "h11"), collar, seat];
        List<AlbumStep> bore = dice.Chance() ? [new(0, hole, "H7")] : [new(7, hole + 6), new(0, hole, "H7")];
        var fitted = outline.Count + bore.Count;
        return PartDraft.Of(dice, dice.Pick(BlankKind.Bar, BlankKind.Forging, BlankKind.Casting), outline, bore)
            .Chamfered("1.6", (outline.Count, false), (fitted, false)).WithRunout(fitted, outline.Count, 0.05m)
            .Hardened(dice.Chance(0.3));
    }

    /// <summary>A disc with a centring spigot, and often a hub behind it.</summary>
    public static PlanProblem Flange(Dice dice)
    {
        var hole = 5 * dice.Between(7, 12);
        var spigot = new AlbumStep(2 * dice.Between(4, 6), hole + dice.Pick(35, 45), dice.Pick("h8", "f9"));
        var disc = new AlbumStep(2 * dice.Between(7, 10), spigot.Diameter + dice.Pick(50, 60, 70));
        List<AlbumStep> outline = dice.Chance(0.7) ? [spigot, disc, new(5 * dice.Between(4, 7), hole + 24)] : [spigot, disc];
        List<AlbumStep> bore = dice.Chance()
            ? [new(0, hole, "H8")]
            : [new(spigot.Length + 5, hole + 14, "H9"), new(0, hole, "H8")];
        var fitted = outline.Count + bore.Count;
        return PartDraft.Of(dice, dice.Pick(BlankKind.Forging, BlankKind.Casting), outline, bore)
            .Chamfered("2", (1, true), (fitted, false)).WithRunout(fitted, 1, 0.1m);
    }

    /// <summary>A toothed rim with a hub on one side or on both, and a keyed bore.</summary>
    public static PlanProblem GearBlank(Dice dice)
    {
        var hole = dice.Pick(32, 35, 40, 45, 50);
        var module = dice.Pick(2, 3, 4);
        var count = (((2 * hole) + 30) / module) + dice.Between(0, 10);
        var rim = new AlbumStep(2 * dice.Between(13, 19), module * (count + 2), "h10");
        AlbumStep Hub() => new(2 * dice.Between(5, 11), hole + 25);
        List<AlbumStep> outline = dice.Between(0, 2) switch { 0 => [Hub(), rim], 1 => [rim, Hub()], _ => [Hub(), rim, Hub()] };
        var teeth = outline.IndexOf(rim) + 1;
        var bore = outline.Count + 1;
        var gear = PartDraft.Of(dice, BlankKind.Forging, outline, new AlbumStep(0, hole, "H7"))
            .Chamfered("1.6", (bore, true), (bore, false)).WithRunout(bore, teeth, 0.08m).Hardened(dice.Chance(0.6));
        return gear with
        {
            Teeth = [new Teeth { Name = "Z1", On = $"D{teeth}", Module = module, Count = count }],
            Keyways =
            [
                new Keyway
                {
                    Name = "K1",
                    On = $"D{bore}",
                    Width = hole switch { <= 38 => "10JS9", <= 44 => "12JS9", _ => "14JS9" },
                    Depth = hole <= 44 ? 3.3m : 3.8m,
                },
            ],
        };
    }

    /// <summary>A bearing's seat, open at the flange, with a shoulder at its bottom.</summary>
    public static PlanProblem Cup(Dice dice)
    {
        var seat = dice.Pick(52, 62, 72, 80, 90);
        var flange = new AlbumStep(2 * dice.Between(5, 7), seat + dice.Pick(50, 60));
        var barrel = new AlbumStep(5 * dice.Between(8, 13), seat + dice.Pick(18, 20), dice.Pick("h7", "k6"));
        List<AlbumStep> outline = dice.Chance()
            ? [flange, barrel]
            : [flange, barrel, new(dice.Pick(12, 16), barrel.Diameter - 6)];
        var depth = outline.Sum(step => step.Length) - dice.Pick(7, 9);
        var cup = PartDraft.Of(dice, dice.Pick(BlankKind.Casting, BlankKind.Forging), outline, new(depth, seat, "H7"),
            new(0, seat - dice.Pick(12, 20)))
            .Chamfered("1.6", (outline.Count + 1, true), (outline.Count, false)).WithRunout(outline.Count + 1, 2, 0.05m);
        return dice.Chance() ? cup.Relieved(2, atLeft: true) : cup;
    }

    /// <summary>A casting with a seat for a bearing at each end, and a flange at one end or between them.</summary>
    public static PlanProblem BearingHousing(Dice dice)
    {
        var left = dice.Pick(62, 72, 80, 90);
        var right = dice.Chance() ? left : left - 10;
        var barrel = new AlbumStep(10 * dice.Between(6, 9), left + 26, dice.Pick("h8", "h9"));
        var flange = new AlbumStep(dice.Pick(16, 20), left + dice.Pick(70, 80));
        List<AlbumStep> outline = dice.Chance() ? [flange, barrel] : [new(dice.Pick(14, 34), left + 30), flange, barrel];
        var depth = dice.Pick(23, 27);
        var waist = new AlbumStep(outline.Sum(step => step.Length) - (2 * depth), right - 12);
        var first = outline.Count + 1;
        return PartDraft.Of(dice, BlankKind.Casting, outline, new(depth, left, "H7"), waist, new(0, right, "H7"))
            .Chamfered("1.6", (first, true), (first + 2, false)).WithRunout(first, first + 2, 0.08m);
    }
}
