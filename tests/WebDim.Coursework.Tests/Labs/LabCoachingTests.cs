using WebDim.Coursework.Labs;

namespace WebDim.Coursework.Tests.Labs;

public sealed class LabCoachingTests : LabTest
{
    [Fact]
    public async Task An_instrument_reaches_only_the_teacher_of_that_seat_and_the_pointer_only_that_student()
    {
        List<object> heard = [];
        using var teacher = await Coaching.WatchInstrumentAsync(Teacher, Lab.Id, First.EnrolmentId, heard.Add);
        using var first = await Coaching.ShowInstrumentAsync(First.User, Lab.Id, heard.Add);
        using var second = await Coaching.ShowInstrumentAsync(Second.User, Lab.Id, heard.Add);

        first.Send(new InstrumentNews("first"));
        second.Send(new InstrumentNews("second"));
        teacher.Send(new ScalePointer(3, 4));

        Assert.Equal([new InstrumentNews("first"), new ScalePointer(3, 4)], heard);
        await Assert.ThrowsAsync<DeniedException>(
            () => Coaching.WatchInstrumentAsync(Second.User, Lab.Id, First.EnrolmentId, heard.Add));
        await Assert.ThrowsAsync<DeniedException>(() => Coaching.ShowInstrumentAsync(Absentee.User, Lab.Id, heard.Add));
    }

    [Fact]
    public async Task A_reply_is_private_and_raises_a_hand_only_if_no_teacher_is_there()
    {
        await using var watching = await Get<Presence>().WatchAsync(Teacher, Lab.Id, First.EnrolmentId);
        await Coaching.ReplyAsync(First.User, Lab.Id, "Found it");
        await Coaching.ReplyAsync(Second.User, Lab.Id, "Still lost");

        var message = Assert.Single((await Coaching.SeatAsync(Teacher, Lab.Id, First.EnrolmentId)).Messages);
        Assert.Equal(("Found it", true), (message.Text, message.FromStudent));
        Assert.Equal("Still lost", Assert.Single((await BoardAsync()).Hands).Question);
        Assert.Empty((await BoardAsync()).Messages);
        await AssertRefusedAsync("lab.message-needed", () => Coaching.ReplyAsync(First.User, Lab.Id, " "));
        await Assert.ThrowsAsync<DeniedException>(() => Coaching.ReplyAsync(Absentee.User, Lab.Id, "Hello"));
    }

    [Fact]
    public async Task The_board_puts_hands_first_then_the_stuck_and_the_absent_last()
    {
        static BoardRow Row(string name, SeatState state, DateTime? hand = null) =>
            new(Guid.NewGuid(), name, "", state, null) { HandUtc = hand };

        var board = await BoardAsync() with
        {
            Rows =
            [
                Row("A", SeatState.Absent), Row("B", SeatState.Working), Row("C", SeatState.Stuck, At(9, 5)),
                Row("D", SeatState.Stuck), Row("E", SeatState.Working, At(9, 1)), Row("F", SeatState.Away),
            ],
        };

        Assert.Equal("ECDBFA", string.Concat(board.ByNeed.Select(row => row.Name)));
    }
}
