using WebDim.Documents.Texts;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;

namespace WebDim.Benchmarks.Load.Students;

/// <summary>One edit on the scheme's canvas, and the scheme that it leaves.</summary>
internal sealed record Gesture(Func<Circuit, Task> MakeAsync, ProcessProblem Result, bool IsTyping = false);

/// <summary>The gestures by which a student draws a scheme of lengths, and then goes on changing it.</summary>
internal static class SchemeScript
{
    private const string Canvas = "scheme-canvas";
    private const int DesignZone = -1;

    /// <summary>The faces, their stock and then each size, with a gesture of its own for each figure that is typed.</summary>
    /// <param name="own">The scheme as the page starts it.</param>
    public static IEnumerable<Gesture> Draw(ProcessProblem own, ProcessProblem right)
    {
        var scheme = ProcessScheme.Of(right);
        var faces = Face.AllOf(right, scheme);
        for (var row = 2; row < faces.Count; row++)
        {
            own = own.AddFace(row, isAxis: false);
            yield return Report(own, "AddFace", row);
        }

        foreach (var (row, face) in faces.Index())
        {
            foreach (var state in face.States.SkipLast(1).Reverse())
            {
                (own, var address) = own.AddStock(Face.AllOf(own, ProcessScheme.Of(own))[row], -face.Inward);
                yield return Report(own, "AddStock", row, -face.Inward);
                var least = right.Allowances.Single(stock => stock.From == state.Name).Min!;
                own = own.WithLink(address, (Allowance)own.LinkAt(address)! with { Min = least });
                yield return new Gesture(circuit => TypeAsync(circuit, least.Text), own, IsTyping: true);
            }
        }

        foreach (var link in scheme.Links.Where(link => link.Kind is LinkKind.Design or LinkKind.Dimension))
        {
            var isDesign = link.Kind == LinkKind.Design;
            var (from, to) = isDesign ? (link.Left.Index, link.Right.Index) : (link.From.Index, link.To.Index);
            var letter = Language.English["scheme.blank-letter"];
            (own, var address) = own.AddLink(link.Kind, own.Surfaces[from], own.Surfaces[to], link.Operation, letter);
            yield return Report(own, "Draw", isDesign ? DesignZone : link.Operation, from, to);
            if (((link.Source as DesignSize)?.Size ?? (link.Source as Dimension)?.Tolerance) is not { } figure)
                continue;
            var drawn = own.LinkAt(address)!;
            own = own.WithLink(address, drawn is DesignSize size ? size with { Size = figure } : ((Dimension)drawn).Stating(figure));
            yield return new Gesture(circuit => TypeAsync(circuit, figure), own, IsTyping: true);
        }
    }

    /// <summary>Without end: opens each stock in turn and types a new least value, so that the whole scheme is solved again.</summary>
    public static IEnumerable<Gesture> Revise(ProcessProblem own)
    {
        for (var edit = 0; ; edit++)
        {
            var stock = own.Allowances[edit % own.Allowances.Count];
            var least = FormattableString.Invariant($"{0.301m + (edit * 0.001m)}");
            own = own.WithLink(own.AddressOf(stock.Name)!.Value, stock with { Min = new(least) });
            yield return new Gesture(RetypeAsync, own);

            async Task RetypeAsync(Circuit circuit)
            {
                await circuit.ReportAsync(Canvas, "Open", stock.Name);
                await TypeAsync(circuit, least);
            }
        }
    }

    private static Gesture Report(ProcessProblem result, string method, params object?[] arguments) =>
        new(circuit => circuit.ReportAsync(Canvas, method, arguments), result);

    private static async Task TypeAsync(Circuit circuit, string text)
    {
        var popover = await circuit.FindAsync(node => node["class"] == "scheme-popover");
        await circuit.RaiseAsync(circuit.Read(_ => popover.Elements().First(node => node.Tag == "input")), "input", text);
    }
}
