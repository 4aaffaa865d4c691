package dev.unbound.compatibility.driver;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Patterns;
import dev.unbound.Permutation;
import dev.unbound.Terms;
import dev.unbound.compatibility.driver.Pool.Entry;
import dev.unbound.compatibility.driver.Term.Lit;
import dev.unbound.compatibility.driver.Term.Match;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** The methods of {@link Patterns}, on a pattern that came out of a binder. */
final class PatternOperations {
  private final Run run;
  private final Names names;

  PatternOperations(Run run) {
    this.run = run;
    this.names = run.names;
  }

  void perform(Entry given) {
    Entry entry = given.term() instanceof Match ? given : run.generator.withPattern(given.names());
    Opened<Pat, Term> opened = ((Match) entry.term()).scope().unbind();
    Pat pattern = opened.pattern();
    List<Name<?>> bound = Patterns.binders(pattern);
    run.note("Patterns.binders", names.labels(bound));
    run.note("Patterns.binders", names.labels(Patterns.binders(Type.class, pattern)));
    List<Name<?>> scope = entry.become(entry.term(), bound, 0).names();

    Name<Term> name = names.choose(Term.class, entry.names());
    Term value = (Term) run.generator.value(Term.class, scope);
    Pat once =
        unlessCapturing("Patterns.subst", () -> Patterns.subst(name, value, pattern), pattern);
    Map<Name<?>, Object> values = new Edits(run).values(scope);
    Pat twice = unlessCapturing("Patterns.substAll", () -> Patterns.substAll(values, once), once);

    Pair<Pat, Permutation> fresh = Patterns.freshen(twice);
    run.note("Patterns.freshen", names.labels(Patterns.binders(fresh.first())));
    run.note(
        "Patterns.freshen",
        names.labels(bound.stream().<Name<?>>map(fresh.second()::apply).toList()));
    run.note("Patterns.alphaEquals", Patterns.alphaEquals(twice, fresh.first()));
    run.note("Patterns.alphaEquals", Patterns.alphaEquals(pattern, fresh.first()));
    if (run.dice.oneIn(2)) {
      freeNames(fresh.first());
    }
    Term body = Terms.permute(fresh.second(), opened.body());
    run.pool.add(
        entry.become(new Match(Bind.of(fresh.first(), body)), List.of(), 15 * values.size()));
  }

  private void freeNames(Pat pattern) {
    Set<Name<?>> free = Patterns.freeNames(pattern);
    Picture picture = run.picture(pattern);
    run.note("picture", picture.text());
    List<String> labels = names.labels(free);
    run.note("Patterns.freeNames", picture.hasUnordered() ? new TreeSet<>(labels) : labels);
    Name<Term> unused = names.fresh(Term.class, "x");
    run.note("same object", Patterns.subst(unused, new Lit(0), pattern) == pattern);
  }

  private Pat unlessCapturing(String operation, Supplier<Pat> substitution, Pat otherwise) {
    try {
      Pat result = substitution.get();
      run.note(operation);
      return result;
    } catch (IllegalArgumentException capture) {
      run.note(operation, "refuses");
      return otherwise;
    }
  }
}
