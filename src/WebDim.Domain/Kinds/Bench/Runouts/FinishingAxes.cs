using WebDim.Domain.Eccentricities;
using static System.FormattableString;

namespace WebDim.Domain.Bench.Runouts;

/// <summary>Writes a way of finishing the journal as an analysis of eccentricities.</summary>
internal static class FinishingAxes
{
    public const string Centres = "O";
    public const string Neck = "A";
    public const string Journal = "B";

    private const string Roughing = "0";

    /// <summary>Its one runout is that of the finished journal in centres.</summary>
    /// <param name="number">The way's, from 1. It names the operation, and ends the names of what that makes.</param>
    public static EccentricityProblem Of(RunoutLab lab, int number)
    {
        var way = lab.Ways[number - 1];
        var name = Invariant($"{number}");
        var finished = Journal + name;
        var held = way.Holding == Finishing.Centres ? Centres : Neck;
        var axes = new EccentricityProblem
        {
            Axes = [.. new[] { Centres, Neck, Journal, finished }.Select(axis => new SurfaceAxis { Name = axis })],
            Operations = [new Setting { Name = name, Setup = way.Setup, Refinement = lab.Refinement }],
            Links =
            [
                new() { Name = $"e{Neck}", From = Centres, To = Neck, Value = lab.Neck, Operation = Roughing },
                new() { Name = $"e{Journal}", From = Centres, To = Journal, Value = lab.Journal, Operation = Roughing },
                new() { Name = $"e{name}", From = held, To = finished, Operation = name },
            ],
            Allowances = [new StockEccentricity { Name = $"ez{name}", From = Journal, To = finished }],
            Runouts = [new Runout { Name = $"δ{name}", From = Centres, To = finished }],
        };
        if (way.Holding != Finishing.OneSetting)
            return axes;

        var recut = Centres + name;
        return axes with
        {
            Axes = axes.Axes.Add(new SurfaceAxis { Name = recut }),
            Links = axes.Links.Add(new Eccentricity { Name = $"e{Centres}", From = finished, To = recut, Operation = name }),
            Allowances = axes.Allowances.Add(new StockEccentricity { Name = $"ez{Centres}", From = Centres, To = recut }),
            Runouts = [axes.Runouts[0] with { From = recut }],
        };
    }
}
