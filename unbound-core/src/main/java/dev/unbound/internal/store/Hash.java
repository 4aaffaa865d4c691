package dev.unbound.internal.store;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The digest of one value. */
final class Hash implements Comparable<Hash> {
  /** For a value that mentions a name which has no number yet. */
  static final Hash UNNUMBERED = new Hash(new byte[0]);

  final byte[] bytes;

  Hash(byte[] bytes) {
    this.bytes = bytes;
  }

  boolean isKnown() {
    return bytes.length > 0;
  }

  @Override
  public int compareTo(Hash other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hash hash && Arrays.equals(bytes, hash.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(bytes);
  }
}
