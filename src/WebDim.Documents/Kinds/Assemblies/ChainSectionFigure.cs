using WebDim.Documents.Assemblies.Sections;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Assemblies;
using WebDim.Domain.Assemblies.Editing;
using WebDim.Domain.Chains;
using WebDim.Domain.Compensators;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Assemblies;

/// <summary>
/// The section that a chain or a compensator carries, with its present sizes. One that no longer fits the chain says so instead.
/// </summary>
internal static class ChainSectionFigure
{
    /// <summary>None where the chain carries no section.</summary>
    public static IEnumerable<Figure> Of(ChainSection? section, ChainProblem chain, Solution solution, Language language)
    {
        if (section is null)
            return [];
        var assembly = chain is { Measure: Measure.Millimetres, Unit: SizeUnit.Millimetre }
            ? section.With(chain.Closing, chain.Links)
            : null;
        assembly = assembly is null ? null : assembly with { GeneralTolerance = chain.GeneralTolerance };
        return [AsTask(assembly, solution, language) ?? Draw(assembly, solution, language)];
    }

    /// <summary>The gap is drawn at its required size, and the pack at its range.</summary>
    public static IEnumerable<Figure> Of(CompensatorProblem problem, Solution solution, Language language)
    {
        if (problem.Section is null)
            return [];
        var pack = new ChainLink { Name = problem.Compensator.Name, Ratio = problem.Compensator.Ratio };
        var sizes = new Working();
        if (solution is CompensatorSolution { Regulation: var regulation })
        {
            if (regulation.Required.Tolerance > 0)
                sizes.Result(problem.Closing.Name, regulation.Required);
            if (regulation.Lower <= regulation.Upper)
                sizes.Result(pack.Name, Size.FromLimits(regulation.Lower, regulation.Upper));
        }

        var assembly = problem.Section.With(problem.Closing, problem.Links.Add(pack)) is { } fitting
            ? fitting with { GeneralTolerance = problem.GeneralTolerance, Gaps = [fitting.Gaps[0].WithShims(pack.Name)] }
            : null;
        return [AsTask(assembly, solution, language) ?? Draw(assembly, new Solution(sizes), language)];
    }

    /// <summary>
    /// Before anything is solved, the section is that of a task: it has no figures on the gap, and points at no chain.
    /// </summary>
    private static Figure? AsTask(AssemblyProblem? assembly, Solution solution, Language language) =>
        assembly is not null && !solution.Steps.Any() && solution.Findings.Count == 0
            ? Kind.Of(assembly).TaskFigures(assembly, language).FirstOrDefault()
            : null;

    private static Figure Draw(AssemblyProblem? assembly, Solution sizes, Language language)
    {
        var scene = new Scene();
        if (assembly is not null && AssemblyKind.CanDraw(assembly))
        {
            scene = new SectionDrawing(
                new SectionLayout(assembly, sizes), new HashSet<string>(), language)
            { NamesFaces = false }.Draw();
        }
        else
        {
            scene.Text(default, language["assembly.section-outdated"], new Lettering(Ink: Ink.Muted));
        }
        return new Figure("section", new Message("assembly.figure.section"), scene);
    }
}
