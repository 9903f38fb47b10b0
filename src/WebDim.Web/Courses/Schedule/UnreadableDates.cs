using WebDim.Coursework;

namespace WebDim.Web.Courses.Schedule;

/// <summary>Counts the fields of a form that hold text which is no date, so that the form is not saved without them.</summary>
internal sealed class UnreadableDates
{
    private int count;

    public bool Any => count > 0;

    /// <summary>For a field's <c>InvalidChanged</c>, which is told only of a change.</summary>
    public void Note(bool unreadable) => count += unreadable ? 1 : -1;

    public void Refuse()
    {
        if (Any)
            throw new RefusedException("schedule.unreadable");
    }
}
