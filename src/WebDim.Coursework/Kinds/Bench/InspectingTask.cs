using WebDim.Coursework.Tasks;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Bench;

/// <summary>
/// A shaft with one diameter for each instrument: a fine journal, a rough collar and a seat between them in accuracy.
/// </summary>
public sealed class InspectingTask : BenchTask
{
    public override string Id => "bench-1-shaft";

    public override Message Title => new("bench.task.shaft-inspection");

    protected override (Problem Problem, Message Statement) Make(int number)
    {
        var dice = new Dice(number);
        var journal = dice.Pick(12m, 15, 17, 20, 22).Print() + dice.Pick("h7", "k7", "f7", "js7");
        var collar = dice.Pick(32m, 34, 36, 38, 40).Print() + dice.Pick("h14", "js14");
        var seat = dice.Pick(14m, 16, 18, 19, 21, 24).Print() + dice.Pick("h10", "d10", "h11");
        var lab = new InspectingLab
        {
            Diameters = dice.Chance() ? [journal, collar, seat] : [seat, collar, journal],
            Runout = dice.Pick(0.03m, 0.04m, 0.05m, 0.06m),
        };
        return (new BenchProblem { Seed = OpenSeed(number), Inspecting = lab }, new Message("bench.task.inspect"));
    }
}
