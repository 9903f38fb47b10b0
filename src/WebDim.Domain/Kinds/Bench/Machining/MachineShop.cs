using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;

namespace WebDim.Domain.Bench.Machining;

/// <summary>Cuts a batch to whatever sizes it is given: each face is placed from its datum, and what lies between faces is then measured.</summary>
internal sealed class MachineShop
{
    /// <summary>The share of a tolerance that two tools in one holder have in common: the error of the stop, and the carriage's drift.</summary>
    public const decimal CommonShare = 0.8m;

    private readonly ProcessScheme scheme;
    private readonly IReadOnlyList<SchemeLink> pair;
    private readonly List<Checkpoint> checkpoints;
    private readonly double[][] places;
    private readonly double[] holder;
    private readonly Dictionary<string, double[]> offCentre;

    /// <param name="pair">The two dimensions whose tools can share a holder, or none.</param>
    /// <param name="isRadial">Whether the scheme is of diameters, whose stock is inspected on its thinnest side.</param>
    public MachineShop(ProcessScheme scheme, IReadOnlyList<SchemeLink> pair, Batch batch, bool isRadial = false)
    {
        this.scheme = scheme;
        this.pair = pair;
        var points = scheme.Chains.Select(chain => CheckpointOf(chain, isRadial));
        checkpoints = [.. points.OrderBy(point => point.Cut.Index).ThenBy(point => !point.IsStock)];
        places = [.. scheme.Dimensions.Select(dimension => batch.Places(dimension.Name, WearOf(dimension)))];
        holder = batch.Places("holder", pair.Count > 0 ? WearOf(pair[0]) : 1);
        offCentre = checkpoints.Where(point => point.IsPerSide)
            .ToDictionary(point => point.Name, point => batch.Places(point.Name));
    }

    /// <param name="sizes">By the dimensions' indices.</param>
    public BatchRun Run(IReadOnlyList<Size> sizes, Setup setup)
    {
        var faces = new double[scheme.Surfaces.Count][];
        Array.Fill(faces, new double[Batch.Parts]);
        foreach (var (edge, from, to) in scheme.DerivedTree.Descent)
        {
            var (datum, sign, made) = (faces[from], Math.Sign(to - from), Cut(scheme.Dimensions[edge], sizes, setup));
            faces[to] = new double[Batch.Parts];
            for (var part = 0; part < Batch.Parts; part++)
                faces[to][part] = datum[part] + (sign * made(part));
        }

        Series Between(SchemeSurface one, SchemeSurface other)
        {
            var (left, right) = (faces[Math.Min(one.Index, other.Index)], faces[Math.Max(one.Index, other.Index)]);
            return new Series(part => right[part] - left[part]);
        }

        // A part's stock lies off centre by anything from nothing to the whole eccentricity.
        Series ThinnestSide(Checkpoint point)
        {
            var inner = faces[point.Chain.Closing.Left.Index];
            var outer = faces[point.Chain.Closing.Right.Index];
            var shares = offCentre[point.Name];
            return new Series(part => ((outer[part] - inner[part]) / 2) - ((double)point.Eccentricity * (1 + shares[part]) / 2));
        }

        Inspection Inspect(Checkpoint point) =>
            new(point, point.IsPerSide ? ThinnestSide(point) : Between(point.Chain.Closing.From, point.Chain.Closing.To));

        return new BatchRun(
            sizes,
            checkpoints.ConvertAll(Inspect),
            pair.Count == 0 ? [] : [.. pair.Select(tool => Between(tool.From, tool.To)), Between(pair[0].To, pair[1].To)]);
    }

    private static Checkpoint CheckpointOf(ProcessChain chain, bool isRadial)
    {
        var last = chain.Terms.MaxBy(term => term.Dimension.Index).Dimension;
        if (chain.Closing.Source is Allowance allowance)
        {
            return new Checkpoint(chain, last, allowance.Min!.Parse().Value, null)
            {
                IsPerSide = isRadial,
                Eccentricity = isRadial ? allowance.Eccentricity?.Parse().Value ?? 0 : 0,
            };
        }

        var size = SizeParser.Parse(((DesignSize)chain.Closing.Source).Size).Value;
        return new Checkpoint(chain, last, size.Min, size.Max);
    }

    /// <summary>Two tools in one holder are both held to the tighter tolerance, and most of their error is the holder's.</summary>
    private Func<int, double> Cut(SchemeLink dimension, IReadOnlyList<Size> sizes, Setup setup)
    {
        var shared = setup == Setup.Together && pair.Contains(dimension);
        var (mean, own) = ((double)sizes[dimension.Index].Mean, places[dimension.Index]);
        var half = (double)(shared ? pair.Min(tool => sizes[tool.Index].Tolerance) : sizes[dimension.Index].Tolerance) / 2;
        var common = shared ? (double)CommonShare : 0;
        return part => mean + (half * ((common * holder[part]) + ((1 - common) * own[part])));
    }

    /// <summary>A worn tool or die leaves more metal, so the face that it makes moves toward its stock.</summary>
    private int WearOf(SchemeLink dimension)
    {
        var stock = scheme.ClosingLinks.FirstOrDefault(link => link.CutBy is not null && (link.From == dimension.To || link.To == dimension.To));
        var outward = stock is null || stock.CutBy!.To == stock.Left ? 1 : -1;
        return outward * Math.Sign(dimension.To.Index - dimension.From.Index);
    }
}
