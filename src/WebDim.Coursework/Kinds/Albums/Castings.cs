using WebDim.Coursework.Tasks;
using WebDim.Domain.Drawings;
using WebDim.Domain.Parts;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Kinds.Albums;

/// <summary>Cast housings and brackets, in a section across their bores.</summary>
internal static class Castings
{
    private const string BoltHole = "11";

    /// <summary>A bearing's block on a bolted foot, with a milled pad on top or milled seats for the bolts.</summary>
    public static PartProblem PillowBlock(Dice dice)
    {
        var bore = dice.Pick(40, 47, 52, 62, 72);
        var radius = (bore / 2) + 16;
        var half = 5 * ((radius + 38) / 5);
        var centre = 5 * ((radius + dice.Pick(14, 24)) / 5);
        var hasPad = dice.Chance();
        var draft = new CastingDraft(dice);
        var left = draft.Plane(CoordinateAxis.X, 0, facesUp: false);
        var right = draft.Plane(CoordinateAxis.X, 2 * half, facesUp: true, isMachined: dice.Chance());
        var sole = draft.Plane(CoordinateAxis.Y, 0, facesUp: false);
        var axis = draft.Bore(half, centre, bore);
        var upper = draft.Plane(CoordinateAxis.Y, hasPad ? centre + radius + 6 : dice.Pick(18, 20), facesUp: true);
        var foot = hasPad ? At(null, sole, dy: 18) : At(null, upper);
        Corner[] crown = hasPad
            ?
            [
                At(axis.X, axis.Y, -radius, radius, radius - 14), At(axis.X, axis.Y, -14, radius), At(axis.X, upper, -14),
                At(axis.X, upper, 14), At(axis.X, axis.Y, 14, radius), At(axis.X, axis.Y, radius, radius, radius - 14),
            ]
            : [At(axis.X, axis.Y, -radius, radius, radius), At(axis.X, axis.Y, radius, radius, radius)];
        Corner[] outline =
        [
            At(left, sole), foot with { X = left }, foot with { X = axis.X, Dx = -radius, Radius = 5 }, .. crown,
            foot with { X = axis.X, Dx = radius, Radius = 5 }, foot with { X = right }, At(right, sole),
            At(axis.X, sole, radius - 8), At(axis.X, sole, radius - 12, 4), At(axis.X, sole, 12 - radius, 4), At(
                axis.X, sole, 8 - radius),
        ];
        return draft.Build(
            View(outline, Bolt(1, foot with { X = left, Dx = 15 }, sole), Bolt(2, foot with { X = right, Dx = -15 }, sole)));
    }

    /// <summary>The wall of a gearbox: a cast bore and a drilled one, above a hollow for the oil.</summary>
    public static PartProblem GearCase(Dice dice)
    {
        var bore = dice.Pick(52, 62, 72);
        var first = (bore / 2) + 19 + ((bore / 2) % 2);
        var second = first + dice.Pick(65, 70, 80);
        var centre = dice.Pick(75, 80, 85);
        var rise = dice.Pick(-20, 20, 25);
        var draft = new CastingDraft(dice);
        var wall = draft.Plane(CoordinateAxis.X, 0, facesUp: false, isMachined: false);
        var sole = draft.Plane(CoordinateAxis.Y, 0, facesUp: false);
        var top = draft.Plane(CoordinateAxis.Y, 5 * ((centre + (bore / 2) + 24) / 5), facesUp: true, isMachined: false);
        draft.Bore(first, centre, bore);
        var far = draft.Bore(second, centre + rise, dice.Pick(22, 26, 28)).X;
        Corner[] shoulder = rise < 0
            ? [At(far, top, -35, radius: 12), At(far, top, 32, -45, 12)]
            : [At(far, top, 32, radius: 14)];
        Corner[] outline =
        [
            At(wall, sole, -28), At(wall, sole, -28, 16), At(wall, sole, 0, 16, 5), At(wall, top, radius: 14), .. shoulder,
            At(far, sole, 32, 16, 5), At(far, sole, 60, 16), At(far, sole, 60),
            At(far, sole, 18), At(far, sole, 18, 24, 8), At(wall, sole, 14, 24, 8), At(wall, sole, 14),
        ];
        return draft.Build(View(outline, Bolt(1, At(wall, sole, -16, 16), sole), Bolt(2, At(far, sole, 48, 16), sole)));
    }

