package dev.unbound.internal.pattern;

import dev.unbound.Alt;
import dev.unbound.Name;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The places in a pattern where a name binds, from left to right. Each is a binder, except that a
 * name in a later alternative of an {@link Alt} is a copy of the one in the first.
 */
final class Sites {
  final List<Name<?>> names = new ArrayList<>();

  /** Null until an {@code Alt} is met, since until then each site is the binder of its number. */
  private @Nullable Copies copies;

  private static final class Copies {
    /** For each site, itself or an earlier one that it copies. */
    final List<Integer> originals = new ArrayList<>();

    /** The sites that are not known to be copies. */
    final List<Integer> kept = new ArrayList<>();

    /** The sites whose names some alternative lacks. */
    final BitSet lacked = new BitSet();
  }

  void add(Name<?> name) {
    if (copies != null) {
      copies.originals.add(names.size());
      copies.kept.add(names.size());
    }
    names.add(name);
  }

  /** How many of the sites so far are not known to be copies. */
  int kept() {
    return copies == null ? names.size() : copies.kept.size();
  }

  /**
   * Pairs the names of an alternative that has just been read with those of the first. A name with
   * no partner stays a binder, so that it can be reported. The arguments are values of {@link
   * #kept}: before and after the first alternative, and before this one.
   */
  void pair(int firstFrom, int firstTo, int from) {
    if (copies == null) {
      copies = new Copies();
      IntStream.range(0, names.size()).forEach(copies.originals::add);
      copies.kept.addAll(copies.originals);
    }
    Map<Name<?>, Integer> unpaired = new HashMap<>();
    for (int site : copies.kept.subList(firstFrom, firstTo)) {
      unpaired.putIfAbsent(names.get(site), site);
    }
    Set<Name<?>> inFirst = Set.copyOf(unpaired.keySet());
    List<Integer> alternative = copies.kept.subList(from, copies.kept.size());
    List<Integer> left = new ArrayList<>();
    for (int site : alternative) {
      Integer original = unpaired.remove(names.get(site));
      if (original == null) {
        left.add(site);
        copies.lacked.set(site, copies.lacked.get(site) || !inFirst.contains(names.get(site)));
      } else {
        copies.originals.set(site, original);
        copies.lacked.set(original, copies.lacked.get(original) || copies.lacked.get(site));
      }
    }
    unpaired.values().forEach(copies.lacked::set);
    alternative.clear();
    copies.kept.addAll(left);
  }

  /** For each site the number of its binder, or null if that is the site's own number. */
  int @Nullable [] binderNumbers() {
    if (copies == null) {
      return null;
    }
    int[] numbers = new int[names.size()];
    int next = 0;
    for (int site = 0; site < numbers.length; site++) {
      int original = copies.originals.get(site);
      numbers[site] = original == site ? next++ : numbers[original];
    }
    return numbers;
  }

  /** The sites whose names some alternative lacks. */
  BitSet lacked() {
    return copies == null ? new BitSet(0) : copies.lacked;
  }
}
