package dev.unbound.internal.pattern;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Shift;
import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a pattern from left to right, on an explicit stack, for a {@link NestedLayout}. */
final class PatternReader {
  // The steps of a program. One that is not negative makes a node like the next operand, from that
  // many of the latest results.
  static final int BINDER = -1;
  static final int EMBED = -2;
  static final int IGNORE = -3;
  static final int LEAF = -4;

  /** A node whose parts are being read. */
  private final class Visit {
    final Object node;
    final Shape shape;
    final @Nullable Object[] parts;
    final int firstSite = sites.names.size();
    final int firstKept = sites.kept();

    /** The binders that terms here see, and those that binders here may shadow. */
    final @Nullable Scope visible;

    final @Nullable Scope earlier;
    final @Nullable Visit parent = top;
    final boolean inRecord;

    /** The first site of the outermost {@code Alt} around the parts, or -1. */
    final int altFrom;

    int next;

    /** For an {@code Alt}, how many sites were kept after its first alternative and its latest. */
    int keptByFirst;

    int keptByLatest;

    Visit(Object node, Shape shape, @Nullable Scope visible, @Nullable Scope earlier) {
      this.node = node;
      this.shape = shape;
      this.parts = shape.parts(node);
      this.visible = visible;
      this.earlier = earlier;
      this.inRecord = shape instanceof RecordShape || (parent != null && parent.inRecord);
      int around = parent == null ? -1 : parent.altFrom;
      this.altFrom = around < 0 && shape.kind == Shape.Kind.ALT ? firstSite : around;
    }
  }

  final Sites sites = new Sites();
  final List<@Nullable Scope> shadowableBy = new ArrayList<>();

  /** The sites that are in the same outermost {@code Alt} as the one before. */
  final BitSet continuesAlt = new BitSet(0);

  final List<Object> terms = new ArrayList<>();
  final List<@Nullable Scope> visibleTo = new ArrayList<>();

  /** Builds the pattern, in postfix order. */
  final ImmutableIntArray.Builder program = ImmutableIntArray.builder();

  final List<@Nullable Object> operands = new ArrayList<>();
  private final List<Scope> scopes = new ArrayList<>();
  private @Nullable Visit top;

  PatternReader(Object pattern) {
    read(pattern, null, null);
    for (Visit visit = top; visit != null; visit = top) {
      if (visit.shape.kind == Shape.Kind.ALT && visit.next > 0) {
        endAlternative(visit);
      }
      if (visit.next < visit.parts.length) {
        readPart(visit, visit.next++);
      } else {
        if (visit.shape.kind == Shape.Kind.REC) {
          Scope scope = requireNonNull(visit.visible);
          scope.to = sites.names.size();
          scope.binders = sites.kept() - visit.firstKept;
        }
        emit(visit.parts.length, visit.node);
        top = visit.parent;
      }
    }
    scopes.forEach(Scope::link);
  }

  private void endAlternative(Visit alt) {
    if (alt.next == 1) {
      alt.keptByFirst = sites.kept();
    } else {
      sites.pair(alt.firstKept, alt.keptByFirst, alt.keptByLatest);
    }
    alt.keptByLatest = sites.kept();
  }

  private void readPart(Visit visit, int i) {
    Object part = visit.parts[i];
    Shape.Kind kind = visit.shape.kind;
    if (part == null || visit.shape.role(i) == Case.LEAF) {
      emit(LEAF, part);
    } else if (kind == Shape.Kind.SHIFT) {
      if (!(part instanceof Embed<?> || part instanceof Shift<?>)) {
        throw new IllegalArgumentException(
            "A Shift must hold an Embed or a Shift, but holds a "
                + part.getClass().getName()
                + ".");
      }
      read(part, visit.visible == null ? null : visit.visible.outer, visit.earlier);
    } else if (i > 0 && (kind == Shape.Kind.REBIND || kind == Shape.Kind.TELESCOPE)) {
      Scope visible = soFar(visit.visible, visit);
      read(part, visible, visit.earlier == visit.visible ? visible : soFar(visit.earlier, visit));
    } else {
      read(part, visit.visible, visit.earlier);
    }
  }

  private void read(Object node, @Nullable Scope visible, @Nullable Scope earlier) {
    Shape shape = Shapes.of(node);
    int site = sites.names.size();
    switch (shape.kind) {
      case LEAF -> emit(LEAF, node);
      case NAME -> {
        if (top != null && top.altFrom >= 0 && top.altFrom < site) {
          continuesAlt.set(site);
        }
        sites.add((Name<?>) node);
        shadowableBy.add(earlier);
        program.add(BINDER);
      }
      case EMBED -> readTerm(((Embed<?>) node).term(), EMBED, visible);
      case IGNORE -> readTerm(node, IGNORE, visible);
      case BIND, SET_BIND, TREC ->
          throw new IllegalArgumentException(
              "Found a "
                  + shape.family.getSimpleName()
                  + " in a pattern. It is a term: wrap it in an Embed.");
      case UNORDERED -> readUnordered(node, shape);
      case REC ->
          top = new Visit(node, shape, keep(new Scope(visible, site, site, 0, true)), earlier);
      default -> top = new Visit(node, shape, visible, earlier);
    }
  }

  /** Inside a larger pattern, a set or map of leaves is a leaf. */
  private void readUnordered(Object node, Shape shape) {
    if (top == null || Snapshot.holdsSyntax(node)) {
      throw new IllegalArgumentException(
          "Found a "
              + shape.family.getSimpleName()
              + " in a pattern, but binders need an order. Use a List, or SetBind.");
    }
    emit(LEAF, Snapshot.of(node, !top.inRecord));
  }

  private void readTerm(@Nullable Object term, int step, @Nullable Scope visible) {
    if (term == null) {
      emit(LEAF, new Embed<@Nullable Object>(null));
      return;
    }
    terms.add(Snapshot.of(term));
    visibleTo.add(visible);
    program.add(step);
  }

  private void emit(int step, @Nullable Object operand) {
    program.add(step);
    operands.add(operand);
  }

  /** The scope of the parts of a node that have been read. */
  private Scope soFar(@Nullable Scope outer, Visit visit) {
    int binders = sites.kept() - visit.firstKept;
    return keep(new Scope(outer, visit.firstSite, sites.names.size(), binders, false));
  }

  private Scope keep(Scope scope) {
    scopes.add(scope);
    return scope;
  }
}
