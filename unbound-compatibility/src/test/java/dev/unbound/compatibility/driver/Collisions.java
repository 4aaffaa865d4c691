package dev.unbound.compatibility.driver;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.compatibility.driver.Term.Bare;
import dev.unbound.compatibility.driver.Term.Gen;
import dev.unbound.compatibility.driver.Term.Lam;
import dev.unbound.compatibility.driver.Term.Lit;
import dev.unbound.compatibility.driver.Term.Table;
import dev.unbound.compatibility.driver.Term.Tuple;
import dev.unbound.compatibility.driver.Term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Makes the elements of a set and the keys of a map meet. The result is pictured at once and not
 * kept, because an engine that delays work may also refuse a collision later.
 */
final class Collisions {
  private final Run run;
  private final Dice dice;
  private final List<Name<Term>> free;
  private final List<Name<Term>> bound = new ArrayList<>();

  Collisions(Run run) {
    this.run = run;
    this.dice = run.dice;
    free =
        List.of(
            Name.of(Term.class, "a"), Name.of(Term.class, "b"), run.names.fresh(Term.class, "a"));
    for (int i = dice.oneIn(8) ? 80 : dice.below(3); i > 0; i--) {
      bound.add(Name.of(Term.class, "k" + i));
    }
  }

  void perform() {
    Term term = table();
    Name<Term> from = dice.any(free);
    Name<Term> to = dice.any(free);
    Term value = key();
    attempt("subst in keys", () -> Terms.subst(from, value, term));
    attempt("rename in keys", () -> Terms.rename(from, to, term));
    attempt("swap in keys", () -> Terms.swap(from, to, term));
    attempt("instantiate in keys", () -> Terms.instantiate(Bind.of(from, term), value));
    attempt(
        "rewrite in keys",
        () -> Terms.rewrite(Term.class, node -> node.equals(new Var(from)) ? value : node, term));
    attempt(
        "unbind and subst in keys",
        () -> {
          Opened<Name<Term>, Term> opened = Bind.of(from, term).unbind();
          return Terms.subst(opened.pattern(), value, opened.body());
        });
    // 0.1.0 refuses one name that has no ordered use, and later releases only two.
    Term body =
        from.equals(to)
            ? new Tuple(List.of(term, new Var(from)))
            : new Table(Set.of(new Var(from), new Var(to), term), Map.of());
    attempt("SetBind.of over keys", () -> new Gen(SetBind.of(List.of(from, to), body)));
  }

  private Term table() {
    Set<Term> set = new LinkedHashSet<>();
    Map<Term, Term> map = new LinkedHashMap<>();
    for (int i = dice.between(2, 4); i > 0; i--) {
      set.add(key());
      map.put(key(), dice.oneIn(3) ? key() : new Lit(dice.below(2)));
    }
    List<Term> items = new ArrayList<>();
    bound.forEach(name -> items.add(new Var(name)));
    items.add(new Table(Collections.unmodifiableSet(set), Collections.unmodifiableMap(map)));
    Term term = new Tuple(List.copyOf(items));
    for (Name<Term> name : bound) {
      term = new Lam(Bind.of(name, term));
    }
    return term;
  }

  /** Holds no {@code Ignore} and one binder text, so that equal keys look alike. */
  private Term key() {
    Name<Term> name = dice.any(!bound.isEmpty() && dice.oneIn(5) ? bound : free);
    return switch (dice.below(8)) {
      case 0 -> new Lit(0);
      case 1, 2 -> new Bare(name);
      case 3 -> new Lam(Bind.of(Name.of(Term.class, "z"), new Var(name)));
      default -> new Var(name);
    };
  }

  private void attempt(String operation, Supplier<Term> result) {
    try {
      run.note(operation, Picture.ofFragment(run.names, result.get()).text());
    } catch (IllegalArgumentException collision) {
      run.note(operation, "refuses");
    }
  }
}
