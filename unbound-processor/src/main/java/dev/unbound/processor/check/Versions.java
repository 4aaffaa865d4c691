package dev.unbound.processor.check;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Orders versions by their numbers. As in the core, a suffix like {@code -SNAPSHOT} is ignored. */
final class Versions {
  private static final Pattern NUMBERS = Pattern.compile("[0-9]+(\\.[0-9]+)*");

  private Versions() {}

  /** A number that is left out counts as zero, so text with no numbers precedes every release. */
  static boolean isOlder(String version, String other) {
    List<BigInteger> left = numbersOf(version);
    List<BigInteger> right = numbersOf(other);
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      int order = at(left, i).compareTo(at(right, i));
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  private static List<BigInteger> numbersOf(String version) {
    Matcher numbers = NUMBERS.matcher(version);
    return numbers.lookingAt()
        ? Stream.of(numbers.group().split("\\.", -1)).map(BigInteger::new).toList()
        : List.of();
  }

  private static BigInteger at(List<BigInteger> numbers, int position) {
    return position < numbers.size() ? numbers.get(position) : BigInteger.ZERO;
  }
}
