using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Components;

namespace WebDim.Web.Shell;

/// <summary>
/// HTML that a class's pages hold by the thousand. As elements it would take room in each page's last two renders;
/// as markup it is one string for all of them.
/// </summary>
internal static class SharedMarkup
{
    private static readonly ConcurrentDictionary<string, string> Known = new();

    /// <summary>Encodes every value. The result is kept for good, so give it the catalogue's texts, never a user's.</summary>
    public static MarkupString Of(FormattableString html)
    {
        object?[] values = [.. html.GetArguments().Select(value => WebUtility.HtmlEncode(value?.ToString()))];
        var text = string.Format(CultureInfo.InvariantCulture, html.Format, values);
        return new MarkupString(Known.GetOrAdd(text, text));
    }
}
