using System.Linq.Expressions;
using System.Reflection;

namespace WebDim.Coursework.Tests.Rights;

/// <summary>The emptiest value of a type, for an argument whose content has no bearing on rights.</summary>
internal static class Blank
{
    public static object? Of(Type type)
    {
        if (type == typeof(string))
            return "";
        if (type.IsValueType)
            return Activator.CreateInstance(type);
        if (type.IsSubclassOf(typeof(Delegate)))
            return Expression.Lambda(type, Expression.Empty(), type.GetGenericArguments().Select(Expression.Parameter)).Compile();
        if (type.IsArray || (type.IsInterface && type.IsGenericType))
            return Array.CreateInstance(type.GetElementType() ?? type.GetGenericArguments()[0], 0);
        var constructor = type.GetConstructors(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance)
            .Where(constructor => constructor.GetParameters().All(parameter => parameter.ParameterType != type))
            .MinBy(constructor => constructor.GetParameters().Length)!;
        return constructor.Invoke([.. constructor.GetParameters().Select(parameter => Of(parameter.ParameterType))]);
    }
}
