package dev.unbound.compatibility.driver;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Permutation;
import dev.unbound.Terms;
import dev.unbound.compatibility.driver.Pool.Entry;
import dev.unbound.compatibility.driver.Term.App;
import dev.unbound.compatibility.driver.Term.Lam;
import dev.unbound.compatibility.driver.Term.Lit;
import dev.unbound.compatibility.driver.Term.Match;
import dev.unbound.compatibility.driver.Term.TypeLam;
import dev.unbound.compatibility.driver.Term.Var;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Operations from a term to a term. None looks at its result, which would force delayed work. */
final class Edits {
  private final Run run;
  private final Dice dice;
  private final Names names;

  Edits(Run run) {
    this.run = run;
    this.dice = run.dice;
    this.names = run.names;
  }

  Entry any(Entry entry) {
    return switch (dice.below(14)) {
      case 0, 1, 2, 3 -> subst(entry);
      case 4, 5 -> substAll(entry);
      case 6, 7 -> rename(entry, names.choose(entry.names()));
      case 8 -> permute(entry);
      case 9, 10, 11 -> bind(entry);
      case 12 -> apply(entry);
      default -> rewrite(entry);
    };
  }

  private Entry subst(Entry entry) {
    if (dice.oneIn(5)) {
      Name<Type> name = names.choose(Type.class, entry.names());
      Type value = (Type) run.generator.value(Type.class, entry.names());
      run.note("subst", names.label(name));
      return entry.become(Terms.subst(name, value, entry.term()), List.of(), 10);
    }
    Name<Term> name = names.choose(Term.class, entry.names());
    Entry value = value(entry);
    run.note("subst", names.label(name));
    Term result = Terms.subst(name, value.term(), entry.term());
    return entry.become(result, value.names(), 4 * value.weight());
  }

  /** Often a term of the pool, which may have delayed work of its own. */
  Entry value(Entry around) {
    Optional<Entry> shared =
        dice.oneIn(2) ? run.pool.pickUpTo(dice.oneIn(8) ? 600 : 60) : Optional.empty();
    return shared.orElseGet(
        () -> new Entry((Term) run.generator.value(Term.class, around.names()), List.of(), 3));
  }

  Map<Name<?>, Object> values(List<Name<?>> scope) {
    Map<Name<?>, Object> values = new LinkedHashMap<>();
    for (int i = dice.oneIn(8) ? 40 : dice.below(4); i > 0; i--) {
      Name<?> name = names.choose(scope);
      values.put(name, run.generator.value(name.sort(), scope));
    }
    return values;
  }

  private Entry substAll(Entry entry) {
    Map<Name<?>, Object> values = values(entry.names());
    run.note("substAll", names.labels(values.keySet()));
    return entry.become(Terms.substAll(values, entry.term()), List.of(), 15 * values.size());
  }

  private <S> Entry rename(Entry entry, Name<S> from) {
    Name<S> to = partner(from, entry);
    boolean swap = dice.oneIn(2);
    run.note(swap ? "swap" : "rename", names.labels(List.of(from, to)));
    Term result = swap ? Terms.swap(from, to, entry.term()) : Terms.rename(from, to, entry.term());
    return entry.become(result, List.of(to), 0);
  }

  private Entry permute(Entry entry) {
    Permutation permutation = Permutation.identity();
    for (int i = dice.between(1, 6); i > 0; i--) {
      permutation = permutation.andThen(swapping(names.choose(entry.names()), entry));
    }
    List<Name<?>> support =
        permutation.support().stream().sorted(Comparator.comparing(names::label)).toList();
    run.note("permute", names.labels(support));
    Term result = Terms.permute(dice.oneIn(2) ? permutation : permutation.inverse(), entry.term());
    return entry.become(result, support, 0);
  }

  private <S> Permutation swapping(Name<S> name, Entry entry) {
    return Permutation.swap(name, partner(name, entry));
  }

  @SuppressWarnings("unchecked") // The sort of a Name<S> is S or a supertype.
  private <S> Name<S> partner(Name<S> name, Entry entry) {
    Class<? super S> sort = (Class<? super S>) name.sort();
    return dice.oneIn(2) ? names.make(sort) : names.choose(sort, entry.names());
  }

  private Entry bind(Entry entry) {
    Set<Name<?>> chosen = new LinkedHashSet<>();
    for (int i = dice.oneIn(6) ? 90 : dice.between(1, 3); i > 0; i--) {
      chosen.add(names.choose(entry.names()));
    }
    Term term = entry.term();
    int form = dice.below(4);
    run.note(form == 0 ? "SetBind.of" : "Bind.of", names.labels(chosen));
    if (form == 0) {
      term = run.generator.generalise(List.copyOf(chosen), term);
    } else if (form == 1) {
      term =
          new Match(Bind.of(new Pat.Row(chosen.stream().<Pat>map(Pat.Binder::new).toList()), term));
    } else {
      for (Name<?> name : chosen) {
        term = abstractOver(name, term);
      }
    }
    return entry.become(term, List.of(), chosen.size());
  }

  private static Term abstractOver(Name<?> name, Term body) {
    return name.as(Term.class)
        .<Term>map(it -> new Lam(Bind.of(it, body)))
        .or(() -> name.as(Type.class).map(it -> new TypeLam(Bind.of(it, body))))
        .orElseGet(() -> new Match(Bind.of(new Pat.Binder(name), body)));
  }

  private Entry apply(Entry entry) {
    Entry other = dice.oneIn(3) ? entry : run.pool.pick();
    run.note("share");
    return entry.become(new App(other.term(), entry.term()), other.names(), other.weight());
  }

  private Entry rewrite(Entry entry) {
    Term term = entry.term();
    int kind = dice.below(3);
    run.note(kind == 0 ? "mapChildren" : "rewrite");
    // Numbering the literals shows the order in which the rule was called.
    int[] calls = {0};
    Term result =
        switch (kind) {
          case 0 ->
              Terms.mapChildren(Term.class, child -> new App(new Lit(calls[0]++), child), term);
          case 1 -> Terms.rewrite(Term.class, node -> simplify(node, calls[0]++), term);
          default -> Terms.rewrite(Type.class, Edits::flip, term);
        };
    return entry.become(result, List.of(), kind == 0 ? 20 : 0);
  }

  private static Term simplify(Term node, int call) {
    if (node instanceof App app
        && app.function() instanceof Lam lam
        && app.argument() instanceof Var) {
      return Terms.instantiate(lam.scope(), app.argument());
    }
    return node instanceof Lit ? new Lit(call) : node;
  }

  private static Type flip(Type type) {
    return type instanceof Type.Arrow arrow ? new Type.Arrow(arrow.to(), arrow.from()) : type;
  }
}
