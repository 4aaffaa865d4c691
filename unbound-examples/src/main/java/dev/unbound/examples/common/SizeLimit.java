package dev.unbound.examples.common;

import dev.unbound.Terms;
import java.util.Locale;

/**
 * Bounds one walk over a tree whose parts may be shared. Such a tree can double with each
 * definition, so the walk could otherwise run for ever on a short program.
 */
public final class SizeLimit {
  private final String what;
  private final long limit;
  private final Position at;
  private long parts;

  private SizeLimit(String what, long limit, Position at) {
    this.what = what;
    this.limit = limit;
    this.at = at;
  }

  /** For inference on behalf of the syntax at this position. */
  public static SizeLimit forType(Position at) {
    return new SizeLimit("this type", 1_000_000, at);
  }

  /** For something that evaluation made, and that is to be printed. */
  public static SizeLimit forResult() {
    return forResult(10_000_000);
  }

  public static SizeLimit forResult(long limit) {
    return new SizeLimit("the result", limit, Position.NONE);
  }

  /** Counts the nodes of a type in a term, as far as the limit. */
  public void countAll(Class<?> type, Object term) {
    Terms.subterms(type, term).forEach(part -> count(1));
  }

  /** Counts some parts, or throws a {@link ProgramException} if there are too many. */
  public void count(long more) {
    if (more > limit - parts) {
      throw new ProgramException(
          at,
          String.format(
              Locale.ROOT, "%s has more than %,d parts, which is the limit", what, limit));
    }
    parts += more;
  }
}
