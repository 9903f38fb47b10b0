using Microsoft.Extensions.DependencyInjection;

namespace WebDim.Coursework.Assignments;

internal static class AssignmentServices
{
    public static void AddAssignments(this IServiceCollection services)
    {
        services.AddSingleton<TaskCatalogue>();
        services.AddSingleton<TaskSharing>();
    }
}
