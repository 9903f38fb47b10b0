using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Lms.Grades;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Lms;

internal static class LmsServices
{
    public static void AddLms(this IServiceCollection services)
    {
        services.AddSingleton<PlatformHttp>();
        services.AddSingleton<PlatformKeys>();
        services.AddSingleton<ServiceClient>();
        services.AddSingleton<PlatformService>();
        services.AddSingleton<RegistrationService>();
        services.AddSingleton<LaunchReader>();
        services.AddSingleton<LaunchService>();
        services.AddSingleton<NewcomerService>();
        services.AddSingleton<ArrivalService>();
        services.AddSingleton<ContentService>();
        services.AddSingleton<AccountLinkService>();
        services.AddSingleton<IOutsideLinks, PlatformLinks>();
        services.AddSingleton<PlatformRosterService>();
        services.AddSingleton<GradebookClient>();
        services.AddSingleton<GradeSender>();
        services.AddSingleton<GradeReturnService>();
        services.AddHostedService<GradeCourier>();
    }
}
