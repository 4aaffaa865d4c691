package dev.unbound.jqwik;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Adapter;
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
import dev.unbound.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** A language with every combinator, container and kind of sort. */
@Syntax(adapters = {Zoo.Vectors.class, Zoo.Maps.class, Block.Adapting.class})
sealed interface Zoo {
  /** A sort with no variable case. */
  final class Label {
    private Label() {}
  }

  record Position(int line) {}

  /** A sort within a sort. */
  sealed interface Value extends Zoo {}

  @Variable
  record Var(Name<Zoo> name, Optional<Type> annotation) implements Zoo {}

  @Variable
  record ValueVar(Name<Value> name) implements Value {}

  enum Constant implements Value {
    NIL,
    UNIT {}
  }

  record Fun(Bind<Pair<Name<Value>, Ignore<Position>>, Zoo> scope) implements Value {}

  record Catch(Bind<Name<Label>, Zoo> scope) implements Zoo {}

  record Throw(Name<Label> label, Zoo value) implements Zoo {}

  record Hide(Bind<Name<?>, Pair<Name<?>, Zoo>> scope) implements Zoo {}

  record Scheme(SetBind<Name<Zoo>, Zoo> scope) implements Zoo {}

  record Knot(TRec<List<Def>> group) implements Zoo {}

  record Both(Bind<Rebind<Def, Rec<Pair<Def, Shift<Embed<Zoo>>>>>, Zoo> scope) implements Zoo {}

  record Chain(Bind<Tele, Zoo> scope) implements Zoo {}

  record Bag(Set<Zoo> plain, ImmutableSet<Name<Zoo>> guava) implements Zoo {}

  record Table(Map<Zoo, Zoo> plain, ImmutableMap<Boolean, ImmutableList<Zoo>> guava)
      implements Zoo {}

  record Noted(Ignore<Zoo> note, @Opaque CharSequence text, Box<Zoo> boxed) implements Zoo {}

  record Vector(Bind<PVector<Def>, PVector<Zoo>> scope, PMap<Boolean, Zoo> map) implements Zoo {}

  record Blocked(Block block) implements Zoo {}

  @Syntax
  record Box<A>(A content) {}

  @Syntax
  record Def(Name<Zoo> name, Embed<Zoo> value) {}

  @Syntax
  sealed interface Tele {
    record End() implements Tele {}

    record More(Rebind<Def, Tele> entries) implements Tele {}
  }

  final class Vectors implements Adapter<PVector<?>> {
    @Override
    public List<?> children(PVector<?> vector) {
      return vector;
    }

    @Override
    public PVector<?> rebuild(PVector<?> original, List<?> children) {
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
      return of(children);
    }

    static PMap<?, ?> of(List<?> entries) {
      PMap<Object, Object> map = HashTreePMap.empty();
      for (Object entry : entries) {
        map = map.plus(((Pair<?, ?>) entry).first(), ((Pair<?, ?>) entry).second());
      }
      return map;
    }
  }

  static SyntaxArbitrary<Zoo> terms() {
    return SyntaxArbitraries.of(Zoo.class)
        .withLeaf(Position.class, Arbitraries.integers().between(1, 9).map(Position::new))
        .withLeaf(CharSequence.class, Arbitraries.of("one", "two"))
        .withContainer(PVector.class, TreePVector::from)
        .withContainer(PMap.class, Maps::of)
        .withContainer(Block.class, Zoo.class, Arbitraries.integers().between(0, 3), Block::new);
  }
}
