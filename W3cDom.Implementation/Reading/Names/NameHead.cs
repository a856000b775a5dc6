using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace W3cDom.Reading;

/// <summary>
/// The 32 bytes of a vector, for a field. Code that touches a class with a real vector field cannot be precompiled, as the
/// layout of such a class is not fixed.
/// </summary>
[InlineArray(4)]
internal struct NameHead
{
    private ulong first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NameHead(Vector256<byte> bytes) => bytes.AsUInt64().StoreUnsafe(ref first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<byte> Load() => Vector256.LoadUnsafe(ref first).AsByte();
}
