using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.ReadyCourses.Demo;
using WebDim.Coursework.ReadyCourses.Templates;

namespace WebDim.Coursework.ReadyCourses;

internal static class ReadyCourseServices
{
    public static void AddReadyCourses(this IServiceCollection services)
    {
        services.AddSingleton<TemplateService>();
        services.AddSingleton<DemoInstaller>();
    }
}
