namespace Stagecraft.TestSupport;

/// <summary>What a test needs besides the SDK.</summary>
[Flags]
public enum Needs
{
    Data = 1,
    Sumo = 2,
    Chromium = 4,

    /// <summary>
    /// It takes five seconds or more. The quick lane leaves it out, like every test with another need.
    /// </summary>
    Time = 8,
}

/// <summary>A fact that is skipped, with the reason, where its needs are not met.</summary>
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(Needs needs) => Skip = TestEnvironment.Lacking(needs);
}

/// <summary>A theory that is skipped, with the reason, where its needs are not met.</summary>
public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(Needs needs) => Skip = TestEnvironment.Lacking(needs);
}
