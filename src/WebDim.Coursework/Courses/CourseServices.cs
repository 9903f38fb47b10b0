using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Courses.Rosters;

namespace WebDim.Coursework.Courses;

internal static class CourseServices
{
    public static void AddCourses(this IServiceCollection services)
    {
        services.AddSingleton<CourseService>();
        services.AddSingleton<GroupService>();
        services.AddSingleton<JoinService>();
        services.AddSingleton<StudentService>();
        services.AddSingleton<RosterService>();
        services.AddSingleton<SolverGate>();
    }
}
