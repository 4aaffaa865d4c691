package clash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import org.junit.jupiter.api.Test;

/** Types and components named like whatever generated code has to mention. */
class Clashes {
  private static Tree tree(dev.unbound.Name<Tree> name) {
    Tree v = new Name(name);
    Tree locals = new Locals(v, v, v, v, v, v, v, v, v, v, new Leaf(v), 1);
    Tree nested = new Left.Same(new Right.Same(new Right.Same2(new Left.Tree(locals))));
    Tree jdk = new List(java.util.List.of(new String("s"), new Object(nested), new Double(1, v)));
    return new Record(new Override(new Objects(new Case(new Derived(new Mapper(jdk))))));
  }

  @Test
  void everyNameIsReached() {
    dev.unbound.Name<Tree> x = dev.unbound.Name.of(Tree.class, "x");
    dev.unbound.Name<Tree> y = dev.unbound.Name.of(Tree.class, "y");
    assertEquals(tree(y), Terms.subst(x, new Name(y), tree(x)));
    assertTrue(Terms.alphaEquals(tree(y), Terms.rename(x, y, tree(x))));
    assertEquals(new A_B(y), Terms.rename(x, y, new A_B(x)));
    assertEquals(new A.B(y), Terms.rename(x, y, new A.B(x)));
    assertEquals(new Größe$(y), Terms.rename(x, y, new Größe$(x)));
  }
}

@Syntax
sealed interface Tree {}

@Variable
record Name(dev.unbound.Name<Tree> name) implements Tree {}

record String(java.lang.String value) implements Tree {}

record List(java.util.List<Tree> items) implements Tree {}

record Object(Tree tree) implements Tree {}

record Record(Tree tree) implements Tree {}

record Override(Tree tree) implements Tree {}

record Objects(Tree tree) implements Tree {}

record Double(double value, Tree tree) implements Tree {}

record Case(Tree tree) implements Tree {}

record Derived(Tree tree) implements Tree {}

record Mapper(Tree tree) implements Tree {}

record SuppressWarnings() implements Tree {}

record ByTag(Tree tree) implements Tree {}

record Locals(
    Tree java,
    Tree dev,
    Tree clash,
    Tree node,
    Tree node0,
    Tree m,
    Tree m_,
    Tree room,
    Tree $a,
    Tree Leaf_Unbound,
    Leaf parts,
    int b)
    implements Tree {}

@Syntax
record Leaf(Tree tree) {}

interface Left {
  record Same(clash.Tree tree) implements clash.Tree {}

  record Tree(clash.Tree tree) implements clash.Tree {}
}

interface Right {
  record Same(Tree tree) implements Tree {}

  record Same2(Tree tree) implements Tree {}
}

@Syntax
record A_B(dev.unbound.Name<Tree> name) {}

interface A {
  @Syntax
  record B(dev.unbound.Name<Tree> name) {}
}

@Syntax
record Größe$(dev.unbound.Name<Tree> name) {}
