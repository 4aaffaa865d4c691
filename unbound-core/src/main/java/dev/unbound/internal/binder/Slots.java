package dev.unbound.internal.binder;

import com.google.common.primitives.Bytes;
import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The names inside a template. A slot is either <em>own</em>, for one of the pattern's binders, or
 * <em>free</em>, for an entry of the closure. A free name's bare uses have a slot apart from its
 * variables, since substitution leaves them. In a pattern, a binder stands as its own slot.
 */
public final class Slots {
  static final int OWN = 64;
  static final int BARE = 128;

  /** An id is the complement of the index, with the two flags this far up. */
  private static final int FLAGS = 32;

  private static final Name<?>[] SMALL = new Name<?>[BARE + OWN];

  private static final byte[][] IN_ORDER = new byte[Narrow.LIMIT + 1][];

  static {
    Arrays.setAll(IN_ORDER, size -> Bytes.toArray(IntStream.range(0, size).boxed().toList()));
    Arrays.setAll(SMALL, code -> make(code % OWN, code - code % OWN));
  }

  private Slots() {}

  /** The flags are {@link #OWN}, {@link #BARE} or none. */
  static Name<?> of(int index, int flags) {
    return index < OWN ? SMALL[index | flags] : make(index, flags);
  }

  private static Name<?> make(int index, int flags) {
    return Names.bound(~((long) flags << FLAGS | index));
  }

  public static Name<?> ofCode(byte code) {
    return SMALL[code & 0xff];
  }

  /**
   * The codes of a binder that takes just the slots of the one around it, whose entries it shares.
   */
  static byte[] inOrder(int size) {
    return IN_ORDER[size];
  }

  /** The slot in one unsigned byte, or -1 if it does not fit. */
  static int code(Name<?> slot) {
    return index(slot) < OWN ? index(slot) | flags(slot) : -1;
  }

  public static boolean isSlot(Name<?> name) {
    return Names.id(name) < 0;
  }

  /** Throws for a name in a template that closing was given back in place of its slot. */
  static void check(Name<?> name) {
    if (!isSlot(name)) {
      throw new IllegalStateException(
          "The name %s escaped its binder. An adapter's rebuild, or a record's constructor, did not keep the children that it was given."
              .formatted(name));
    }
  }

  public static int index(Name<?> slot) {
    return (int) ~Names.id(slot);
  }

  public static boolean isOwn(Name<?> slot) {
    return (flags(slot) & OWN) != 0;
  }

  static boolean isBare(Name<?> slot) {
    return (flags(slot) & BARE) != 0;
  }

  private static int flags(Name<?> slot) {
    return (int) (~Names.id(slot) >>> FLAGS);
  }
}
