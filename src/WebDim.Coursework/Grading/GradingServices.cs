using Microsoft.Extensions.DependencyInjection;

namespace WebDim.Coursework.Grading;

internal static class GradingServices
{
    public static void AddGrading(this IServiceCollection services)
    {
        services.AddSingleton<AssignmentService>();
        services.AddSingleton<DefenceRoundService>();
        services.AddSingleton<ReviewService>();
        services.AddSingleton<GradebookService>();
        services.AddSingleton<TroubleService>();
        services.AddSingleton<ScheduleService>();
        services.AddSingleton<QueueService>();
        services.AddSingleton<UnsentCommentService>();
        services.AddSingleton<Regrouping>();
    }
}
