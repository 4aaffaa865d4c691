package refused;

import dev.unbound.*;
import java.util.*;

class Cases {
  @Syntax interface NotSealed { // [MisplacedSyntax] Declare it 'sealed'
    @Variable record Var(Name<NotSealed> name) implements NotSealed {}
  }
  @Syntax static final class NotARecord {} // [MisplacedSyntax] Adapter
  @Syntax enum NotNeeded { A } // [MisplacedSyntax] enum

  @Syntax
  sealed interface Tree {
    non-sealed interface Open extends Tree {} // [NonSealedCase] Open
    non-sealed class Extensible implements Tree {} // [NonSealedCase] Extensible
    final class Plain implements Tree {} // [ClassCase] Make it a record
    record Node(Tree left, Open right) implements Tree {}
  }

  @Syntax private record Secret(Name<Secret> name) {} // [PrivateType] Secret is private
  @Syntax sealed interface Shy {}
  private record ShyCase() implements Shy {} // [PrivateType] ShyCase
  private static class Outer { // [PrivateType] Outer
    record First() implements Shy {}
    record Second() implements Shy {}
  }
  private enum Operator { PLUS } // [PrivateType] Operator
  @Syntax record Binary(Operator one, List<Operator> many) {}

  @Syntax
  record Equals(int value) {
    @Override public boolean equals(Object other) { return true; } // [CustomEquality] Ignore
    @Override public int hashCode() { return 0; }
  }

  @Syntax
  record FinalEquals(int value) {
    public final boolean equals(Object o) { return true; } // [CustomEquality] equals
  }

  @Syntax
  record Hash(int value) {
    public int hashCode() { return 0; } // [CustomEquality] hashCode
  }
}