    /// <summary>A plate that is bolted to a wall, and an arm with an eye at its end.</summary>
    public static PartProblem WallBracket(Dice dice)
    {
        var bore = dice.Pick(32, 35, 40, 45);
        var radius = (bore / 2) + 13;
        var height = dice.Pick(130, 140, 150);
        var draft = new CastingDraft(dice);
        var back = draft.Plane(CoordinateAxis.X, 0, facesUp: false);
        var front = draft.Plane(CoordinateAxis.X, dice.Pick(16, 20), facesUp: true);
        var edge = draft.Plane(CoordinateAxis.Y, 0, facesUp: false);
        var top = draft.Plane(CoordinateAxis.Y, height, facesUp: true, isMachined: dice.Chance());
        var eye = draft.Bore(dice.Pick(95, 105, 115), (height / 2) + dice.Pick(-25, 0, 25), bore);
        Corner[] outline =
        [
            At(back, edge), At(back, top), At(front, top), At(front, top, 0, -30), At(eye.X, eye.Y, 0, radius),
            At(eye.X, eye.Y, radius, radius, radius), At(eye.X, eye.Y, radius, -radius, radius), At(eye.X, eye.Y, 0, -radius),
            At(front, edge, 0, 30), At(front, edge),
        ];
        return draft.Build(View(outline, Bolt(1, At(front, edge, 0, 15), back), Bolt(2, At(front, top, 0, -15), back)));
    }

    /// <summary>A bolted foot, and a column that leans to its eye.</summary>
    public static PartProblem Stand(Dice dice)
    {
        var bore = dice.Pick(32, 35, 40, 45);
        var radius = (bore / 2) + 13;
        var length = dice.Pick(130, 140, 150);
        var draft = new CastingDraft(dice);
        var left = draft.Plane(CoordinateAxis.X, 0, facesUp: false);
        var right = draft.Plane(CoordinateAxis.X, length, facesUp: true, isMachined: dice.Chance());
        var sole = draft.Plane(CoordinateAxis.Y, 0, facesUp: false);
        var seat = draft.Plane(CoordinateAxis.Y, dice.Pick(16, 20), facesUp: true);
        var eye = draft.Bore((length / 2) + dice.Pick(-30, 30), dice.Pick(90, 100, 110), bore);
        Corner[] outline =
        [
            At(left, sole), At(left, seat), At(left, seat, 32), At(eye.X, eye.Y, -radius), At(eye.X, eye.Y, -radius, radius, radius),
            At(eye.X, eye.Y, radius, radius, radius), At(eye.X, eye.Y, radius), At(right, seat, -32), At(right, seat), At(right, sole),
        ];
        return draft.Build(View(outline, Bolt(1, At(left, seat, 15), sole), Bolt(2, At(right, seat, -15), sole)));
    }

    private static Corner At(string? x, string? y, int dx = 0, int dy = 0, int radius = 0)
    {
        static Numeral? Stated(int value) => value == 0 ? null : (Numeral)value;
        return new Corner { X = x, Y = y, Dx = Stated(dx), Dy = Stated(dy), Radius = Stated(radius) };
    }

    private static BodyHole Bolt(int number, Corner mouth, string to) =>
        new() { Name = $"bolt {number}", At = mouth, Size = BoltHole, To = to };

    private static BodyView View(Corner[] outline, params BodyHole[] bolts) =>
        new() { Contours = [new Contour { Corners = [.. outline] }], Holes = [.. bolts] };
}
