using Microsoft.Extensions.DependencyInjection;

namespace WebDim.Coursework.Exports;

internal static class ExportServices
{
    public static void AddExports(this IServiceCollection services)
    {
        services.AddSingleton<ExportService>();
        services.AddSingleton<Works.Attachments.AttachmentService>();
    }
}
