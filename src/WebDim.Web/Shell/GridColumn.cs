using System.Globalization;
using MudBlazor;

namespace WebDim.Web.Shell;

/// <summary>
/// A column of a <see cref="DataGrid{T}"/>. Text sorts as in a register: Ё beside Е, and group 9 before group 10.
/// </summary>
public sealed class GridColumn<T, TProperty> : PropertyColumn<T, TProperty>
{
    private const CompareOptions Register = CompareOptions.IgnoreCase | CompareOptions.NumericOrdering;

    public GridColumn() => Comparer = Comparer<object?>.Create(Compare);

    private static int Compare(object? one, object? other) => one is string text && other is string otherText
        ? CultureInfo.InvariantCulture.CompareInfo.Compare(text, otherText, Register)
        : Comparer<object?>.Default.Compare(one, other);
}
