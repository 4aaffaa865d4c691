package dev.unbound.internal.print;

import com.google.common.collect.Sets;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.ops.Comparison;
import dev.unbound.internal.ops.FreeNames;
import dev.unbound.internal.walk.Outline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a printer must know of a term beforehand. A pattern can be printed too: its binders then
 * count as free, which spells them apart.
 *
 * @param names the free names, in order of first occurrence
 * @param binderTexts the texts of all the binders
 */
public record Spellings(Set<Name<?>> names, Set<String> binderTexts) {
  public static Spellings in(Object term) {
    List<Object> layer = Outline.of(term, Comparison::arrange, true);
    // This settles the term, after which every binder in a template is really there.
    Set<Name<?>> names = FreeNames.ofLayer(layer);
    Set<String> texts = new HashSet<>();
    Set<Object> seen = Sets.newIdentityHashSet();
    List<Object> pending = new ArrayList<>(layer);
    Consumer<Object> value =
        entry -> pending.addAll(seen.add(entry) ? Outline.of(entry) : List.of());
    while (!pending.isEmpty()) {
      if (pending.remove(pending.size() - 1) instanceof Bind<?, ?> bind) {
        Template template = Binders.contents(bind, value);
        if (seen.add(template)) {
          Stream.of(template.binders).forEach(binder -> texts.add(binder.text()));
          pending.addAll(Outline.of(template.pattern));
          pending.addAll(Outline.of(template.body));
        }
      }
    }
    return new Spellings(names, texts);
  }
}
