using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Grading.Fixes;
using WebDim.Coursework.ReadyCourses.Demo;
using WebDim.Coursework.ReadyCourses.Templates;
using WebDim.Coursework.ReadyCourses.Transfer;

namespace WebDim.Coursework.ReadyCourses;

internal static class ReadyCourseServices
{
    public static void AddReadyCourses(this IServiceCollection services)
    {
        services.AddSingleton<TemplateService>();
        services.AddSingleton<DemoInstaller>();
        services.AddSingleton<CourseTransfer>();
        services.AddSingleton<FixService>();
    }
}
