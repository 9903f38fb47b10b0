using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Exports;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Library;
using WebDim.Coursework.Lms;
using WebDim.Coursework.People;
using WebDim.Coursework.ReadyCourses;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework;

public static class CourseworkServices
{
    /// <summary>The database and the services over it. None of them holds a user's state.</summary>
    public static IServiceCollection AddCoursework(this IServiceCollection services, Database database)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddStorage(database);
        services.AddSingleton<LiveEvents>();
        services.AddPeople();
        services.AddSingleton<DocumentStore>();
        services.AddCourses();
        services.AddAssignments();
        services.AddWorks();
        services.AddGrading();
        services.AddLabs();
        services.AddExports();
        services.AddLms();
        services.AddReadyCourses();
        return services;
    }
}
