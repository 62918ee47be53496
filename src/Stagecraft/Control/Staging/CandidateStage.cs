namespace Stagecraft.Staging;

/// <summary>Signal groups that may have green together, and to which no other can be added.</summary>
/// <param name="Groups">The groups' ids, in their controller's order.</param>
/// <param name="Compulsory">Whether it holds a group that no other candidate has, so every sequence needs it.</param>
public sealed record CandidateStage(ValueList<string> Groups, bool Compulsory);
