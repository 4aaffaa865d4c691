package dev.unbound.compatibility.driver;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Patterns;
import dev.unbound.TRec;
import dev.unbound.Terms;
import dev.unbound.compatibility.driver.Pool.Entry;
import dev.unbound.compatibility.driver.Term.App;
import dev.unbound.compatibility.driver.Term.Gen;
import dev.unbound.compatibility.driver.Term.Group;
import dev.unbound.compatibility.driver.Term.Lam;
import dev.unbound.compatibility.driver.Term.Match;
import dev.unbound.compatibility.driver.Term.Tuple;
import dev.unbound.compatibility.driver.Term.TypeLam;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Opens many levels of a term, editing on the way, and then binds some or all of them again. */
final class Dive {
  private final Run run;
  private final Dice dice;
  private final Edits edits;

  /** How to put back each node above, the nearest on top. */
  private final Deque<UnaryOperator<Term>> above = new ArrayDeque<>();

  /** One level in this many is treated in some way other than plain {@code unbind}. */
  private final int calm;

  /** Whether to ask about each binder before opening it. */
  private final boolean curious;

  private Entry here;

  Dive(Run run, Entry start) {
    this.run = run;
    this.dice = run.dice;
    this.edits = new Edits(run);
    this.calm = dice.any(List.of(1, 3, 8, 40, 1000));
    this.curious = dice.oneIn(4);
    this.here = start;
  }

  void perform() {
    int levels = dice.oneIn(2) ? dice.between(1, 5) : dice.between(20, 300);
    for (int level = 0; level < levels && descend(); level++) {
      if (dice.oneIn(calm * 6)) {
        here = edits.any(here);
      }
      if (dice.oneIn(60)) {
        run.pool.add(here);
      }
    }
    for (int i = dice.below(3); i > 0; i--) {
      here = edits.any(here);
    }
    run.pool.add(here);
    int climb = dice.oneIn(3) ? dice.below(above.size() + 1) : above.size();
    run.note("Bind.of", climb + " levels");
    Term term = here.term();
    for (int i = 0; i < climb; i++) {
      term = above.pop().apply(term);
    }
    run.pool.add(here.become(term, List.of(), 0));
  }

  /** Moves to a child, mostly the last, which is where a nest goes on. */
  private boolean descend() {
    Term term = here.term();
    if (term instanceof Lam lam) {
      if (dice.oneIn(calm * 2)) {
        Entry value = edits.value(here);
        run.note("instantiate");
        here =
            here.become(
                Terms.instantiate(lam.scope(), value.term()), value.names(), 3 * value.weight());
      } else {
        open(lam.scope(), Lam::new);
      }
    } else if (term instanceof TypeLam lam) {
      open(lam.scope(), TypeLam::new);
    } else if (term instanceof Match match) {
      open(match.scope(), Match::new);
    } else if (term instanceof Gen gen) {
      Opened<List<Name<?>>, Term> opened = gen.scope().unbind();
      List<Name<?>> bound = opened.pattern().stream().sorted(Names.BY_STEM).toList();
      run.note("SetBind.unbind", run.names.labels(bound));
      enter(opened.body(), bound, body -> run.generator.generalise(bound, body));
    } else if (term instanceof Group group) {
      Pat pattern = group.definitions().unbind();
      run.note("TRec.unbind", run.names.labels(Patterns.binders(pattern)));
      here = here.become(new Group(TRec.of(pattern)), List.of(), 0);
      return false;
    } else if (term instanceof App app) {
      if (dice.oneIn(above.size() < 4 ? 3 : 40)) {
        enter(app.function(), List.of(), function -> new App(function, app.argument()));
      } else {
        enter(app.argument(), List.of(), argument -> new App(app.function(), argument));
      }
    } else if (term instanceof Tuple tuple && !tuple.items().isEmpty() && !dice.oneIn(3)) {
      List<Term> front = tuple.items().subList(0, tuple.items().size() - 1);
      enter(
          tuple.items().get(front.size()),
          List.of(),
          last -> new Tuple(Stream.concat(front.stream(), Stream.of(last)).toList()));
    } else {
      return false;
    }
    return true;
  }

  private <P> void open(Bind<P, Term> bind, Function<Bind<P, Term>, Term> wrap) {
    if (curious) {
      run.note("arity", bind.arity());
      run.note("isConstant", bind.isConstant());
    }
    Opened<P, Term> opened;
    String operation;
    switch (dice.oneIn(calm) ? dice.below(3) : -1) {
      case 0 -> {
        instantiateAll(bind);
        return;
      }
      case 1 -> {
        operation = "unbindAs";
        opened = unbindAs(bind);
      }
      case 2 -> {
        operation = "unbind2";
        opened = unbindTogether(bind);
      }
      default -> {
        operation = "unbind";
        opened = bind.unbind();
      }
    }
    P pattern = opened.pattern();
    List<Name<?>> bound = Patterns.binders(pattern);
    run.note(operation, run.names.labels(bound));
    enter(opened.body(), bound, body -> wrap.apply(Bind.of(pattern, body)));
  }

  private void instantiateAll(Bind<?, Term> bind) {
    List<Name<?>> bound = Patterns.binders(bind.freshPattern());
    run.note("freshPattern", run.names.labels(bound));
    List<Object> values = new ArrayList<>();
    bound.forEach(name -> values.add(run.generator.value(name.sort(), here.names())));
    run.note("instantiateAll");
    here = here.become(Terms.instantiateAll(bind, values), List.of(), 10 * values.size());
  }

  /** Some of the names offered may be free in the binder, or be repeated. */
  private <P> Opened<P, Term> unbindAs(Bind<P, Term> bind) {
    List<Name<?>> offered = new ArrayList<>();
    for (Name<?> name : Patterns.binders(bind.freshPattern())) {
      offered.add(
          dice.oneIn(2 * bind.arity())
              ? run.names.choose(name.sort(), here.names())
              : run.names.fresh(name.sort(), name.text()));
    }
    try {
      return bind.unbindAs(offered);
    } catch (IllegalArgumentException refused) {
      run.note("unbindAs", "refuses " + run.names.labels(offered));
      return bind.unbind();
    }
  }

  private <P> Opened<P, Term> unbindTogether(Bind<P, Term> bind) {
    Entry picked = run.pool.pick();
    Entry source = picked.term() instanceof Lam || picked.term() instanceof Match ? picked : here;
    Bind<?, Term> other =
        source.term() instanceof Lam lam
            ? lam.scope()
            : source.term() instanceof Match match ? match.scope() : bind;
    var both = Bind.unbind2(bind, other);
    if (both.isEmpty()) {
      run.note("unbind2", "empty");
      return bind.unbind();
    }
    List<Name<?>> bound = Patterns.binders(both.get().second().pattern());
    run.note("unbind2", run.names.labels(bound));
    run.pool.add(source.become(both.get().second().body(), bound, 0));
    return both.get().first();
  }

  private void enter(Term child, List<Name<?>> bound, UnaryOperator<Term> putBack) {
    above.push(putBack);
    here = here.become(child, bound, 0);
  }
}
