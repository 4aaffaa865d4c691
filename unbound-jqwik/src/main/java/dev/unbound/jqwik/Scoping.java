package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds a binder from a draft of it, telling each term in it which names it can see. */
abstract class Scoping {
  /** The names that a term sees, and those that it would see after a {@code Shift}. */
  private record View(List<Name<?>> bound, @Nullable View outer) {}

  /** The built term for a slot, given its draft or a hole. */
  abstract Draft term(Form slot, Draft draft, List<Name<?>> bound);

  abstract Draft build(Form form, List<Draft> parts);

  final Draft binder(Draft draft, List<Name<?>> bound) {
    Draft pattern = draft.parts.get(0);
    List<Draft> parts = new ArrayList<>();
    parts.add(pattern(pattern, new View(bound, null)));
    if (draft.parts.size() > 1) {
      parts.add(term(draft.form.slot(1), draft.parts.get(1), pattern.extend(bound)));
    }
    return build(draft.form, parts);
  }

  private Draft pattern(Draft draft, View view) {
    Form form = draft.form;
    if (form.kind == Kind.BINDER || form.kind == Kind.LEAF) {
      return draft;
    }
    View here =
        switch (form.kind) {
          case REC -> new View(draft.extend(view.bound), view);
          case SHIFT -> Objects.requireNonNullElse(view.outer, view);
          default -> view;
        };
    List<Draft> parts = new ArrayList<>();
    for (Draft part : draft.parts) {
      parts.add(
          form.kind == Kind.EMBED ? term(form.slot(0), part, here.bound) : pattern(part, here));
      if (form.kind == Kind.REBIND || form.kind == Kind.TELESCOPE) {
        here = new View(part.extend(here.bound), view);
      }
    }
    return build(form, parts);
  }
}
