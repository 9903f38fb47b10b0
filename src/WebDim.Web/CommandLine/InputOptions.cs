using System.CommandLine;
using WebDim.Documents.Importing;
using WebDim.Domain.Chains;
using WebDim.Domain.Sizes;

namespace WebDim.Web.CommandLine;

/// <summary>The options of <c>solve</c> and <c>report</c> that say what a file does not.</summary>
internal sealed class InputOptions(Terminal terminal)
{
    private readonly Option<string> method = Text(terminal, ImportOptions.Method, "worst-case", "probabilistic", "rss");
    private readonly Option<string> requirement = Text(terminal, ImportOptions.Require);
    private readonly Option<string> unit = Text(terminal, ImportOptions.Unit, "mm", "inch", "in");
    private readonly Option<string> deviations = Text(terminal, ImportOptions.Deviations, "mm", "um", "inch", "thou");
    private readonly Option<string> tolerance = Text(terminal, ImportOptions.Tolerance, "plus-minus", "total");
    private readonly Option<string> sheet = Text(terminal, ImportOptions.Sheet);
    private readonly Option<string> stack = Text(terminal, ImportOptions.Stack);

    private readonly Option<bool> allIncrease = new(ImportOptions.AllIncrease)
    {
        Description = terminal.Language["cli.all-increase"],
        Arity = ArgumentArity.Zero,
    };

    public static SizeUnit? UnitNamed(string? name) => name switch { null => null, "mm" => SizeUnit.Millimetre, _ => SizeUnit.Inch };

    public void AddTo(Command command)
    {
        foreach (var option in new Option[] { method, requirement, unit, deviations, tolerance, sheet, stack, allIncrease })
            command.Add(option);
    }

    public ImportChoices In(ParseResult parsed) => new()
    {
        Method = parsed.GetValue(method) switch { null => null, "worst-case" => Summation.WorstCase, _ => Summation.Probabilistic },
        Requirement = parsed.GetValue(requirement),
        Unit = UnitNamed(parsed.GetValue(unit)),
        DeviationUnit = LengthUnit.Named(parsed.GetValue(deviations) ?? ""),
        Tolerance = parsed.GetValue(tolerance) switch { null => null, "total" => BareTolerance.Total, _ => BareTolerance.PlusMinus },
        Sheet = parsed.GetValue(sheet),
        Stack = parsed.GetValue(stack),
        AllIncrease = parsed.GetValue(allIncrease),
    };

    /// <param name="values">None for an option that takes any text.</param>
    private static Option<string> Text(Terminal terminal, string name, params string[] values)
    {
        var option = new Option<string>(name) { Description = terminal.Language[$"cli.{name.TrimStart('-')}"] };
        return values.Length == 0 ? option : option.AcceptOnlyFromAmong(values);
    }
}
