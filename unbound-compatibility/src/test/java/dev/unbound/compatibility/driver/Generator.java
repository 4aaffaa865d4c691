package dev.unbound.compatibility.driver;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.compatibility.driver.Pool.Entry;
import dev.unbound.compatibility.driver.Term.App;
import dev.unbound.compatibility.driver.Term.Bare;
import dev.unbound.compatibility.driver.Term.Fields;
import dev.unbound.compatibility.driver.Term.Gen;
import dev.unbound.compatibility.driver.Term.Group;
import dev.unbound.compatibility.driver.Term.Lam;
import dev.unbound.compatibility.driver.Term.Lit;
import dev.unbound.compatibility.driver.Term.Match;
import dev.unbound.compatibility.driver.Term.Note;
import dev.unbound.compatibility.driver.Term.Perform;
import dev.unbound.compatibility.driver.Term.Quote;
import dev.unbound.compatibility.driver.Term.Tuple;
import dev.unbound.compatibility.driver.Term.TypeLam;
import dev.unbound.compatibility.driver.Term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Draws terms. A run leaves some forms out and may favour one, so that its paths differ from the
 * last.
 */
final class Generator {
  private enum Form {
    LAM,
    APP,
    TUPLE,
    TYPE_LAM,
    MATCH,
    GROUP,
    GEN,
    QUOTE,
    PERFORM,
    HANDLE,
    BARE,
    NOTE,
    FIELDS
  }

  private final Dice dice;
  private final Names names;
  private final Pool pool;
  private final List<Form> forms = new ArrayList<>(List.of(Form.LAM, Form.LAM, Form.APP, Form.APP));
  private final boolean unorderedTypes;

  // Of the entry that is being drawn.
  private final List<Name<?>> mentioned = new ArrayList<>();
  private int weight;

  Generator(Dice dice, Names names, Pool pool) {
    this.dice = dice;
    this.names = names;
    this.pool = pool;
    int share = dice.any(List.of(0, 3, 6, 6, 10, 10));
    Stream.of(Form.values()).filter(form -> dice.below(10) < share).forEach(forms::add);
    if (dice.oneIn(2)) {
      forms.addAll(Collections.nCopies(forms.size() / 2, dice.any(List.of(Form.values()))));
    }
    unorderedTypes = !dice.oneIn(3);
  }

  Entry small(List<Name<?>> scope) {
    return entry(() -> term(dice.between(1, 25), scope));
  }

  /** A nest of 40 to 200 binders, many of whose names are used at the bottom. */
  Entry wide(List<Name<?>> scope) {
    return entry(() -> nest(dice.between(40, 200), forms.contains(Form.MATCH), scope));
  }

  /** A {@link Match} with a pattern of any size and a trivial body. */
  Entry withPattern(List<Name<?>> scope) {
    return entry(
        () -> match(dice.oneIn(6) ? dice.between(40, 70) : dice.below(5), scope, this::leaf));
  }

  /** A small value to substitute for a name of the sort. */
  Object value(Class<?> sort, List<Name<?>> scope) {
    mentioned.clear();
    int size = dice.between(1, 4);
    return sort == Term.class
        ? term(size, scope)
        : sort == Type.class ? type(size, scope) : effect(size, scope);
  }

  /**
   * Binds names with distinct texts, by which {@link Picture} tells unused ones apart. Types are
   * also used outside any set, as an engine may refuse a name that is not, at any later moment.
   */
  Term generalise(List<? extends Name<?>> candidates, Term body) {
    Set<Name<?>> bound = new TreeSet<>(Names.BY_STEM);
    bound.addAll(candidates);
    List<Term> items = new ArrayList<>();
    bound.stream().filter(name -> name.sort() == Type.class).forEach(name -> items.add(use(name)));
    items.add(body);
    Term whole = items.size() == 1 ? body : new Tuple(List.copyOf(items));
    return new Gen(dice.oneIn(2) ? SetBind.of(bound, whole) : SetBind.keepingUnused(bound, whole));
  }

  static Term use(Name<?> name) {
    return name.as(Term.class)
        .<Term>map(Var::new)
        .or(() -> name.as(Type.class).map(type -> new Quote(new Type.TypeVar(type))))
        .or(() -> name.as(Effect.class).map(it -> new Perform(new Effect.Handler(it, List.of()))))
        .orElseThrow();
  }

  private Entry entry(Supplier<Term> draw) {
    mentioned.clear();
    weight = 0;
    Term term = draw.get();
    return new Entry(term, mentioned.stream().distinct().toList(), weight);
  }

