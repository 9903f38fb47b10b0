namespace WebDim.Domain.Bench.Hands;

/// <summary>What is noted of how a reading was taken. Each is a text key, and is stored with the answer.</summary>
internal static class Technique
{
    public const string NotMeasured = "bench.technique.not-measured";
    public const string TooCoarse = "bench.technique.too-coarse";
    public const string Force = "bench.technique.force";
    public const string Tilt = "bench.technique.tilt";
    public const string Stack = "bench.technique.stack";
    public const string Zero = "bench.technique.zero";
    public const string OneSection = "bench.technique.one-section";
    public const string PartTurn = "bench.technique.part-turn";

    /// <summary>The scales were put into words. It is no fault.</summary>
    public const string Words = "bench.technique.words";

    public static IEnumerable<string> FaultsIn(IEnumerable<string>? notes) => (notes ?? []).Where(note => note != Words);
}
