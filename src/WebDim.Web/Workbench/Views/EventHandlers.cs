using Microsoft.AspNetCore.Components;

namespace WebDim.Web.Workbench.Views;

/// <summary>Tells Razor of the events that <c>on-screen.js</c> raises. The compiler looks for a class of this name.</summary>
[EventHandler("onenterscreen", typeof(EventArgs), enableStopPropagation: true, enablePreventDefault: false)]
[EventHandler("onleavescreen", typeof(EventArgs), enableStopPropagation: true, enablePreventDefault: false)]
public static class EventHandlers;
