package dev.unbound.jqwik;

import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.List;

/** Builds a binder from a draft of it, telling each term in it which names it can see. */
abstract class Scoping {
  final Grammar grammar;

  Scoping(Grammar grammar) {
    this.grammar = grammar;
  }

  /** The built term for a slot, given its draft or a hole. */
  abstract Draft term(Form slot, Draft draft, Scope scope);

  Draft build(Form form, List<Draft> parts, Scope scope) {
    return Draft.build(form, parts, scope);
  }

  final Draft binder(Draft draft, Scope scope) {
    Form form = draft.form;
    Draft pattern = wholePattern(form, draft.parts.get(0), scope);
    List<Draft> parts = new ArrayList<>(List.of(pattern));
    if (draft.parts.size() > 1) {
      parts.add(term(form.slot(1), draft.parts.get(1), scope.under(pattern)));
    }
    return build(form, parts, scope);
  }

  /** Builds a binder's pattern, and runs the scoped constraints that had to wait for it. */
  Draft wholePattern(Form binder, Draft draft, Scope scope) {
    Draft pattern = pattern(draft, View.ofUnbuilt(scope));
    if (grammar.hasScopedConstraints && Breach.find(binder, pattern, scope).isPresent()) {
      throw Rejection.byScopedConstraint(pattern.form);
    }
    return pattern;
  }

  final Draft pattern(Draft draft, View view) {
    Form form = draft.form;
    if (form.kind == Kind.BINDER || form.kind == Kind.LEAF) {
      return draft;
    }
    List<View> views = view.ofParts(draft);
    List<Draft> parts = new ArrayList<>();
    for (int i = 0; i < views.size(); i++) {
      Draft part = draft.parts.get(i);
      parts.add(
          form.kind == Kind.EMBED
              ? term(form.slot(0), part, view.scope())
              : pattern(part, views.get(i)));
    }
    return build(form, parts, view.scope());
  }
}
