package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.internal.name.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The widest binder in the layer of a wide template. Listing its entries would make a nest of them
 * quadratic, so it inherits those of the closure around it, and lists only its <em>links</em>: the
 * slots whose entries mention that closure's own binders.
 *
 * @param template its template
 * @param slots the slots of the links
 * @param entries for each, a slot or a term over the slots of the template around it
 */
record Heir(WideTemplate template, List<Name<?>> slots, List<Object> entries) {
  /** The same with every entry listed, for a set that hashes it as the template is built. */
  Wide listed() {
    Set<Name<?>> linked = new HashSet<>(slots);
    Environment.Editor all = Environment.EMPTY.edit();
    for (Heir below = this; below != null; below = below.template.heir) {
      linked.addAll(below.slots);
      below.template.added.stream().filter(s -> !linked.contains(s)).forEach(s -> all.put(s, s));
    }
    for (int i = 0; i < slots.size(); i++) {
      all.put(slots.get(i), entries.get(i));
    }
    return new Wide(template, all.build(), Clock.stamp(), true);
  }
}
