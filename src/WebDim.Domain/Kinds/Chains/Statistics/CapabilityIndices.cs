using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Chains.Statistics;

/// <summary>Cp and Cpk, for a predicted scatter and for a measured one. σ must be above 0.</summary>
internal static class CapabilityIndices
{
    public static Formula Cp(Formula tolerance, Formula sigma) => tolerance / (6 * sigma);

    /// <summary>From the mean to the nearer limit, or to the only one.</summary>
    public static Formula Cpk(Formula min, Formula max, OpenSide open, Formula mean, Formula sigma)
    {
        var margin = open switch
        {
            OpenSide.Above => mean - min,
            OpenSide.Below => max - mean,
            _ => Formula.Least(max - mean, mean - min),
        };
        return margin / (3 * sigma);
    }
}
