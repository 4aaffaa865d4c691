package dev.unbound.examples.naming;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Rec;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.naming.Expr.Var;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code heap x = y, y = x in body}. The heap is a {@link Rec}, so it may be cyclic. */
@Syntax
record Program(Bind<Rec<List<Cell>>, Expr> scope) {
  /** One binding of the initial heap. */
  @Syntax
  record Cell(boolean affine, Name<Expr> name, Embed<Expr> value) {}

  /** An opened program. Its heap is closed, and holds every free name of its body. */
  record Start(Map<Name<Expr>, Expr> heap, Set<Name<Expr>> affine, Expr body) {}

  /** Opens the heap, and refuses a program for which the three semantics need not agree. */
  Start start() {
    for (Name<Expr> unbound : Terms.<Expr>freeNames(Expr.class, this)) {
      Terms.rewriteUses(
          Var.class,
          unbound,
          use -> {
            throw Faults.unbound(use);
          },
          this);
    }
    Opened<Rec<List<Cell>>, Expr> opened = scope.unbind();
    Map<Name<Expr>, Expr> heap = new LinkedHashMap<>();
    Set<Name<Expr>> affine = new HashSet<>();
    for (Cell cell : opened.pattern().pattern()) {
      Expr value = cell.value().term();
      if (!value.isValue()) {
        throw new ProgramException(
            value.at().value(), "a heap holds only values: write a name, an integer or a function");
      }
      heap.put(cell.name(), value);
      if (cell.affine()) {
        affine.add(cell.name());
      }
    }
    return new Start(heap, affine, opened.body());
  }
}
