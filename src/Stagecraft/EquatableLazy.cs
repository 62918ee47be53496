namespace Stagecraft;

/// <summary>A value that may be made on first use. A record that holds one still compares by value.</summary>
internal readonly record struct EquatableLazy<T>(Lazy<T> Source)
    where T : notnull
{
    public T Value => Source.Value;

    public static EquatableLazy<T> Of(T value) => new(new Lazy<T>(value));

    public bool Equals(EquatableLazy<T> other) => Source == other.Source || Value.Equals(other.Value);

    public override int GetHashCode() => Value.GetHashCode();
}
