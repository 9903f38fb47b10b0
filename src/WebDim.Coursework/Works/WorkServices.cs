using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Works.Attachments;

namespace WebDim.Coursework.Works;

internal static class WorkServices
{
    public static void AddWorks(this IServiceCollection services)
    {
        services.AddSingleton<WorkService>();
        services.AddSingleton<SubmissionService>();
        services.AddSingleton<DefenceService>();
        services.AddSingleton<VariantGuard>();
        services.AddSingleton<AttachmentService>();
    }
}
