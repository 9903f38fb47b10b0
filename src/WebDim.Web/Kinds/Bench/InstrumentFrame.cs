using System.Text.Json;
using WebDim.Domain.Bench.Hands;

namespace WebDim.Web.Kinds.Bench;

/// <summary>All that <c>bench-instrument.js</c> is told. The part's size is in it only as the instrument shows it.</summary>
/// <param name="Setup">Counts the changes of part and instrument, so that a late movement is not taken for the next part's.</param>
internal sealed record InstrumentFrame(
    int Setup,
    string Instrument,
    string Mount,
    decimal Nominal,
    IReadOnlyList<decimal> Stack,
    bool OnBlocks,
    Grip Grip,
    decimal? Stop,
    decimal Shown)
{
    public static string Of(Handling hands, int setup) => JsonSerializer.Serialize(
        new InstrumentFrame(
            setup,
            hands.Shown.Instrument.ToString(),
            hands.Mount.ToString(),
            hands.Specimen.Nominal,
            hands.Stack,
            hands.OnBlocks,
            hands.Grip,
            hands.Stop,
            hands.Shown.Value),
        JsonSerializerOptions.Web);

    /// <summary>Null for anything but a grip.</summary>
    public static Grip? GripIn(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<Grip>(json, JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
