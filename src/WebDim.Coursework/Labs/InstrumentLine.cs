using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Tasks;

namespace WebDim.Coursework.Labs;

/// <summary>A student's instrument at one moment: only what their own page shows. With no frame, they hold none.</summary>
/// <param name="Frame">What the instrument's script draws from.</param>
/// <param name="State">The text key that says how the instrument stands on the part.</param>
/// <param name="Words">Whether the student has the scales in words.</param>
public sealed record InstrumentNews(string? Frame = null, Bilingual? Part = null, string? State = null, bool Words = false);

/// <summary>Where a teacher points on the instrument's drawing, in its own units; nowhere if either is null.</summary>
public sealed record ScalePointer(int? X = null, int? Y = null);

/// <summary>
/// One end of the line between a student's instrument and a teacher who watches it. Nothing that it carries is stored.
/// </summary>
public sealed class InstrumentLine<TSent> : IDisposable
{
    private readonly LiveEvents events;
    private readonly string topic;
    private readonly IDisposable hearing;

    internal InstrumentLine(LiveEvents events, string topic, IDisposable hearing)
    {
        this.events = events;
        this.topic = topic;
        this.hearing = hearing;
    }

    public void Send(TSent news) => events.Publish(topic, news);

    public void Dispose() => hearing.Dispose();
}
