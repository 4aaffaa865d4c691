package dev.unbound;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A walk that replaces names under settled binders, and keeps their summaries right. It skips the
 * binders that it cannot change, and visits shared ones once.
 */
abstract class Rebuilder extends Survey {
  /** A term that replaces variables. It is surveyed once, when it first lands under a binder. */
  static final class Value {
    final Object term;
    private final @Nullable Name<?> forBareUses;
    private @Nullable Summary summary;

    Value(Object term, @Nullable Name<?> forBareUses) {
      this.term = term;
      this.forBareUses = forBareUses;
    }
  }

  final Sharing sharing = new Sharing();

  /** How many names the binders around this point bind, from where the walk began. */
  int depth;

  /** How many of those binders were settled, and so hold checked patterns. */
  int settledAround;

  /** A name or a {@link Value} to put in place of {@code name}, which may be that name itself. */
  abstract Object replacement(Name<?> name);

  /** False only if nothing inside the binder is replaced. */
  abstract boolean mayChange(Settled settled);

  /** Whether loose indices change, so that even one that a summary lists in vain must go. */
  boolean movesIndices() {
    return false;
  }

  /** Two visits to a binder in equal contexts must give the same result. */
  long context() {
    return depth;
  }

  @Override
  Object occurrence(Object node, Name<?> name) {
    sharing.count();
    Object replacement = replacement(name);
    if (replacement instanceof Value value) {
      return insert(value);
    }
    summary.add((Name<?>) replacement);
    return replacement;
  }

  private Object insert(Value value) {
    if (settledAround == 0) {
      return value.term;
    }
    if (value.summary != null) {
      summary.add(value.summary);
      return value.term;
    }
    Survey survey = new Survey();
    return new Task() {
      @Override
      boolean step(@Nullable Object answer) {
        if (answer == null) {
          return ask(survey, value.term);
        }
        value.summary = survey.summary;
        return finish(insert(value));
      }
    };
  }

  @Override
  final boolean replaces(Name<?> name) {
    return replacement(name) instanceof Value || super.replaces(name);
  }

  @Override
  final Name<?> bare(Name<?> name) {
    sharing.count();
    Object replacement = replacement(name);
    if (replacement instanceof Value value) {
      replacement = value.forBareUses == null ? name : value.forBareUses;
    }
    return super.bare((Name<?>) replacement);
  }

  @Override
  Object binder(Bind<?, ?> bind) {
    Settled settled = bind.ifSettled();
    if (settled == null) {
      return Task.afterSettling(bind, this);
    }
    if (!mayChange(settled)) {
      summary.add(settled);
      return bind;
    }
    if (sharing.recall(bind, null, context()) instanceof Bind<?, ?> known) {
      summary.add(known.settled());
      return known;
    }
    return new Rebuild(bind, settled);
  }

  @Override
  final boolean allowsPatterns() {
    return settledAround > 0;
  }

  /** Rebuilds one settled binder, which the walk has just reached. */
  final class Rebuild extends Task {
    private final Bind<?, ?> bind;
    private final Settled old;
    private final Summary outer = summary;
    private final int mark = sharing.enter();
    private @Nullable Object pattern;
    private boolean inBody;

    Rebuild(Bind<?, ?> bind, Settled old) {
      this.bind = bind;
      this.old = old;
    }

    @Override
    boolean step(@Nullable Object answer) {
      if (answer == null) {
        summary = new Summary(old.arity());
        depth += old.arity();
        settledAround++;
        if (old.pattern() != null) {
          return ask(Rebuilder.this, old.pattern());
        }
      }
      if (!inBody) {
        inBody = true;
        pattern = answer;
        return ask(Rebuilder.this, old.body, old.code);
      }
      boolean same = answer == old.body && pattern == old.pattern() && !movesIndices();
      Settled rebuilt = same ? old : old.with(pattern, requireNonNull(answer), summary);
      Bind<?, ?> result = same ? bind : new Bind<>(rebuilt);
      settledAround--;
      depth -= old.arity();
      summary = outer;
      outer.add(rebuilt);
      sharing.leave(mark, bind, null, context(), result);
      if (bind.isHeavy()) {
        result.markHeavy();
      }
      return finish(result);
    }
  }
}
