package refused;

import dev.unbound.*;
import java.util.*;
import java.util.function.*;
import refused.Good.*;

class Components {
  interface Open {}
  static class Extensible {}
  static final class Holder { Expr expr; }
  static class Base { Name<Expr> name; }
  static final class Heir extends Base {}
  record Plain(Expr expr) {}
  record Far(Optional<Near> near) {}
  record Near(List<Name<Expr>> names) {}
  record Box<T>(T value) {}
  sealed interface Choice {}
  record Yes(Expr expr) implements Choice {}
  sealed interface Some {}
  record Any<T>(T value) implements Some {}

  @Syntax
  record Hiding(
      Object object, // [HiddenNames] Hiding.object holds Object
      Open open, // [HiddenNames] @Opaque
      Function<Expr, Expr> function, // [HiddenNames] Function<Expr, Expr>
      Supplier<String> supplier, // [HiddenNames]
      Extensible extensible, // [HiddenNames] Adapter
      Holder holder, // [HiddenNames]
      Heir heir, // [HiddenNames]
      Number number, // [HiddenNames]
      Opened<Name<Expr>, Expr> opened, // [HiddenNames]
      Map<String, List<Object>> deep, // [HiddenNames] holds Object
      Bind<Name<Expr>, Object> body, // [HiddenNames]
      Located<Object> located, // [HiddenNames]
      Pair<Object, Open> two) {} // [HiddenNames]

  @Syntax
  record Unannotated(
      Plain plain, // [MissingSyntax] Annotate Plain with @Syntax
      List<Plain> again,
      Far far, // [MissingSyntax] Far
      Box<Expr> box, // [MissingSyntax] Box
      Choice choice, // [MissingSyntax] Choice
      Some some) {} // [MissingSyntax] Some

  @Syntax
  record Containers(
      ArrayList<Expr> list, // [MutableContainer] ArrayList<Expr>
      HashMap<String, String> leaves, // [MutableContainer]
      SortedMap<String, Expr> sorted, // [MutableContainer]
      Collection<Expr> collection, // [MutableContainer]
      Ignore<ArrayList<Expr>> ignored, // [MutableContainer]
      org.pcollections.PVector<Expr> vector, // [MutableContainer] Adapter
      Expr[] array, // [ArrayComponent] Expr[]
      List<int[]> arrays, // [ArrayComponent] int[]
      byte... bytes) {} // [ArrayComponent] @Opaque

  @Syntax
  record Unknown(
      Bind raw, // [UnknownTypeArgument] Unknown.raw holds Bind,
      List rawList, // [UnknownTypeArgument]
      Bind<?, ?> wild, // [UnknownTypeArgument] Bind<?, ?>
      Optional<List<?>> nested, // [UnknownTypeArgument] holds List<?>
      List<? super Expr> lower, // [UnknownTypeArgument] ? super Expr
      List<? extends Open> upper) {} // [HiddenNames]

  @Syntax
  record Method(Expr expr) {
    @Opaque Object helper() { return null; } // [MisplacedOpaque] helper
  }
}
