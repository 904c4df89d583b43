namespace Sandpile.Pure;

/// <summary>A statistic of an atlas. As in a <see cref="Link"/>, its type is a value.</summary>
internal sealed record Gauge(string Name, string Source, Type Kind, Func<object?, long> Of)
{
    public static Gauge From<T>(Statistic<T> statistic) =>
        new(statistic.Name, statistic.Source, typeof(T), value => statistic.Of((T)value!));
}
