package dev.unbound.jackson.frozen;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Adapter;
import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.Syntax;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Variable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * A language with every combinator, container and kind of sort. The fixtures hold the names of its
 * classes and components, so cases may be added, but none changed or moved.
 */
@Syntax(adapters = {Lang.Vectors.class, Lang.Maps.class, Block.Adapting.class})
public sealed interface Lang {
  /** A sort with no variable case. */
  final class Label {
    private Label() {}
  }

  record Position(int line, String file) {}

  enum Mode {
    STRICT,
    LAZY
  }

  /** A sort within a sort. */
  sealed interface Value extends Lang {}

  @Variable
  record Var(Name<Lang> name) implements Lang {}

  @Variable
  record ValueVar(Name<Value> name, Optional<Type> annotation) implements Value {}

  enum Constant implements Value {
    NIL,
    UNIT {}
  }

  record Lit(int value) implements Value {}

  record Text(String value, Mode mode) implements Value {}

  record Numbers(
      boolean z,
      byte b,
      short s,
      char c,
      long j,
      float f,
      double d,
      BigInteger big,
      BigDecimal exact)
      implements Value {}

  record App(Lang function, Lang argument) implements Lang {}

  record Tuple(List<Lang> items) implements Lang {}

  record Lam(Bind<Name<Lang>, Lang> scope) implements Lang {}

  record Let(Bind<Pair<Name<Lang>, Embed<Lang>>, Lang> scope) implements Lang {}

  record Fun(Bind<Pair<Name<Value>, Ignore<Position>>, Lang> scope) implements Value {}

  record Catch(Bind<Name<Label>, Lang> scope) implements Lang {}

  record Throw(Name<Label> label, Lang value) implements Lang {}

  record Hide(Bind<Name<?>, Pair<Name<?>, Lang>> scope) implements Lang {}

  record Scheme(SetBind<Name<Lang>, Lang> scope) implements Lang {}

  record Knot(TRec<List<Def>> group) implements Lang {}

  record Both(Bind<Rebind<Def, Rec<Pair<Def, Shift<Embed<Lang>>>>>, Lang> scope) implements Lang {}

  record Chain(Bind<Telescope<Def>, Lang> scope) implements Lang {}

  record Match(Bind<Pat, Lang> scope) implements Lang {}

  record Either(Bind<Alt<List<Def>>, Lang> scope) implements Lang {}

  record Bag(Set<Lang> items) implements Lang {}

  record Table(Map<Lang, Lang> entries) implements Lang {}

  record Fields(Map<String, Lang> fields) implements Lang {}

  record Guava(ImmutableSet<Name<Lang>> names, ImmutableMap<Boolean, ImmutableList<Lang>> lists)
      implements Lang {}

  record Note(Ignore<Lang> note) implements Lang {}

  record Placed(Position position, @Opaque List<String> tags, Box<Lang> boxed) implements Lang {}

  record Vector(Bind<PVector<Def>, PVector<Lang>> scope, PMap<Boolean, Lang> map) implements Lang {}

  record Blocked(Block block) implements Lang {}

  @Syntax
  record Box<A>(A content) {}

  @Syntax
  record Def(Name<Lang> name, Embed<Lang> value) {}

  @Syntax
  sealed interface Pat {
    record Wild() implements Pat {}

    record One(Name<Lang> name) implements Pat {}

    record Two(Pat left, Pat right) implements Pat {}
  }

  /** Its variable case has the simple name of another sort's. */
  @Syntax
  sealed interface Type {
    @Variable
    record Var(Name<Type> name) implements Type {}

    record Forall(SetBind<Name<Type>, Type> scope) implements Type {}

    record Arrow(Type from, Type to) implements Type {}
  }

  final class Vectors implements Adapter<PVector<?>> {
    @Override
    public List<?> children(PVector<?> vector) {
      return vector;
    }

    @Override
    public PVector<?> rebuild(PVector<?> original, List<?> children) {
      return create(null, children);
    }

    @Override
    public PVector<?> create(Object label, List<?> children) {
      return TreePVector.from(children);
    }
  }

  final class Maps implements Adapter<PMap<?, ?>> {
    @Override
    public List<?> children(PMap<?, ?> map) {
      return map.entrySet().stream().map(e -> new Pair<>(e.getKey(), e.getValue())).toList();
    }

    @Override
    public PMap<?, ?> rebuild(PMap<?, ?> original, List<?> children) {
      return create(null, children);
    }

    @Override
    public PMap<?, ?> create(Object label, List<?> entries) {
      PMap<Object, Object> map = HashTreePMap.empty();
      for (Object entry : entries) {
        map = map.plus(((Pair<?, ?>) entry).first(), ((Pair<?, ?>) entry).second());
      }
      return map;
    }
  }
}
