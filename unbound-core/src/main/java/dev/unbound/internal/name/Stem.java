package dev.unbound.internal.name;

import dev.unbound.Name;

/** A sort and a text, interned: what a plain name and the fresh names made from it share. */
public final class Stem {
  /** The constructor of {@link Name}. */
  public interface Maker {
    Name<?> make(Stem stem, long id);
  }

  private static final String PUNCTUATION = "#:,=<>[]{}()\"\\";

  public final Sort sort;
  public final String text;
  public final int hash;
  public final Name<?> plain;

  /** The plain name on its own, for all the binders of just such a name. Never changed. */
  public final Name<?>[] alone;

  Stem(Sort sort, String text, Maker maker) {
    this.sort = sort;
    this.text = text;
    this.hash = Names.mix(sort.hash, text.hashCode());
    this.plain = maker.make(this, Clock.tick());
    this.alone = new Name<?>[] {plain};
  }

  /** The text, in a form that cannot be taken for part of what is printed around it. */
  public String quoted() {
    boolean simple =
        !text.isEmpty()
            && text.chars()
                .noneMatch(c -> Character.isWhitespace(c) || PUNCTUATION.indexOf(c) >= 0);
    return simple ? text : quote(text);
  }

  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