  private Term term(int size, List<Name<?>> scope) {
    weight++;
    if (size <= 1) {
      return leaf(scope);
    }
    int half = size / 2;
    return switch (dice.any(forms)) {
      case APP -> new App(term(half, scope), term(size - half, scope));
      case TUPLE -> new Tuple(several(() -> term(half, scope)));
      case LAM -> {
        Name<Term> name = binder(Term.class, scope);
        yield new Lam(Bind.of(name, term(size - 1, plus(scope, List.of(name)))));
      }
      case TYPE_LAM -> {
        Name<Type> name = binder(Type.class, scope);
        yield new TypeLam(Bind.of(name, term(size - 1, plus(scope, List.of(name)))));
      }
      case MATCH -> match(dice.below(4), scope, inner -> term(half, inner));
      case GROUP -> {
        List<Name<?>> bound = binders(dice.between(1, 3));
        yield new Group(TRec.of(pattern(bound, 2, plus(scope, bound))));
      }
      case GEN -> {
        List<Name<?>> bound = binders(dice.below(5));
        yield generalise(bound, term(size - 1, plus(scope, bound)));
      }
      case QUOTE -> new Quote(type(size, scope));
      case PERFORM -> new Perform(effect(size, scope));
      case HANDLE -> {
        // Filling the outer binder drops what may be the only uses of the inner one.
        Name<Effect> outer = binder(Effect.class, scope);
        Name<Term> inner = binder(Term.class, scope);
        List<Term> arguments =
            List.of(new Var(inner), term(half, plus(scope, List.of(outer, inner))));
        Term body = new App(term(half, scope), new Perform(new Effect.Handler(outer, arguments)));
        Term within =
            dice.oneIn(3) ? generalise(List.of(inner), body) : new Lam(Bind.of(inner, body));
        yield new Match(Bind.of(new Pat.Binder(outer), within));
      }
      case BARE -> new App(new Bare(mention(names.choose(scope))), term(size - 1, scope));
      case NOTE ->
          new Note(
              new Ignore<>(term(half, scope)),
              dice.oneIn(4) ? Optional.empty() : Optional.of(term(half, scope)));
      case FIELDS -> {
        Map<String, Term> fields = new LinkedHashMap<>();
        several(() -> term(half, scope)).forEach(item -> fields.put("f" + dice.below(9), item));
        yield new Fields(Collections.unmodifiableMap(fields));
      }
    };
  }

  private Term leaf(List<Name<?>> scope) {
    Optional<Entry> shared = dice.oneIn(12) ? pool.pickUpTo(30) : Optional.empty();
    if (shared.isPresent()) {
      weight += shared.get().weight();
      mentioned.addAll(shared.get().names());
      return shared.get().term();
    }
    return dice.oneIn(6) ? new Lit(dice.below(3)) : use(mention(names.choose(scope)));
  }

  private Term nest(int binders, boolean patterns, List<Name<?>> scope) {
    if (binders <= 0) {
      int share = dice.any(List.of(2, 7, 10));
      List<Term> uses = new ArrayList<>();
      scope.stream().filter(name -> dice.below(10) < share).forEach(name -> uses.add(use(name)));
      uses.add(term(8, scope));
      weight += uses.size();
      return new Tuple(List.copyOf(uses));
    }
    weight++;
    if (dice.oneIn(5)) {
      return new App(term(dice.between(1, 4), scope), nest(binders, patterns, scope));
    }
    if (patterns && dice.oneIn(12)) {
      int count = dice.oneIn(3) ? dice.between(40, 70) : dice.below(4);
      return match(count, scope, inner -> nest(binders - count, patterns, inner));
    }
    if (forms.contains(Form.GEN) && dice.oneIn(60)) {
      List<Name<?>> bound = binders(dice.oneIn(3) ? 45 : 3);
      return generalise(bound, nest(binders - bound.size(), patterns, plus(scope, bound)));
    }
    Name<Term> name = dice.oneIn(2) ? names.make(Term.class) : Name.of(Term.class, "w" + binders);
    return new Lam(Bind.of(name, nest(binders - 1, patterns, plus(scope, List.of(name)))));
  }

  private Term match(int count, List<Name<?>> scope, Function<List<Name<?>>, Term> body) {
    List<Name<?>> bound = binders(count);
    List<Name<?>> inner = plus(scope, bound);
    Pat pattern = pattern(bound, 3, inner);
    if (count > 0 && dice.oneIn(4)) {
      Pat shadowing = entryFor(dice.any(bound), inner);
      pattern = new Pat.Steps(new Telescope<>(List.of(pattern, shadowing)));
    }
    return new Match(Bind.of(pattern, body.apply(inner)));
  }

