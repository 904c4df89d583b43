using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>Reads an inline array. It declares only its first item, so its fields are not all that it holds.</summary>
internal static class InlineArrays
{
    private static readonly MethodInfo Reader =
        new Func<int, int, object?[]>(Read<int, int>).Method.GetGenericMethodDefinition();

    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The type arguments need no members.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It throws if the instance was not compiled.")]
    public static IEnumerable<object?> Items(object array)
    {
        Type type = array.GetType();
        int length = type.GetCustomAttribute<InlineArrayAttribute>()!.Length;
        MethodInfo read = Reader.MakeGenericMethod(type, type.AllFields()[0].FieldType);
        return (object?[])read.Invoke(null, [array, length])!;
    }

    private static object?[] Read<TArray, TItem>(TArray array, int length) =>
        [.. MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TArray, TItem>(ref array), length)];
}
