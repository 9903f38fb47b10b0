using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Exports.Personal;

namespace WebDim.Coursework.Exports;

internal static class ExportServices
{
    public static void AddExports(this IServiceCollection services)
    {
        services.AddSingleton<ExportService>();
        services.AddPersonalData();
    }
}
