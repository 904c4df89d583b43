namespace Sandpile.Pure;

/// <summary>A statistic of an atlas. As in an <see cref="UntypedIso"/>, its type is a value.</summary>
internal sealed record UntypedStatistic(string Name, string Source, Type Kind, Func<object?, long> Of)
{
    public static UntypedStatistic From<T>(Statistic<T> statistic) =>
        new(statistic.Name, statistic.Source, typeof(T), value => statistic.Of((T)value!));
}
