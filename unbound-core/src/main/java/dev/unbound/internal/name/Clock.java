package dev.unbound.internal.name;

import java.util.concurrent.atomic.AtomicLong;

/** Gives names their ids, and so tells which names a term made earlier cannot hold. */
public final class Clock {
  private static final AtomicLong TIME = new AtomicLong();

  private Clock() {}

  /** The id for a new name. */
  public static long tick() {
    return TIME.incrementAndGet();
  }

  /** The present time in 32 bits, and never zero. */
  public static int stamp() {
    return (int) TIME.get() << 1 | 1;
  }

  /**
   * Whether the name with this id was surely made after the stamp. A stamp is read as the latest
   * time that fits it, so one that is billions of names old errs on the safe side.
   */
  public static boolean isAfter(long id, int stamp) {
    return isAfter(id, stamp, TIME.get());
  }

  static boolean isAfter(long id, int stamp, long now) {
    return id > now - ((((int) now << 1 | 1) - stamp) >>> 1);
  }
}
