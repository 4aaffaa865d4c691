package dev.unbound;

/** A sort and a text, interned: what a plain name and the fresh names made from it share. */
final class Stem {
  private static final String PUNCTUATION = "#:,=<>[]{}()\"\\";

  final Sort sort;
  final String text;
  final int hash;
  final Name<?> plain;

  Stem(Sort sort, String text) {
    this.sort = sort;
    this.text = text;
    this.hash = Hashing.mix(sort.hash, text.hashCode());
    this.plain = new Name<>(this, 0);
  }

  /** The text, in a form that cannot be taken for part of what is printed around it. */
  String quoted() {
    boolean simple =
        !text.isEmpty()
            && text.chars()
                .noneMatch(c -> Character.isWhitespace(c) || PUNCTUATION.indexOf(c) >= 0);
    return simple ? text : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
