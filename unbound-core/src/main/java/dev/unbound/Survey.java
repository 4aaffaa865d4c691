package dev.unbound;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes nothing, but settles a term's binders and sums up what it mentions. */
class Survey extends Walk {
  /** Of the innermost binder that is being built, or else of the whole term. */
  Summary summary = new Summary(0);

  @Override
  Object occurrence(Object node, Name<?> name) {
    summary.add(name);
    return name;
  }

  @Override
  boolean replaces(Name<?> name) {
    summary.bits |= Summary.DROPS;
    return false;
  }

  @Override
  Name<?> bare(Name<?> name) {
    if (name.isBound() && !name.isPlaceholder()) {
      summary.bits |= Summary.BARE;
    }
    summary.add(name);
    return name;
  }

  @Override
  Object binder(Bind<?, ?> bind) {
    Settled settled = bind.ifSettled();
    if (settled == null) {
      return Task.afterSettling(bind, this);
    }
    summary.add(settled);
    return bind;
  }

  @Override
  void unordered(Shape shape, @Nullable Object[] parts) {
    for (Object part : parts) {
      if (Shapes.lenient(shape.keyOf(part)).kind != Shape.Kind.LEAF) {
        summary.bits |= shape.family == Map.class ? Summary.DROPS | Summary.KEYED : Summary.DROPS;
        return;
      }
    }
  }

  @Override
  boolean allowsPatterns() {
    return false;
  }
}
