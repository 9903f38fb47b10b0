using WebDim.Domain.Processes.Schemes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Processes;

/// <summary>The structure of a process, without its numbers. A half-drawn process has one too: all of it that makes sense.</summary>
public sealed class ProcessScheme
{
    private static readonly SpanningForest NoTree = new(0, []);

    private Dictionary<string, SchemeLink>? byName;

    /// <summary>One for each of the problem's surfaces, in the same order.</summary>
    public IReadOnlyList<SchemeSurface> Surfaces { get; internal init; } = [];

    /// <summary>The derived tree's edges, in time order. Links with an unknown end, or with both ends on one surface, are left out.</summary>
    public IReadOnlyList<SchemeLink> Dimensions { get; internal init; } = [];

    /// <summary>The initial tree's edges: design sizes, then allowances, then offsets.</summary>
    public IReadOnlyList<SchemeLink> ClosingLinks { get; internal init; } = [];

    /// <summary>The derived tree's root: the surface that exists from the start.</summary>
    public SchemeSurface? Root { get; internal init; }

    /// <summary>The chain of each closing link whose ends the dimensions connect, in the order of <see cref="ClosingLinks"/>.</summary>
    public IReadOnlyList<ProcessChain> Chains { get; internal init; } = [];

    public IEnumerable<SchemeLink> Links => Dimensions.Concat(ClosingLinks);

    internal SpanningForest DerivedTree { get; init; } = NoTree;

    /// <summary>Kept because each view of an edit asks for them.</summary>
    internal Editing.FoundFaces? FoundFaces { get; set; }

    /// <summary>The structure alone, without solving.</summary>
    public static ProcessScheme Of(ProcessProblem problem) => SchemeReader.Read(problem, new Working());

    public SchemeLink? Link(string name) => (byName ??= Links.DistinctBy(link => link.Name).ToDictionary(link => link.Name)).GetValueOrDefault(name);

    public ProcessChain? ChainOf(string closing) => Chains.FirstOrDefault(chain => chain.Closing.Name == closing);
}

/// <summary>One state of a face, or an axis.</summary>
public sealed class SchemeSurface(int index, string name)
{
    /// <summary>Its place along the axis, from 0.</summary>
    public int Index { get; } = index;

    public string Name { get; } = name;

    /// <summary>The first dimension that ends on it; null for the root.</summary>
    public SchemeLink? MadeBy { get; internal set; }

    /// <summary>The dimension whose cut removes it; null for a surface of the finished part.</summary>
    public SchemeLink? CutAwayBy { get; internal set; }

    /// <summary>A surface of the blank.</summary>
    public bool IsRaw { get; internal set; }

    public override string ToString() => Name;
}

public enum LinkKind
{
    Dimension,
    Design,
    Allowance,
    Offset,
}

/// <summary>A link of the problem with its ends found.</summary>
public sealed class SchemeLink
{
    public required ProcessLink Source { get; init; }

    public required LinkKind Kind { get; init; }

    /// <summary>Its place in <see cref="ProcessScheme.Dimensions"/>, which is its time, or in <see cref="ProcessScheme.ClosingLinks"/>.</summary>
    public required int Index { get; init; }

    /// <summary>Its place in its own list of the problem: the operation's dimensions, the design sizes, the allowances or the offsets.</summary>
    public required int Row { get; init; }

    /// <summary>A dimension's operation, as a place in the problem's list; −1 for a closing link.</summary>
    public int Operation { get; init; } = -1;

    public required SchemeSurface From { get; init; }

    public required SchemeSurface To { get; init; }

    public string Name => Source.Name;

    public SchemeSurface Left => From.Index < To.Index ? From : To;

    public SchemeSurface Right => From.Index < To.Index ? To : From;

    /// <summary>For an allowance, the dimension whose cut removes it.</summary>
    public SchemeLink? CutBy { get; internal set; }

    /// <summary>Its place in the document, such as <c>operations[1].dimensions[0]</c>.</summary>
    public string Path => PathOf(Kind, Operation, Row);

    internal (int From, int To) Ends => (From.Index, To.Index);

    public override string ToString() => Name;

    internal Place At(string field) => new($"{Path}.{field}", Name);

    internal static string PathOf(LinkKind kind, int operation, int row) => kind switch
    {
        LinkKind.Dimension => $"operations[{operation}].dimensions[{row}]",
        LinkKind.Design => $"design[{row}]",
        LinkKind.Allowance => $"allowances[{row}]",
        _ => $"offsets[{row}]",
    };
}

/// <param name="Sign">+1 for an increasing link, −1 for a decreasing one.</param>
public readonly record struct ChainTerm(SchemeLink Dimension, int Sign);

/// <param name="Terms">The path through the derived tree, from the closing link's left end to its right end.</param>
public sealed record ProcessChain(SchemeLink Closing, IReadOnlyList<ChainTerm> Terms)
{
    /// <summary>0 for a dimension that is not in the chain.</summary>
    public int SignOf(SchemeLink dimension) => Terms.FirstOrDefault(term => term.Dimension == dimension).Sign;
}
