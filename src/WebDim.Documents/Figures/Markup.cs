using System.Globalization;
using System.Text;
using WebDim.Documents.Files;

namespace WebDim.Documents.Figures;

/// <summary>
/// XML written straight to text, since a page draws its figures on every keystroke. Texts and values are escaped.
/// </summary>
internal sealed class Markup
{
    /// <summary>Past it a number's hundredths do not fit in a whole number.</summary>
    private const double LargestNumber = 1e15;

    private readonly StringBuilder xml = new();
    private bool isTagOpen;

    public Markup Start(string element)
    {
        CloseTag();
        xml.Append('<').Append(element);
        isTagOpen = true;
        return this;
    }

    /// <param name="value">Null leaves the attribute out.</param>
    public Markup Attribute(string name, string? value)
    {
        if (value is null)
            return this;
        StartAttribute(name);
        Escape(value, isAttribute: true);
        xml.Append('"');
        return this;
    }

    /// <summary>Numbers to two decimal places, with spaces between.</summary>
    public Markup Attribute(string name, params ReadOnlySpan<double> numbers)
    {
        StartAttribute(name);
        for (var i = 0; i < numbers.Length; i++)
            Append(xml.Append(i > 0 ? " " : ""), numbers[i]);
        xml.Append('"');
        return this;
    }

    public Markup Points(IReadOnlyList<Point> points)
    {
        StartAttribute("points");
        for (var i = 0; i < points.Count; i++)
        {
            Append(xml.Append(i > 0 ? " " : ""), points[i].X);
            Append(xml.Append(','), points[i].Y);
        }

        xml.Append('"');
        return this;
    }

    /// <summary>A path of separate straight strokes, each from the first to the last point of a line.</summary>
    public Markup Strokes(IEnumerable<IReadOnlyList<Point>> lines)
    {
        StartAttribute("d");
        foreach (var line in lines)
        {
            Append(xml.Append('M'), line[0].X);
            Append(xml.Append(','), line[0].Y);
            Append(xml.Append(' '), line[^1].X);
            Append(xml.Append(','), line[^1].Y);
        }

        xml.Append('"');
        return this;
    }

    public void Text(string text)
    {
        CloseTag();
        Escape(text, isAttribute: false);
    }

    public void End(string element)
    {
        if (isTagOpen)
            xml.Append(" />");
        else
            xml.Append("</").Append(element).Append('>');
        isTagOpen = false;
    }

    public override string ToString() => xml.ToString();

    public static string Number(double value) => Append(new StringBuilder(), value).ToString();

    private static StringBuilder Append(StringBuilder text, double value)
    {
        var bounded = double.IsFinite(value) ? Math.Min(Math.Abs(value), LargestNumber) : 0;
        var (whole, hundredths) = Math.DivRem((long)((bounded * 100) + 0.5), 100);
        if (value < 0 && whole + hundredths > 0)
            text.Append('-');
        text.Append(CultureInfo.InvariantCulture, $"{whole}");
        if (hundredths > 0)
            text.Append('.').Append((char)('0' + (hundredths / 10)));
        return hundredths % 10 > 0 ? text.Append((char)('0' + (hundredths % 10))) : text;
    }

    private void StartAttribute(string name) => xml.Append(' ').Append(name).Append("=\"");

    private void CloseTag()
    {
        if (isTagOpen)
            xml.Append('>');
        isTagOpen = false;
    }

    private void Escape(string text, bool isAttribute)
    {
        var isPlain = !text.AsSpan().ContainsAnyExceptInRange(' ', '~') && text.AsSpan().IndexOfAny("&<>\"") < 0;
        if (isPlain)
        {
            xml.Append(text);
            return;
        }

        foreach (var letter in XmlText.Legal(text))
        {
            _ = letter switch
            {
                '&' => xml.Append("&amp;"),
                '<' => xml.Append("&lt;"),
                '>' => xml.Append("&gt;"),
                '"' when isAttribute => xml.Append("&quot;"),
                '\t' or '\n' or '\r' when isAttribute => xml.Append(CultureInfo.InvariantCulture, $"&#x{(int)letter:X};"),
                _ => xml.Append(letter),
            };
        }
    }
}
