package dev.unbound.jackson;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.internal.store.Rehearsal;
import dev.unbound.internal.store.Visibility;
import dev.unbound.jackson.Composite.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a value from its parts, if its names are in scope and the work is within the limit. */
final class Assembler {
  /** A binder with no more free names than this is narrow, whichever of their uses are bare. */
  private static final int NARROW = 16;

  /** How many times over an element counts that holds a set and must be compared with another. */
  private static final int COMPARING = 4;

  private static final String HASHING =
      "hashing the elements of sets and the keys of maps, which unfolds what they share";

  private final NameTable names;
  private final Budget budget;
  private final Reading reading;
  private final int inputSize;

  Assembler(NameTable names, Budget budget, Reading reading, int inputSize) {
    this.names = names;
    this.budget = budget;
    this.reading = reading;
    this.inputSize = inputSize;
  }

  Built assemble(Composite form, Built[] parts) throws IOException {
    return switch (form.role) {
      case SET, MAP -> keyed(form, parts);
      case BIND, TREC, SET_BIND -> binder(form, parts);
      case CASE, HOLDER, EMBED, IGNORE -> make(form, parts);
    };
  }

  private Built make(Composite form, Built[] parts) throws IOException {
    @Nullable Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = parts[i].value;
      if (parts[i].names.size > 0 && form.isOpaque(i)) {
        checkClosed(parts[i], "stands where no binder reaches, in " + form + form.step(i));
      }
    }
    return Built.of(form.constructor.make(values, reading), form, parts, budget);
  }

  void checkClosed(Built value, String problem) {
    int least = value.names.least();
    if (names.isBound(least)) {
      throw new Refusal("A use of " + names.describe(least) + " " + problem + ".");
    }
  }

  /** For a term that Jackson is about to put in a set of its own. */
  void chargeForHashing(Built value) {
    budget.spend(value.size, HASHING);
  }

  private Built keyed(Composite form, Built[] parts) throws IOException {
    Map<Integer, Integer> hashes = new HashMap<>();
    long again = 0;
    int flags = 0;
    for (Built part : parts) {
      Built key = form.role == Role.MAP && part.parts.length > 0 ? part.parts[0] : part;
      Object value = key.value;
      flags |= key.form != null || value instanceof Name<?> ? Built.HOLDS_SET : 0;
      long size = key.reopenings == 0 ? key.size : Budget.times(key.size, 2 + key.reopenings);
      budget.spend(size, HASHING);
      // The JDK's and Guava's tables cope with comparable keys that collide, and names are few.
      if (value != null && (key.form != null || !(value instanceof Comparable<?>))) {
        int earlier = hashes.merge(value.hashCode(), 1, Integer::sum) - 1;
        budget.spend(Budget.times(size, earlier), HASHING);
        size = earlier > 0 && key.has(Built.HOLDS_SET) ? COMPARING * size : size;
      }
      again = Budget.cut(again + size - key.size);
    }
    Built built = make(form, parts);
    built.size = Budget.cut(built.size + again);
    built.flags |= flags;
    built.reopenings = Math.min(built.reopenings, 1);
    return built;
  }

  private Built binder(Composite form, Built[] parts) throws IOException {
    List<Built> embedded = new ArrayList<>();
    IndexSet own = readPattern(parts[0], embedded, form.role == Role.SET_BIND);
    Built body = parts[parts.length - 1];
    chargeForChecking(body);
    embedded.forEach(this::chargeForChecking);
    if (form.role == Role.SET_BIND && body.size > inputSize && body.value != null) {
      budget.spend(
          Rehearsal.ofSetBind(Combinators.names(parts[0].value), body.value, budget.left()),
          "ordering the names of a SetBind");
    }
    Built built = make(form, parts);
    Object pattern = requireNonNull(parts[0].value);
    checkVisible(form.role == Role.TREC ? new Rec<>(pattern) : pattern, own, embedded);
    own.forEach(index -> built.names = built.names.without(index));
    built.flags |= built.names.size > NARROW ? Built.HOLDS_WIDE : 0;
    if (built.has(Built.HOLDS_SET)) {
      boolean reopens = built.value instanceof SetBind<?, ?> set && Rehearsal.reopensToHash(set);
      built.reopenings =
          Math.max(built.reopenings + (reopens ? 1 : 0), built.has(Built.HOLDS_WIDE) ? 1 : 0);
    }
    return built;
  }

  /** The engine visits a shared value once, so the size of the input bounds the work too. */
  private void chargeForChecking(Built term) {
    budget.spend(Math.min(term.unchecked, inputSize), "copying the collections under binders");
  }

  /** The binders of a pattern. Lists its embedded terms, from left to right. */
  private IndexSet readPattern(Built pattern, List<Built> embedded, boolean isSet) {
    IndexSet own = IndexSet.EMPTY;
    List<Built> pending = new ArrayList<>();
    pending.add(pattern);
    while (!pending.isEmpty()) {
      Built next = pending.remove(pending.size() - 1);
      budget.spend(1, "reading patterns, which unfolds what they share");
      Composite form = next.form;
      Role role = form == null ? null : form.role;
      if (form == null && next.names.size > 0) {
        int index = next.names.least();
        if (!names.isBound(index)) {
          throw new Refusal("The pattern binds " + names.describe(index) + ", which is free.");
        }
        if (isSet && own.contains(index)) {
          throw new Refusal("The SetBind binds " + names.describe(index) + " twice.");
        }
        own = own.union(next.names, budget);
      } else if (role == Role.EMBED || role == Role.IGNORE) {
        if (role == Role.IGNORE || next.parts[0].value != null) {
          embedded.add(next);
        }
      } else if (role == Role.SET || role == Role.MAP) {
        // Bind.of takes one of leaves for a leaf, and refuses any other.
        chargeForChecking(next);
      } else if (form != null) {
        for (int i = next.parts.length - 1; i >= 0; i--) {
          if (!form.isOpaque(i)) {
            pending.add(next.parts[i]);
          }
        }
      }
    }
    return own;
  }

  /** Refuses a use of one of the pattern's names in an embedded term that does not see it. */
  private void checkVisible(Object pattern, IndexSet own, List<Built> embedded) {
    Visibility visibility = null;
    for (int i = 0; i < embedded.size(); i++) {
      IndexSet used = embedded.get(i).names;
      IndexSet fewer = used.size < own.size ? used : own;
      budget.spend(fewer.size, "checking the scope of names");
      List<Integer> common = new ArrayList<>(0);
      fewer.forEach(
          index -> {
            if (used.contains(index) && own.contains(index)) {
              common.add(index);
            }
          });
      for (int index : common) {
        visibility = visibility == null ? new Visibility(pattern) : visibility;
        if (visibility.terms() != embedded.size()) {
          throw new Refusal("A constructor or an adapter did not keep the parts of this pattern.");
        }
        if (!visibility.sees(i, names.name(index))) {
          throw new Refusal(
              "A term in the pattern uses %s, which it does not see."
                  .formatted(names.describe(index)));
        }
      }
    }
  }
}
