package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.Permutation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variants and permutations that the checks try. Each list depends on the term alone. */
final class Renamings {
  private Renamings() {}

  /** For two names that are known to be of one sort. */
  static Permutation swap(Name<?> a, Name<?> b) {
    return Permutation.swap(Casts.<Name<Object>>restore(a), Casts.<Name<Object>>restore(b));
  }

  /** The term with all its binders spelled apart, and with all spelled like each of its names. */
  static <T> List<T> variants(T term) {
    List<String> texts = Respelling.texts(term);
    Set<String> taken = new HashSet<>(texts);
    List<T> variants = new ArrayList<>();
    variants.add(Respelling.apply(term, binder -> unusedText(binder, taken)));
    texts.forEach(text -> variants.add(Respelling.apply(term, binder -> text)));
    return variants;
  }

  /**
   * Swaps of each name with one that looks like no other, with one that looks just like it, and
   * with one that looks like each name in the term.
   */
  static List<Permutation> permutations(Collection<Name<?>> names, Object term) {
    List<String> texts = Respelling.texts(term);
    Set<String> taken = new HashSet<>(texts);
    names.forEach(name -> taken.add(name.text()));
    Set<Permutation> swaps = new LinkedHashSet<>();
    for (Name<?> name : names) {
      swaps.add(swap(name, Name.of(name.sort(), unusedText(name, taken))));
      texts.forEach(text -> swaps.add(swap(name, Name.of(name.sort(), text))));
      swaps.add(swap(name, name.fresh()));
    }
    swaps.remove(Permutation.identity());
    return List.copyOf(swaps);
  }

  private static String unusedText(Name<?> name, Set<String> taken) {
    int number = taken.size();
    while (!taken.add(name.text() + number)) {
      number++;
    }
    return name.text() + number;
  }
}
