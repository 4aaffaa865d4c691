package dev.unbound.internal.pattern;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.internal.name.NameList;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The layout of any pattern. */
final class NestedLayout extends Layout {
  /** The name at each of the {@link Sites}. */
  private final Name<?>[] sites;

  /** The binder at each site, or null if each site is a binder. */
  private final int @Nullable [] binderAt;

  /** The first site of each binder, or null likewise. */
  private final int @Nullable [] siteOf;

  private final Object[] terms;
  private final ImmutableIntArray program;
  private final List<@Nullable Object> operands;
  private final @Nullable Scope[] visibleTo;
  private final @Nullable Scope[] shadowableBy;
  private final BitSet continuesAlt;
  private final BitSet lacked;
  private final Positions positions;

  private NestedLayout(PatternReader reader) {
    sites = reader.sites.names.toArray(new Name<?>[0]);
    binderAt = reader.sites.binderNumbers();
    siteOf = binderAt == null ? null : firstSites(binderAt, reader.sites.kept());
    terms = reader.terms.toArray();
    program = reader.program.build();
    operands = reader.operands;
    visibleTo = reader.visibleTo.toArray(new Scope[0]);
    shadowableBy = reader.shadowableBy.toArray(new Scope[0]);
    continuesAlt = reader.continuesAlt;
    lacked = reader.sites.lacked();
    positions = new Positions(sites);
  }

  static Layout read(Object pattern) {
    return new NestedLayout(new PatternReader(pattern));
  }

  private static int[] firstSites(int[] binderAt, int arity) {
    int[] first = new int[arity];
    for (int site = binderAt.length - 1; site >= 0; site--) {
      first[binderAt[site]] = site;
    }
    return first;
  }

  private int binderAt(int site) {
    return binderAt == null || site < 0 ? site : binderAt[site];
  }

  private int siteOf(int binder) {
    return siteOf == null ? binder : siteOf[binder];
  }

  @Override
  public int arity() {
    return siteOf == null ? sites.length : siteOf.length;
  }

  @Override
  public Name<?> binder(int index) {
    return sites[siteOf(index)];
  }

  @Override
  public int terms() {
    return terms.length;
  }

  @Override
  public Object term(int index) {
    return terms[index];
  }

  @Override
  public @Nullable Fault fault() {
    if (!positions.mayRepeat() && lacked.isEmpty()) {
      return null;
    }
    int altFrom = 0;
    for (int site = 0; site < sites.length; site++) {
      altFrom = continuesAlt.get(site) ? altFrom : site;
      String fault = siteOf(binderAt(site)) == site ? faultAt(site, altFrom) : null;
      if (fault != null) {
        return new Fault(binderAt(site), fault.formatted(sites[site]));
      }
    }
    return null;
  }

  /** The sites from {@code altFrom} on are in one {@code Alt} with this one. */
  private @Nullable String faultAt(int site, int altFrom) {
    if (lacked.get(site)) {
      return "The pattern binds %s in one alternative but not in another. Every alternative of an Alt must bind the same names; for a wildcard use a case with no name.";
    }
    int previous = positions.last(sites[site], 0, site);
    if (previous >= altFrom) {
      return "The pattern binds %s twice in one alternative of an Alt, where not even a Rebind or Telescope may shadow a name.";
    }
    return previous >= 0 && find(sites[site], shadowableBy[site]) != previous
        ? "The pattern binds %s twice. Only a later part of a Rebind or Telescope may shadow a name; for a wildcard use Name.fresh."
        : null;
  }

  @Override
  public boolean seesBinders(int term) {
    return visibleTo[term] != null;
  }

  @Override
  public List<Name<?>> visibleTo(int term) {
    Scope innermost = visibleTo[term];
    if (innermost == null) {
      return List.of();
    }
    return new NameList() {
      @Override
      public Name<?> get(int index) {
        Scope scope = innermost.giving(Objects.checkIndex(index, size()));
        return binderIn(scope, index - (scope.visible - scope.binders));
      }

      @Override
      public int size() {
        return innermost.visible;
      }
    };
  }

  /** The binder with some number among those of a scope's own run. */
  private Name<?> binderIn(Scope scope, int number) {
    if (scope.to - scope.from == scope.binders) {
      return sites[scope.from + number];
    }
    if (siteOf(binderAt(scope.from)) == scope.from) {
      return binder(binderAt(scope.from) + number);
    }
    // The run is in a later alternative, and holds another Alt.
    return Arrays.stream(sites, scope.from, scope.to)
        .distinct()
        .skip(number)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public int resolve(Name<?> name, int term) {
    return binderAt(
        term == terms.length ? positions.last(name, 0, sites.length) : find(name, visibleTo[term]));
  }

  /** The last site of a name in a scope, or -1. */
  private int find(Name<?> name, @Nullable Scope innermost) {
    Scope scope = innermost;
    while (scope != null) {
      int position = positions.last(name, scope.from, scope.to);
      if (position >= 0) {
        return position;
      }
      scope = positions.last(name, scope.spanFrom, scope.spanTo) < 0 ? scope.jump : scope.outer;
    }
    return -1;
  }

  @Override
  public Object rebuild(Filling filling) {
    List<@Nullable Object> stack = new ArrayList<>();
    Iterator<@Nullable Object> operand = operands.iterator();
    int site = 0;
    int term = 0;
    for (int i = 0; i < program.length(); i++) {
      stack.add(
          switch (program.get(i)) {
            case PatternReader.BINDER -> filling.binder(binderAt(site++));
            case PatternReader.EMBED -> new Embed<>(filling.term(term++));
            case PatternReader.IGNORE -> filling.term(term++);
            case PatternReader.LEAF -> operand.next();
            default -> make(requireNonNull(operand.next()), program.get(i), stack);
          });
    }
    return requireNonNull(stack.get(0));
  }

  private static Object make(Object original, int count, List<@Nullable Object> stack) {
    @Nullable Object[] parts = new Object[count];
    for (int i = count - 1; i >= 0; i--) {
      parts[i] = stack.remove(stack.size() - 1);
    }
    return Shapes.of(original).make(original, parts);
  }
}
