namespace WebDim.Documents.Figures;

/// <summary>What a dimension's line, arrows and lettering stand for together, so that a CAD file can hold them as one entity.</summary>
/// <param name="From">The tip of one arrow.</param>
/// <param name="Head">Its words up to its stacked deviations.</param>
/// <param name="Tail">Its words after them.</param>
internal sealed record DimensionMark(Point From, Point To, string Head, string Upper = "", string Lower = "", string Tail = "");
