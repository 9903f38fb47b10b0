using Microsoft.Extensions.Localization;
using MudBlazor;
using MudBlazor.Services;
using WebDim.Documents.Texts;

namespace WebDim.Web.Shell;

internal static class MudSetup
{
    /// <summary>For a dialog that holds a short form, which a stray click beside it must not throw away.</summary>
    public static DialogOptions FormDialog { get; } =
        new() { MaxWidth = MaxWidth.ExtraSmall, FullWidth = true, BackdropClick = false, CloseOnEscapeKey = true };

    /// <summary>For a dialog with a cross, whose width the style sheet sets.</summary>
    public static DialogOptions ClosableDialog { get; } =
        FormDialog with { MaxWidth = MaxWidth.False, FullWidth = false, CloseButton = true };

    public static void AddMudComponents(this IServiceCollection services)
    {
        services.AddMudServices(mud =>
        {
            mud.SnackbarConfiguration.PositionClass = Defaults.Classes.Position.BottomCenter;

            // While it fades, its text has too little contrast.
            mud.SnackbarConfiguration.ShowTransitionDuration = 0;
            mud.SnackbarConfiguration.HideTransitionDuration = 0;
            mud.SnackbarConfiguration.VisibleStateDuration = 3500;
            mud.SnackbarConfiguration.MaximumOpacity = 100;
        });
        services.AddLocalizationInterceptor<Translation>();
        services.AddScoped<PageActions>();
    }

    /// <summary>MudBlazor's own labels, from the texts <c>mud.*</c>; its English stands for any that is not there.</summary>
    private sealed class Translation(ILoggerFactory logs, Language language) : DefaultLocalizationInterceptor(logs)
    {
        /// <summary>Some components ask for a text without its arguments, and fill it in themselves.</summary>
        private static readonly object[] Gaps = ["{0}", "{1}", "{2}"];

        public override LocalizedString Handle(string key, params object[] arguments) => Catalogue.Has($"mud.{key}")
            ? new LocalizedString(key, language[$"mud.{key}", arguments is { Length: > 0 } ? arguments : Gaps])
            : base.Handle(key, arguments);
    }
}
