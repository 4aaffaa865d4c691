package dev.unbound;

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
    summary.bits |= Summary.ANNOTATED;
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
  void unordered(@Nullable Object[] parts) {
    for (Object part : parts) {
      if (part instanceof Pair<?, ?> entry && Shapes.of(entry.first()).kind != Shape.Kind.LEAF) {
        summary.bits |= Summary.KEYED;
      }
    }
  }

  @Override
  boolean allowsPatterns() {
    return false;
  }
}
