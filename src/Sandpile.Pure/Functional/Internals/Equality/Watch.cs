namespace Sandpile.Pure;

/// <summary>Notices when a caller's value is changed in place. For a frozen type it does nothing.</summary>
/// <param name="value">The value.</param>
/// <param name="runsCode">Whether to look it may run the caller's code, such as a lazy sequence or an Equals.</param>
internal readonly struct Watch<T>(T value, bool runsCode = true)
{
    private readonly object? before = Frozen<T>.Always ? null : new StateCopier(runsCode).Copy(value);

    public T Value => value;

    public bool HasChanged => before is not null && !Snapshot.Matches(before, value);
}

/// <summary>Copies all that can change in a value, so it looks inside plain classes too.</summary>
internal sealed class StateCopier(bool runsCode) : Copier
{
    /// <summary>A lazy sequence may be endless, so only its start is read.</summary>
    private const int MostItems = 1_000;

    private HashSet<object>? opened;

    /// <summary>A lazy sequence may make its objects afresh each time, and then their identity means nothing.</summary>
    private bool ranLazy;

    protected override object? Copy(object value, Anatomy anatomy)
    {
        // A frozen part can still be swapped for another.
        if (anatomy.IsFrozen)
            return anatomy.Form == Form.Identity ? Open(value, anatomy, MostItems) : Snapshot.Of(value);
        if (anatomy.IsOpaque || (anatomy.IsLazy && !runsCode))
            return new Snapshot(value, anatomy, parts: null);
        ranLazy |= anatomy.IsLazy;
        if (anatomy.MayLoop && !IsFirstVisit(value, anatomy))
            return ranLazy || opened!.Count == MostObjects ? Snapshot.Unseen : Judged.Reference(value);
        return anatomy.Form switch
        {
            Form.OwnEquals when !runsCode || ShowsAll(value, anatomy) => OpenFields(value, anatomy, IfInView),
            Form.OwnEquals when Judged.Cloned(anatomy.OwnEquality, value) is { IsClone: true } clone =>
                anatomy.ShowsAField ? OpenFields(value, anatomy, IfInView, clone) : clone,
            Form.OwnEquals or Form.Identity => OpenFields(value, anatomy, UnlessUnfilled),
            _ => Open(value, anatomy, MostItems),
        };
    }

    private bool IsFirstVisit(object value, Anatomy anatomy)
    {
        if (opened is null && anatomy.IsShallow)
            return true;
        opened ??= new(ReferenceEqualityComparer.Instance);
        return opened.Count < MostObjects && opened.Add(value);
    }

    // Then its Equals has nothing to add, and the clone is spared.
    private static bool ShowsAll(object value, Anatomy anatomy)
    {
        bool all = anatomy.IsShallow && anatomy.ShowsAField;
        foreach (Field field in anatomy.Fields)
            all = all && IfInView(field, value) != Snapshot.Unseen;
        return all;
    }

    // A type's Equals knows which fields are caches, but may pass over a part that anyone can see.
    private static object? IfInView(Field field, object owner) =>
        field.IsInView ? field.Read(owner) ?? (field.Info.IsPublic ? null : Snapshot.Unseen) : Snapshot.Unseen;

    // A private field for data that is still null may be a cache, and filling one is no change.
    private static object? UnlessUnfilled(Field field, object owner) =>
        field.Read(owner) ?? (field.IsForData && !field.IsInView ? Snapshot.Unseen : null);
}