  private Pat pattern(List<Name<?>> bound, int depth, List<Name<?>> scope) {
    if (depth == 0 || dice.oneIn(3)) {
      List<Pat> items = new ArrayList<>();
      bound.forEach(name -> items.add(entryFor(name, scope)));
      if (dice.oneIn(4)) {
        items.add(new Pat.Outer(new Shift<>(new Embed<>(leaf(scope)))));
      }
      if (forms.contains(Form.NOTE) && dice.oneIn(5)) {
        items.add(new Pat.Hint(new Ignore<>(leaf(scope))));
      }
      return dice.oneIn(2)
          ? new Pat.Row(List.copyOf(items))
          : new Pat.Steps(new Telescope<>(items));
    }
    if (dice.oneIn(3)) {
      return new Pat.Loop(new Rec<>(pattern(bound, depth - 1, scope)));
    }
    int cut = dice.below(bound.size() + 1);
    Pat first = pattern(bound.subList(0, cut), depth - 1, scope);
    Pat rest = pattern(bound.subList(cut, bound.size()), depth - 1, scope);
    return dice.oneIn(3)
        ? new Pat.Row(List.of(first, rest))
        : new Pat.Then(new Rebind<>(first, rest));
  }

  private Pat entryFor(Name<?> name, List<Name<?>> scope) {
    weight++;
    return dice.oneIn(2)
        ? new Pat.Binder(name)
        : new Pat.Valued(new Pair<>(name, new Embed<>(term(dice.between(1, 2), scope))));
  }

  private Type type(int size, List<Name<?>> scope) {
    weight++;
    if (size <= 1) {
      return dice.oneIn(4)
          ? dice.any(List.of(Type.Base.values()))
          : new Type.TypeVar(mention(names.choose(Type.class, scope)));
    }
    int half = size / 2;
    return switch (dice.below(unorderedTypes ? 7 : 4)) {
      case 0, 1 -> new Type.Arrow(type(half, scope), type(half, scope));
      case 2 -> {
        Name<Type> name = typeBinder();
        yield new Type.Forall(Bind.of(name, type(size - 1, plus(scope, List.of(name)))));
      }
      case 3 -> scheme(size - 1, scope);
      case 4 -> {
        Map<Pair<Integer, Type>, Type> cases = new LinkedHashMap<>();
        for (int i = dice.below(3); i >= 0; i--) {
          cases.put(new Pair<>(i, type(1, scope)), type(half, scope));
        }
        yield new Type.Cases(Collections.unmodifiableMap(cases));
      }
      default ->
          new Type.Union(
              Collections.unmodifiableSet(new LinkedHashSet<>(several(() -> type(half, scope)))));
    };
  }

  private Type scheme(int size, List<Name<?>> scope) {
    List<Name<Type>> bound = several(this::typeBinder);
    Type body = type(size, plus(scope, bound));
    try {
      // 0.1.0 refuses one name that has no ordered use. Every release refuses it beside a twin.
      for (Name<Type> name : bound) {
        Name<Type> twin = name.fresh();
        SetBind.of(List.of(name, twin), List.of(body, Terms.rename(name, twin, body)));
      }
      return new Type.Scheme(SetBind.of(bound, body));
    } catch (IllegalArgumentException onlyInSets) {
      return new Type.Arrow(Type.Base.UNIT, body);
    }
  }

  private Name<Type> typeBinder() {
    return mention(dice.oneIn(2) ? Name.of(Type.class, "t") : names.fresh(Type.class, "t"));
  }

  private Effect effect(int size, List<Name<?>> scope) {
    return dice.oneIn(4)
        ? new Effect.Pure()
        : new Effect.Handler(
            mention(names.choose(Effect.class, scope)), several(() -> term(size / 2, scope)));
  }

  private <S> Name<S> binder(Class<S> sort, List<Name<?>> scope) {
    return mention(dice.oneIn(4) ? names.choose(sort, scope) : names.make(sort));
  }

  private List<Name<?>> binders(int count) {
    Set<Name<?>> bound = new LinkedHashSet<>();
    while (bound.size() < count) {
      Class<?> sort = dice.oneIn(3) ? dice.any(Names.SORTS) : Term.class;
      bound.add(mention(names.make(sort)));
    }
    return List.copyOf(bound);
  }

  private <S> Name<S> mention(Name<S> name) {
    mentioned.add(name);
    return name;
  }

  private <T> List<T> several(Supplier<T> draw) {
    List<T> items = new ArrayList<>();
    for (int i = dice.below(4); i > 0; i--) {
      items.add(draw.get());
    }
    return List.copyOf(items);
  }

  private static List<Name<?>> plus(List<Name<?>> scope, List<? extends Name<?>> more) {
    return Stream.<Name<?>>concat(scope.stream(), more.stream()).toList();
  }
}
