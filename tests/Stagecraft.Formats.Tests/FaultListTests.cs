namespace Stagecraft.Formats.Tests;

public class FaultListTests
{
    [Fact]
    public void Faults_are_reported_by_line_and_end_with_a_note_once_there_are_a_hundred()
    {
        var list = new FaultList();

        var refusal = Assert.Throws<InputException>(() =>
        {
            for (var line = 500; line > 0; line--)
            {
                list.AddOrStop(new InputFault("file", line, "Wrong.", "Mend it."));
            }
        });

        Assert.Equal(Enumerable.Range(401, 100), refusal.Faults.SkipLast(1).Select(fault => fault.Line!.Value));
        Assert.Equal("Reading stopped after 100 faults.", refusal.Faults[^1].Problem);
    }
}
