using System.Globalization;
using System.Text.RegularExpressions;

namespace WebDim.Documents.Texts;

/// <summary>A text of the <see cref="Catalogue"/>, cut at the gaps that <see cref="Language"/> fills.</summary>
internal sealed partial class TextTemplate
{
    public TextTemplate(string text)
    {
        List<Gap> gaps = [];
        var done = 0;
        foreach (Match match in GapPattern().Matches(text))
        {
            var index = int.Parse(match.Groups["index"].ValueSpan, CultureInfo.InvariantCulture);
            gaps.Add(new Gap(text[done..match.Index], index, [.. match.Groups["form"].Captures.Select(form => form.Value)]));
            done = match.Index + match.Length;
        }

        Gaps = [.. gaps];
        Tail = text[done..];
    }

    public Gap[] Gaps { get; }

    /// <summary>What follows the last gap.</summary>
    public string Tail { get; }

    [GeneratedRegex(@"\{(?<index>[0-9]+)(?:\|(?<form>[^|}]*))*\}")]
    private static partial Regex GapPattern();

    /// <param name="Before">The text since the gap before it.</param>
    /// <param name="Index">The argument's place.</param>
    /// <param name="Forms">The words of which one agrees with the argument; none where the argument itself is shown.</param>
    public sealed record Gap(string Before, int Index, string[] Forms);
}
