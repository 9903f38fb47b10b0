using System.Buffers;
using System.Globalization;
using System.Text;
using WebDim.Domain;

namespace WebDim.Documents.Cad.Step;

/// <summary>Reads the clear text of ISO 10303-21 from a place in a file.</summary>
internal sealed class StepScanner(byte[] file, int start)
{
    private const int LongestToken = 200;

    private static readonly SearchValues<byte> Marks = SearchValues.Create(";'/"u8);
    private static readonly SearchValues<byte> Digits = SearchValues.Create("0123456789"u8);
    private static readonly SearchValues<byte> NumberSigns = SearchValues.Create("0123456789+-.Ee"u8);
    private static readonly SearchValues<byte> Letters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-!"u8);

    public int Position { get; private set; } = start;

    /// <summary>The next sign that is no space and no comment; the sign 0 at the end of the file.</summary>
    public char Peek()
    {
        while (Position < file.Length)
        {
            if (file[Position] is <= (byte)' ' or >= 0x80)
                Position++;
            else if (Rest.StartsWith("/*"u8))
                Position += Rest[2..].IndexOf("*/"u8) is >= 0 and var end ? end + 4 : throw Unexpected();
            else
                return (char)file[Position];
        }

        return '\0';
    }

    /// <summary>A keyword in capitals; empty if none comes next.</summary>
    public string Name() => Token(Letters).ToUpperInvariant();

    /// <summary>Reads <c>#12</c>.</summary>
    public long Reference()
    {
        Expect('#');
        return long.TryParse(Token(Digits), CultureInfo.InvariantCulture, out var number) ? number : throw Unexpected();
    }

    public void Expect(char sign)
    {
        if (Peek() != sign)
            throw Unexpected();
        Position++;
    }

    /// <summary>Moves past the semicolon that ends the statement, without reading its values.</summary>
    public void SkipStatement()
    {
        while (Rest.IndexOfAny(Marks) is >= 0 and var distance)
        {
            Position += distance;
            if (file[Position] == '\'')
                SkipText();
            else if (Rest.StartsWith("/*"u8))
                Peek();
            else if (file[Position++] == ';')
                return;
        }

        throw new CadException(new Message("step.cut-short"));
    }

    /// <summary>The one record of a simple entity, or the several of a complex one.</summary>
    public List<StepRecord> Records()
    {
        if (Peek() != '(')
            return [Record(0)];
        Expect('(');
        List<StepRecord> records = [Record(0)];
        while (Peek() != ')')
            records.Add(Record(0));
        return records;
    }

    public CadException Unexpected() => new(new Message("step.syntax", file.AsSpan(0, Position).Count((byte)'\n') + 1));

    private ReadOnlySpan<byte> Rest => file.AsSpan(Position);

    private StepRecord Record(int depth) => Name() is [_, ..] type ? new StepRecord(type, List(depth)) : throw Unexpected();

    private List<object?> List(int depth)
    {
        if (depth > CadLimits.Nesting)
            throw new CadException(new Message("cad.too-deep", CadLimits.Nesting), "too-large");
        Expect('(');
        List<object?> values = [];
        while (Peek() != ')')
        {
            if (values.Count > 0)
                Expect(',');
            values.Add(values.Count < CadLimits.Entities ? Value(depth + 1) : throw StepFile.TooManyEntities());
        }

        Position++;
        return values;
    }

    private object? Value(int depth)
    {
        switch (Peek())
        {
            case '#':
                return new StepReference(Reference());
            case '(':
                return List(depth);
            case '\'':
                var opening = Position;
                SkipText();
                var length = Math.Min(Position - opening - 2, LongestToken);
                return Encoding.UTF8.GetString(file, opening + 1, length).Replace("''", "'", StringComparison.Ordinal)
                    .ReplaceLineEndings("");
            case '$' or '*':
                Position++;
                return null;
            case '.' or '"':
                var closing = (char)file[Position++];
                var word = new StepWord(Name());
                Expect(closing);
                return word;
            case (>= '0' and <= '9') or '-' or '+':
                var isNumber = double.TryParse(Token(NumberSigns), NumberStyles.Float, CultureInfo.InvariantCulture, out var real);
                return isNumber && double.IsFinite(real) ? real : throw Unexpected();
            default:
                return Record(depth);
        }
    }

    /// <summary>Two apostrophes in a row stand for one, and do not end the text.</summary>
    private void SkipText()
    {
        do
        {
            Position++;
            Position += Rest.IndexOf((byte)'\'') is >= 0 and var end ? end + 1 : throw new CadException(new Message("step.cut-short"));
        }
        while (Rest.StartsWith("'"u8));
    }

    private string Token(SearchValues<byte> signs)
    {
        Peek();
        var length = Rest.IndexOfAnyExcept(signs) is >= 0 and var end ? end : Rest.Length;
        var token = length <= LongestToken ? Encoding.ASCII.GetString(Rest[..length]) : throw Unexpected();
        Position += length;
        return token;
    }
}
