package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.internal.name.Clock;
import java.util.ArrayList;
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
public record Heir(WideTemplate template, List<Name<?>> slots, List<Object> entries) {
  /** Whether there are only names in the entries, here and below, and no sets of terms. */
  public boolean isPlain() {
    return !template.has(Template.UNRANKED) && !Replacer.hasTerms(entries);
  }

  /** The same with every entry listed, for a set that hashes it as the template is built. */
  Wide listed() {
    Set<Name<?>> linked = new HashSet<>();
    List<Name<?>> all = new ArrayList<>(slots);
    List<Object> listed = new ArrayList<>(entries);
    for (Heir below = this; below != null; below = below.template.heir) {
      linked.addAll(below.slots);
      below.template.added.stream().filter(slot -> !linked.contains(slot)).forEach(all::add);
    }
    listed.addAll(all.subList(slots.size(), all.size()));
    return new Wide(template, Environment.EMPTY.with(List.of(), all, listed), Clock.stamp(), true);
  }
}
