package refused;

import dev.unbound.*;
import java.util.*;
import org.pcollections.*;
import refused.Good.*;

class Adapters {
  static class Box<T> {}
  static class Crate {}

  static class For<C> implements Adapter<C> {
    public List<?> children(C value) { return List.of(); }
    public C rebuild(C original, List<?> children) { return original; }
  }

  abstract static class Abstract extends For<Box<?>> {}
  class Inner extends For<Box<?>> {}
  static class Parameter extends For<Box<?>> { Parameter(int size) {} }
  static class Closed extends For<Box<?>> { private Closed() {} }
  static class Throws extends For<Box<?>> { Throws() throws Exception {} }
  static class OfArray extends For<int[]> {}
  static class OfSyntax extends For<Expr> {}
  static class OfBind extends For<Bind<?, ?>> {}
  static class OfList extends For<List<?>> {}
  static class OfDeque extends For<ArrayDeque<?>> {}
  static class OfObject extends For<Object> {}
  static class OfBox extends For<Box<?>> {}
  static class OfBoxAgain extends For<Box<?>> {}
  static class OfSet extends For<PSet<?>> {}
  private static class Private extends For<Crate> {} // [PrivateType]

  @Syntax(adapters = {
    Abstract.class, // [MalformedAdapter] concrete
    Inner.class, // [MalformedAdapter] static
    Parameter.class, // [MalformedAdapter] constructor
    Closed.class, // [MalformedAdapter] constructor
    Throws.class, // [MalformedAdapter] checked exception
    OfArray.class, // [MalformedAdapter] which class
    OfSyntax.class, // [MalformedAdapter] adapts Expr
    OfBind.class, // [MalformedAdapter] adapts Bind
    OfList.class, // [MalformedAdapter] adapts List
    OfDeque.class, // [MalformedAdapter] adapts ArrayDeque
    OfObject.class, // [MalformedAdapter] narrower
    Private.class,
    OfBox.class,
    OfBox.class, // [DuplicateAdapter] Box
  })
  record A(Box<Expr> box) {}

  @Syntax(adapters = OfBoxAgain.class) // [DuplicateAdapter] OfBox is already
  record B(Box<Expr> box) {}

  @Syntax(adapters = {OfBox.class, OfSet.class})
  record C(
      Bind<PSet<Name<Expr>>, Expr> unordered, // [UnorderedPattern] PSet<
      Bind<Box<Expr>, Expr> pattern, // [BindInPattern]
      Bind<Name<Expr>, Box<Def>> term, // [PatternInTerm]
      Box<Object> hidden, // [HiddenNames]
      Box<?> unknown) {} // [UnknownTypeArgument]

  @Syntax record Unlisted(Box<Expr> box) {} // [HiddenNames] adapters
}
