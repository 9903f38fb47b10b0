using WebDim.Coursework.Tasks;
using WebDim.Documents.Kinds;
using WebDim.Domain.Plans;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Albums;

internal enum PartFamily
{
    Shaft,
    PinionShaft,
    Bushing,
    Flange,
    GearBlank,
    Cup,

    /// <summary>A round housing, bored from both ends.</summary>
    BearingHousing,

    /// <summary>A casting on a foot, with one bore or two.</summary>
    Housing,

    /// <summary>A bored eye on an arm or a stand.</summary>
    Bracket,
}

/// <summary>
/// Drawings of the usual parts of a machine shop. Parts of one family differ in their steps and features as well as in size.
/// </summary>
internal static class Album
{
    private const int MostThrows = 60;

    /// <summary>A drawing with a route that holds it.</summary>
    /// <param name="seed">The same seed gives the same part.</param>
    public static Problem Part(PartFamily family, int seed) =>
        Throws(family, seed).First(part => Kind.Of(part).Solve(part).Status == Status.Ok);

    /// <summary>The candidates of a seed, for a task to take the first that suits it.</summary>
    public static IEnumerable<Problem> Throws(PartFamily family, int seed)
    {
        var dice = new Dice((16L * seed) + (int)family);
        return Enumerable.Range(0, MostThrows).Select(_ => Throw(family, dice));
    }

    /// <summary>A plan with <see cref="PlanProblem.ProposeRoute"/> set for a turned part; the schemes of a housing or a bracket.</summary>
    internal static Problem Throw(PartFamily family, Dice dice) => family switch
    {
        PartFamily.Shaft => Shafts.Shaft(dice),
        PartFamily.PinionShaft => Shafts.PinionShaft(dice),
        PartFamily.Bushing => Sleeves.Bushing(dice),
        PartFamily.Flange => Sleeves.Flange(dice),
        PartFamily.GearBlank => Sleeves.GearBlank(dice),
        PartFamily.Cup => Sleeves.Cup(dice),
        PartFamily.BearingHousing => Sleeves.BearingHousing(dice),
        PartFamily.Housing => dice.Chance() ? Castings.PillowBlock(dice) : Castings.GearCase(dice),
        _ => dice.Chance() ? Castings.WallBracket(dice) : Castings.Stand(dice),
    };
}
