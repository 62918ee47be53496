namespace Stagecraft.TestSupport;

/// <summary>The random choices from which a network is generated.</summary>
internal sealed class RandomChoices(int seed)
{
    private readonly Random random = new(seed);

    public bool Chance(double probability) => random.NextDouble() < probability;

    public int Between(int least, int most) => random.Next(least, most + 1);

    public T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
