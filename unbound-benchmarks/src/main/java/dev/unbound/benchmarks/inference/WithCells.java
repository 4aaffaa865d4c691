package dev.unbound.benchmarks.inference;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Inference by hand: mutable union-find cells with levels, generalised in place. */
public final class WithCells extends Checker<WithCells.Cell, WithCells.Cell> {
  private static final int GENERIC = Integer.MAX_VALUE;

  private enum Kind {
    UNKNOWN,
    INT,
    ARROW,
    PRODUCT
  }

  /** A type. An unknown that is solved has the solution for its left. */
  public static final class Cell {
    private final Kind kind;
    private @Nullable Cell left;
    private final @Nullable Cell right;
    private int level;

    private Cell(Kind kind, @Nullable Cell left, @Nullable Cell right, int level) {
      this.kind = kind;
      this.left = left;
      this.right = right;
      this.level = level;
    }
  }

  public WithCells() {}

  @Override
  Cell unknown() {
    return new Cell(Kind.UNKNOWN, null, null, depth);
  }

  @Override
  Cell number() {
    return new Cell(Kind.INT, null, null, 0);
  }

  @Override
  Cell function(Cell from, Cell to) {
    return new Cell(Kind.ARROW, from, to, 0);
  }

  @Override
  Cell pair(Cell first, Cell second) {
    return new Cell(Kind.PRODUCT, first, second, 0);
  }

  private static Cell find(Cell cell) {
    if (cell.kind != Kind.UNKNOWN || cell.left == null) {
      return cell;
    }
    cell.left = find(cell.left);
    return cell.left;
  }

  @Override
  void unify(Cell first, Cell second) {
    Cell a = find(first);
    Cell b = find(second);
    if (a == b) {
      return;
    }
    if (a.kind == Kind.UNKNOWN) {
      lower(b, a);
      a.left = b;
    } else if (b.kind == Kind.UNKNOWN) {
      unify(b, a);
    } else if (a.kind != b.kind) {
      throw new IllegalArgumentException("The program has no type.");
    } else if (a.left != null && a.right != null) {
      unify(a.left, requireNonNull(b.left));
      unify(a.right, requireNonNull(b.right));
    }
  }

  /** The occurs check, which also passes the unknown's level on. */
  private static void lower(Cell type, Cell unknown) {
    Cell cell = find(type);
    if (cell == unknown) {
      throw new IllegalArgumentException("The program has no type.");
    }
    cell.level = Math.min(cell.level, unknown.level);
    if (cell.left != null && cell.right != null) {
      lower(cell.left, unknown);
      lower(cell.right, unknown);
    }
  }

  @Override
  Cell generalise(Cell type) {
    Cell cell = find(type);
    if (cell.left != null && cell.right != null) {
      generalise(cell.left);
      generalise(cell.right);
    } else if (cell.kind == Kind.UNKNOWN && cell.level > depth) {
      cell.level = GENERIC;
    }
    return cell;
  }

  @Override
  Cell instantiate(Cell scheme) {
    return copy(scheme, new HashMap<>());
  }

  private Cell copy(Cell type, Map<Cell, Cell> copies) {
    Cell cell = find(type);
    if (cell.left != null && cell.right != null) {
      return new Cell(cell.kind, copy(cell.left, copies), copy(cell.right, copies), 0);
    }
    return cell.level == GENERIC ? copies.computeIfAbsent(cell, generic -> unknown()) : cell;
  }

  @Override
  String show(Cell type) {
    return show(type, new HashMap<>());
  }

  private static String show(Cell type, Map<Cell, Integer> numbers) {
    Cell cell = find(type);
    if (cell.left != null && cell.right != null) {
      String operator = cell.kind == Kind.ARROW ? " -> " : " * ";
      return "(" + show(cell.left, numbers) + operator + show(cell.right, numbers) + ")";
    }
    return cell.kind == Kind.INT ? "int" : "t" + numbers.computeIfAbsent(cell, c -> numbers.size());
  }
}
