package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a place inside a pattern sees. This is the kit's one statement of how patterns scope.
 *
 * @param outer what the place would see after a {@code Shift}
 * @param inside the patterns of a place that sees one of this pattern's own binders
 */
record View(Scope scope, @Nullable View outer, @Nullable List<Object> inside) {
  /** An {@code Embed} or {@code Ignore} in a pattern, and the scope of its term. */
  record Embedded(Draft embed, Scope scope) {
    Draft term() {
      return embed.parts.get(0);
    }
  }

  /** From the top of a pattern that is not yet built. */
  static View ofUnbuilt(Scope around) {
    return new View(around, null, null);
  }

  /** From the top of a binder's pattern that is built. */
  static View ofBuilt(Form binder, Draft pattern, Scope around) {
    // A TRec has no body, and opens to what is inside its Rec.
    Draft opened = binder.parts.size() == 1 ? pattern.parts.get(0) : pattern;
    return new View(around, null, around.patternsWith(opened.value));
  }

  /** One for each part of the pattern that stands here. */
  List<View> ofParts(Draft pattern) {
    Kind kind = pattern.form.kind;
    View here =
        switch (kind) {
          case REC -> seeing(pattern, this);
          case SHIFT -> Objects.requireNonNullElse(outer, this);
          default -> this;
        };
    List<View> views = new ArrayList<>();
    for (Draft part : pattern.parts) {
      views.add(here);
      if (kind == Kind.REBIND || kind == Kind.TELESCOPE) {
        here = here.seeing(part, this);
      }
    }
    return views;
  }

  private View seeing(Draft pattern, View left) {
    // Under a Rec, the binders of a Rebind are already in scope.
    List<Name<?>> names = pattern.extend(scope.names()).stream().distinct().toList();
    return new View(
        names.size() == scope.names().size() ? scope : new Scope(names, inside), left, inside);
  }

  /** The terms in the pattern that stands here, from left to right. */
  List<Embedded> terms(Draft pattern) {
    if (pattern.form.kind == Kind.EMBED) {
      return List.of(new Embedded(pattern, scope));
    }
    List<Embedded> found = new ArrayList<>();
    List<View> views = ofParts(pattern);
    for (int i = 0; i < views.size(); i++) {
      found.addAll(views.get(i).terms(pattern.parts.get(i)));
    }
    return found;
  }
}
