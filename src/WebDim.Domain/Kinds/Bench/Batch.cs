using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using WebDim.Domain.Sizes;

namespace WebDim.Domain.Bench;

/// <summary>
/// Where each part lies in the field of each of its sizes, from −1 to 1. The setter misses the middle, the tool wears through the batch,
/// and the rest is chance; the operator keeps every part inside the field. Each draw is a hash, so no reading betrays the seed.
/// </summary>
/// <remarks>Stored variants hold only the seed: a change here changes the parts on every student's bench.</remarks>
public sealed class Batch(string seed)
{
    public const int Parts = 100;

    /// <summary>With the wear, it makes the field about six standard deviations wide.</summary>
    private const double Sigma = 0.18;

    private const double Edge = 0.98;

    /// <summary>Spreads a leaning batch, so that it still reaches the far side of its field.</summary>
    private const double Widening = 1.3;

    /// <summary>The parts in the order of making.</summary>
    /// <param name="wear">+1 where a worn tool makes the size larger, −1 where it makes it smaller.</param>
    public double[] Places(string size, int wear = 1)
    {
        var shift = (Fraction($"{size}/side") < 0.5 ? -1 : 1) * (0.1 + (0.1 * Fraction($"{size}/shift")));
        var drift = wear * (0.4 + (0.1 * Fraction($"{size}/wear")));
        return [.. Enumerable.Range(0, Parts).Select(part => Folded(shift + (drift * ((2.0 * part / (Parts - 1)) - 1)) + (Sigma * Normal(size, part))))];
    }

    /// <summary>The true sizes, in the order in which a fitter takes the parts from their bin.</summary>
    internal decimal[] Bin(string name, Size size) =>
    [
        .. Places(name).Index().OrderBy(part => Fraction($"{name}/bin", part.Index)).Select(part => size.Mean + (Decimals.FromDouble(part.Item) * size.Tolerance / 2)),
    ];

    /// <summary>The same for a size that the operator keeps off the middle of its field on purpose.</summary>
    /// <param name="lean">Where the batch's mean lies, from −1 to 1.</param>
    internal decimal[] Bin(string name, Size size, double lean)
    {
        var places = Places(name);
        var mean = places.Average();
        var taken = places.Index().OrderBy(part => Fraction($"{name}/bin", part.Index));
        var leaning = taken.Select(part => Folded(lean + (Widening * (part.Item - mean))));
        return [.. leaning.Select(place => size.Mean + (Decimals.FromDouble(place) * size.Tolerance / 2))];
    }

    /// <summary>From 0 up to 1.</summary>
    internal double Fraction(string what, int index = 0) => BinaryPrimitives.ReadUInt32BigEndian(Hash(what, index)) / (uint.MaxValue + 1.0);

    private static double Folded(double place) => Math.Abs(place) <= Edge ? place : Math.Sign(place) * ((2 * Edge) - Math.Abs(place));

    /// <summary>A sum of twelve uniform draws needs no logarithm, and so is the same on every machine.</summary>
    private double Normal(string what, int index) => (Hash(what, index).Take(12).Sum(draw => draw + 0.5) / 256) - 6;

    private byte[] Hash(string what, int index) => SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{seed}/{what}/{index}")));
}
