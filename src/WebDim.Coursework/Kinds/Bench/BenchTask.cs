using System.Globalization;
using System.Security.Cryptography;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Bench;
using WebDim.Documents.Kinds;
using WebDim.Domain.Bench;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Bench;

/// <summary>A lab of the virtual bench. A variant's number decides the drawing; each student who gets it has a batch of their own.</summary>
public abstract class BenchTask : BankTask
{
    private const int MostDraws = 500;

    public sealed override Kind Kind => KindOf<BenchKind>();

    /// <summary>For the batch that a teacher tries, which is the same each time.</summary>
    internal static string OpenSeed(int number, int draw = 0) => string.Create(CultureInfo.InvariantCulture, $"{number}.{draw}");

    /// <summary>For a student's own batch.</summary>
    internal static string SecretSeed() => RandomNumberGenerator.GetHexString(32);

    /// <summary>Draws again until a draft suits, which takes a few draws.</summary>
    protected static T First<T>(Func<int, T> draft, Func<T, bool> suits) => Enumerable.Range(0, MostDraws).Select(draft).First(suits);

    /// <summary>Whether a batch shows what the lab is to show.</summary>
    protected virtual bool IsInstructive(BenchProblem problem) => true;

    protected sealed override Problem WithSecret(Problem problem) =>
        First(_ => (BenchProblem)problem with { Seed = SecretSeed() }, IsInstructive);
}
