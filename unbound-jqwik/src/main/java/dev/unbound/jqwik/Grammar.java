package dev.unbound.jqwik;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.jqwik.Form.Kind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The forms of a type, and how small a value of each can be.
 *
 * <p>That depends on which sorts have a name in scope; such a set is a bit mask here. A pattern is
 * assumed to bind every sort that it can, so a size is a lower bound, and {@link Drawing} tries
 * again where a pattern falls short.
 */
final class Grammar {
  /** The size of a form that has no value. Sums of it do not overflow. */
  static final int NONE = Integer.MAX_VALUE / 4;

  static final long ALL_SORTS = -1;

  final Form root;
  final int maxSize;
  final List<Form> forms;
  final List<Class<?>> sorts;
  final List<Name<?>> freeNames;
  final List<String> texts;
  final boolean hasPlainConstraints;
  final boolean hasScopedConstraints;

  private final long[] binds;
  private final Map<Long, int[]> sizes = new ConcurrentHashMap<>();

  Grammar(Ground type, Options options, Generators generators) {
    FormReader reader = new FormReader(options, generators);
    root = reader.read(type, false, "the type asked for");
    forms = List.copyOf(reader.forms);
    maxSize = options.maxSize();
    sorts = sortsOf(forms, type.raw());
    freeNames = options.freeNamesOf(usedSorts());
    texts = options.binderTexts();
    hasPlainConstraints = !options.constraints().isEmpty();
    hasScopedConstraints = !options.scopedConstraints().isEmpty();
    binds = new long[forms.size()];
    findBinders();
    Inhabitants.requireFinite(this);
  }

  private static List<Class<?>> sortsOf(List<Form> forms, Class<?> root) {
    List<Class<?>> sorts =
        forms.stream()
            .filter(form -> form.type.raw() == Name.class && !form.isOfAnySort())
            .<Class<?>>map(Form::sort)
            .distinct()
            .sorted(Comparator.comparing(sort -> !sort.isAssignableFrom(root)))
            .toList();
    if (sorts.size() >= Long.SIZE) {
      throw new IllegalArgumentException(
          "%s has %d sorts of names, and at most 63 can be generated. Leave some cases out with withWeight(..., 0)."
              .formatted(root.getSimpleName(), sorts.size()));
    }
    return sorts.isEmpty() ? List.of(root) : sorts;
  }

  List<Class<?>> usedSorts() {
    return sorts.stream().filter(this::isUsed).toList();
  }

  private boolean isUsed(Class<?> sort) {
    return forms.stream().anyMatch(f -> f.kind == Kind.USE && (sortsOf(f) & bit(sort)) != 0);
  }

  /** A free name of a sort that the type never mentions has the last bit, and fits any sort. */
  private long bit(Class<?> sort) {
    int index = sorts.indexOf(sort);
    return 1L << (index < 0 ? Long.SIZE - 1 : index);
  }

  private long sortsOf(Form name) {
    return name.isOfAnySort() ? ALL_SORTS : bit(name.sort());
  }

  /** The sorts that a term can use under these binders. */
  long available(List<Name<?>> bound) {
    long mask = 0;
    for (Name<?> name : Iterables.concat(freeNames, bound)) {
      mask |= bit(name.sort());
    }
    return mask;
  }

  /** The sorts that a pattern can bind. */
  private long binds(Form pattern) {
    return binds[pattern.id];
  }

  private void findBinders() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Form form : forms) {
        long mask = form.kind == Kind.BINDER ? sortsOf(form) : 0;
        for (Form part : form.parts) {
          mask |= form.inPattern ? binds[part.id] : 0;
        }
        changed |= mask != binds[form.id];
        binds[form.id] = mask;
      }
    }
  }

  /** The sorts that one part of a form may have in scope. */
  long availableIn(Form form, int index, long available) {
    boolean seesFirst =
        form.kind == Kind.REC
            || (index > 0
                && (form.kind == Kind.BIND
                    || form.kind == Kind.REBIND
                    || form.kind == Kind.TELESCOPE));
    return seesFirst ? available | binds(form.parts.get(0)) : available;
  }

  /** The fewest nodes in a value of the form, or {@link #NONE}. */
  int size(Form form, long available) {
    int[] table = sizes.get(available);
    if (table == null) {
      table = solve(available);
      sizes.put(available, table);
    }
    return table[form.id];
  }

  private int[] solve(long available) {
    int[] table = new int[forms.size()];
    Arrays.fill(table, NONE);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Form form : Lists.reverse(forms)) {
        int size = estimate(form, available, table);
        changed |= size != table[form.id];
        table[form.id] = size;
      }
    }
    return table;
  }

  private int estimate(Form form, long available, int[] table) {
    if (form.isSequence() && form.kind != Kind.ALT) {
      return 0;
    } else if (form.kind == Kind.USE) {
      return (sortsOf(form) & available) != 0 ? 0 : NONE;
    } else if (form.kind == Kind.CHOICE) {
      return form.parts.stream().mapToInt(part -> table[part.id]).min().orElse(NONE);
    }
    int sum = form.kind == Kind.NODE ? 1 : 0;
    for (int i = 0; i < form.parts.size(); i++) {
      Form part = form.parts.get(i);
      long inner = availableIn(form, i, available);
      sum = Math.min(NONE, sum + (inner == available ? table[part.id] : size(part, inner)));
    }
    return sum;
  }

  /** Trying another term instead would hide the very faults that an adapter is tested for. */
  void checkScope(Object term, List<Name<?>> bound) {
    for (Name<?> name : Terms.freeNames(term)) {
      if (!freeNames.contains(name) && !bound.contains(name)) {
        throw new IllegalStateException(
            "The name %s escaped its binder in %s. A constructor or container dropped a part of a pattern or added a name, or an Adapter does not list and put back every child."
                .formatted(name, Terms.show(term)));
      }
    }
  }
}
