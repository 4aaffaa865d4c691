package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.examples.common.Position;

/** One step of a heap transformation (Definition 5.1): a partial function on heaps. */
sealed interface Instruction {
  void applyTo(Heap heap);

  String print(NameScope names);

  /** {@code name := value} */
  record Assign(Name<Expr> name, Expr value) implements Instruction {
    @Override
    public void applyTo(Heap heap) {
      heap.bind(name, value);
    }

    @Override
    public String print(NameScope names) {
      return names.spell(name) + " := " + Printer.print(value, names);
    }
  }

  /** {@code rd name} */
  record Rd(Name<Expr> name, Position at) implements Instruction {
    @Override
    public void applyTo(Heap heap) {
      heap.read(name, at);
    }

    @Override
    public String print(NameScope names) {
      return "rd " + names.spell(name);
    }
  }

  /** {@code fr name} */
  record Fr(Name<Expr> name, Position at) implements Instruction {
    @Override
    public void applyTo(Heap heap) {
      heap.free(name, at);
    }

    @Override
    public String print(NameScope names) {
      return "fr " + names.spell(name);
    }
  }
}
